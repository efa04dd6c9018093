import QtQuick
import Watchdeck.Chart

// The scale bar, the cursor's position and whose data this is. On a narrow chart the cursor's
// position has a row of its own.
Rectangle {
    id: footer

    readonly property int rowHeight: Look.unit * 7
    readonly property bool narrow: width < Look.unit * 160

    height: narrow ? Look.unit * 12 : rowHeight
    color: Look.panel

    Shield {}

    Rectangle {
        width: parent.width
        height: 1
        color: Look.border
    }

    Rectangle {
        id: bar
        objectName: "scaleBar"
        x: Look.unit * 3
        y: (footer.rowHeight - height) / 2
        width: Math.round(Chrome.scaleBarPx)
        height: Look.unit * 1.5
        color: Look.panel
        border.color: Look.text

        Rectangle {
            width: Math.round(parent.width / 2)
            height: parent.height
            color: Look.text
        }
    }

    Words {
        id: scaleText
        objectName: "scaleText"
        anchors.left: bar.right
        anchors.leftMargin: Look.unit * 2
        anchors.verticalCenter: bar.verticalCenter
        text: Chrome.scaleBarText
        font: Look.small
    }

    Row {
        id: readout
        x: footer.narrow ? bar.x : Look.unit * 50
        y: Math.round((footer.rowHeight - height) / 2) + footer.height - footer.rowHeight
        spacing: Look.unit * 4

        Words { objectName: "cursor"; text: Chrome.cursorText; font: Look.mono }
        Words { objectName: "cursorRange"; text: Chrome.cursorRange; font: Look.mono }
    }

    Words {
        objectName: "credit"
        anchors.left: footer.narrow ? scaleText.right : readout.right
        anchors.leftMargin: Look.unit * 4
        anchors.right: warning.left
        anchors.rightMargin: Look.unit * 3
        anchors.verticalCenter: bar.verticalCenter
        horizontalAlignment: Text.AlignRight
        elide: Text.ElideRight
        visible: width > Look.unit * 24
        text: Chrome.credit
        color: Look.faint
        font: Look.small
    }

    Words {
        id: warning
        anchors.right: parent.right
        anchors.rightMargin: Look.unit * 3
        anchors.verticalCenter: bar.verticalCenter
        text: qsTr("Not for navigation")
        font: Look.small
    }
}
