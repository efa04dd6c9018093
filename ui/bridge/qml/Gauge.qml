pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

// Signal as four bars, or a battery, with its figure.
Row {
    id: gauge

    property bool isBattery: false
    property real level: 0
    property string text: ""
    property color tint: Style.tones.text

    // An outline with nothing in it would read as a flat battery.
    visible: !isBattery || text !== ""
    spacing: Style.gap * 0.75

    Item {
        width: Style.unit * 3.5
        height: Style.unit * 2.25
        anchors.verticalCenter: parent.verticalCenter

        Repeater {
            model: gauge.isBattery ? 0 : 4

            Rectangle {
                required property int index

                x: parent ? index * parent.width / 4 : 0
                y: Style.unit * 2.25 - height
                width: Style.unit * 0.6
                height: Style.unit * 2.25 * (index + 1) / 4
                color: gauge.tint
                opacity: gauge.level * 4 > index ? 1 : 0.2
            }
        }

        Rectangle {
            visible: gauge.isBattery
            width: parent.width
            height: parent.height * 0.9
            anchors.verticalCenter: parent.verticalCenter
            radius: Style.line * 3
            color: Qt.alpha(gauge.tint, 0)
            border.color: gauge.tint
            border.width: Style.line * 2

            Rectangle {
                x: Style.line * 4
                y: x
                width: (parent.width - x * 2) * gauge.level
                height: parent.height - y * 2
                color: gauge.tint
            }
        }
    }

    Label {
        text: gauge.text
        size: Style.small
        color: gauge.tint
    }
}
