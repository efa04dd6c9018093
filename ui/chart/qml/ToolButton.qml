import QtQuick
import Watchdeck.Chart

Control {
    id: button

    required property string icon

    objectName: icon
    width: Look.unit * 8
    height: width
    ground: checked ? Look.selected : Look.panel

    Icon {
        anchors.centerIn: parent
        name: button.icon
        tint: button.checked ? Look.accent : button.ink
    }

    Plate {
        anchors.right: parent.left
        anchors.rightMargin: Look.unit * 2
        anchors.verticalCenter: parent.verticalCenter
        width: tip.width + Look.unit * 5
        height: tip.height + Look.unit * 3
        visible: button.hovered && !Chrome.layerMenuOpen

        Row {
            id: tip
            anchors.centerIn: parent
            spacing: Look.unit * 2

            Words { text: button.label }
            Words { text: button.key; color: Look.faint }
        }
    }
}
