import QtQuick
import Watchdeck.Chart

Control {
    id: button

    width: caption.width + Look.unit * 5
    height: Look.unit * 7
    border.color: Look.border

    Row {
        id: caption
        anchors.centerIn: parent
        spacing: Look.unit * 1.5

        Words { id: name; text: button.label; font: Look.strong }
        Words {
            anchors.baseline: name.baseline
            text: button.key
            color: Look.faint
            font: Look.small
        }
    }
}
