import QtQuick
import Watchdeck.Bridge
import Watchdeck.Chart as Chart

// The chart keeps its labels clear of the items that lie on it.
Rectangle {
    id: card

    readonly property bool searching: Bridge.isHoming || (Bridge.rescue.isMob ?? false)

    color: Style.tones.border

    Chart.ChartLayer {
        objectName: "chart"
        anchors.fill: parent
        anchors.margins: Style.line

        Card {
            x: Style.gap
            y: Style.gap
            width: readings.width + Style.pad * 2
            height: readings.height + Style.gap * 2

            Row {
                id: readings
                anchors.centerIn: parent
                spacing: Style.pad * 1.5

                Label {
                    visible: Bridge.ship.hasFix
                    text: Bridge.ship.course
                    size: card.searching ? Style.large : Style.figure
                    strong: true
                }

                Label {
                    visible: Bridge.ship.hasFix
                    text: Bridge.ship.speed
                    size: card.searching ? Style.large : Style.figure
                    strong: true
                }

                Label {
                    anchors.verticalCenter: parent.verticalCenter
                    visible: !Bridge.rescue.id && !Bridge.isHoming || !Bridge.ship.hasFix
                    text: Bridge.ship.position
                    strong: !Bridge.ship.hasFix
                    color: Style.tones[Bridge.ship.hasFix ? "text" : "warning"]
                }
            }
        }

        Key {
            objectName: "homing"
            x: Bridge.rescue.id ? parent.width - width - Style.gap : Style.gap
            y: parent.height - height - (Bridge.rescue.id ? Style.gap : Style.unit * 11)
            visible: Bridge.homing.isFitted && !Bridge.isHoming
            text: qsTr("Homing")
            fill: Bridge.homing.calling > 0 ? "accent" : ""
            onActivated: Bridge.isHoming = true
        }

        Column {
            anchors.right: parent.right
            anchors.bottom: parent.bottom
            anchors.margins: Style.gap
            spacing: Style.gap
            visible: !card.searching

            Key {
                text: "+"
                width: height
                size: Style.figure
                Accessible.name: qsTr("Zoom in")
                onActivated: Bridge.zoomed(1)
            }

            Key {
                text: "−"
                width: height
                size: Style.figure
                Accessible.name: qsTr("Zoom out")
                onActivated: Bridge.zoomed(-1)
            }
        }
    }
}
