import QtQuick
import Watchdeck.Bridge

// A page over the chart and the crew.
Card {
    id: sheet

    property string title: ""
    property string back: ""
    property Item firstFocus: sheet
    default property alias content: body.data

    Keys.onEscapePressed: Nav.open(back)

    // Keeps touches from what lies beneath.
    MouseArea {
        anchors.fill: parent
    }

    Label {
        x: Style.pad * 1.5
        width: leave.x - x - Style.gap
        anchors.verticalCenter: leave.verticalCenter
        text: sheet.title
        size: Style.large
        strong: true
    }

    Key {
        id: leave
        objectName: "back"
        anchors.right: parent.right
        anchors.top: parent.top
        anchors.margins: Style.gap * 1.5
        height: Style.unit * 8
        text: qsTr("Back")
        onActivated: Nav.open(sheet.back)
    }

    Item {
        id: body
        anchors.fill: parent
        anchors.margins: Style.gap * 1.5
        anchors.leftMargin: Style.pad * 1.5
        anchors.topMargin: leave.y + leave.height + Style.gap * 1.5
    }
}
