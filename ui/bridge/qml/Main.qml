import QtQuick
import Watchdeck.Bridge

Rectangle {
    id: root

    readonly property bool inRescue: Bridge.rescue.id > 0 && !Bridge.isHoming

    color: Style.tones.window
    border.color: Style.tones.simulation
    border.width: Bridge.ship.mode === "" ? 0 : (Bridge.ship.isExercise ? Style.gap * 0.8 : Style.line * 3)
    focus: true

    Header {
        id: header
        x: Style.gap
        y: Style.gap
        width: parent.width - x * 2
        height: Style.unit * 11
    }

    Item {
        id: middle
        anchors.top: header.bottom
        anchors.bottom: bar.top
        anchors.left: parent.left
        anchors.right: parent.right
        anchors.margins: Style.gap

        Item {
            anchors.fill: parent
            visible: Nav.sheet === ""

            ChartCard {
                x: root.inRescue ? rescue.gap.x : 0
                y: root.inRescue ? rescue.gap.y : 0
                width: Math.round(root.inRescue ? rescue.gap.width : (Bridge.isHoming ? homing.x : crew.x) - Style.gap)
                height: Math.round(root.inRescue ? rescue.gap.height : parent.height)
            }

            CrewPanel {
                id: crew
                x: parent.width - width
                width: Style.unit * (columns > 3 ? 90 : 68)
                height: parent.height
                visible: !root.inRescue && !Bridge.isHoming
            }

            HomingView {
                id: homing

                x: parent.width - width
                width: Style.unit * 100
                height: parent.height
                visible: Bridge.isHoming
            }

            RescueView {
                id: rescue
                objectName: "rescue"
                anchors.fill: parent
                visible: root.inRescue
            }
        }

        Sheets {
            anchors.fill: parent
        }

        Card {
            objectName: "refusal"
            x: Style.gap
            y: Style.gap * 1.5
            width: parent.width - Style.unit * 18
            height: reason.height + Style.pad * 2
            visible: shown.running
            color: Style.tones.warning

            Label {
                id: reason
                anchors.centerIn: parent
                width: parent.width - Style.pad * 2
                horizontalAlignment: Text.AlignHCenter
                wrapMode: Text.Wrap
                strong: true
                color: Style.tones.onAlert
            }

            Timer {
                id: shown
                interval: 5000
            }

            Connections {
                target: Bridge

                function onRefused(why: string): void {
                    reason.text = why;
                    shown.restart();
                }
            }
        }
    }

    BottomBar {
        id: bar
        x: Style.gap
        y: parent.height - height - Style.gap
        width: parent.width - x * 2
        height: Style.unit * 11
    }
}
