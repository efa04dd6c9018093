import QtQuick
import Watchdeck.Bridge

Sheet {
    id: sheet

    property int persons: 1

    title: Bridge.voyage.personsWanted ? qsTr("Leaving harbour: how many are on board?") : qsTr("How many are on board?")
    Component.onCompleted: persons = Math.max(1, Bridge.voyage.atSea && Bridge.voyage.persons || Bridge.voyage.heard)
    Keys.onUpPressed: persons = Math.min(250, persons + 1)
    Keys.onDownPressed: persons = Math.max(1, persons - 1)

    Column {
        anchors.centerIn: parent
        spacing: Style.pad * 1.5

        Row {
            anchors.horizontalCenter: parent.horizontalCenter

            Key {
                objectName: "fewer"
                width: height
                height: Style.unit * 20
                text: "−"
                size: Style.huge * 0.6
                onActivated: sheet.persons = Math.max(1, sheet.persons - 1)
            }

            Label {
                width: Style.unit * 36
                height: Style.unit * 20
                horizontalAlignment: Text.AlignHCenter
                text: sheet.persons
                size: Style.huge
                strong: true
            }

            Key {
                objectName: "more"
                width: height
                height: Style.unit * 20
                text: "+"
                size: Style.huge * 0.6
                onActivated: sheet.persons = Math.min(250, sheet.persons + 1)
            }
        }

        Label {
            anchors.horizontalCenter: parent.horizontalCenter
            text: qsTr("Count everyone, with a device or without. Devices heard now: %1.").arg(Bridge.voyage.heard)
            color: Style.tones.faint
        }

        Key {
            objectName: "confirm"
            anchors.horizontalCenter: parent.horizontalCenter
            width: Style.unit * 76
            height: Style.unit * 12
            text: qsTr("At sea with %1 on board").arg(sheet.persons)
            size: Style.large
            fill: "accent"
            onActivated: Nav.send("put_to_sea", { persons: sheet.persons }, "")
        }
    }
}
