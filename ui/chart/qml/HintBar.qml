import QtQuick
import Watchdeck.Chart

// What the tool in hand wants next, and the ways to put it down.
Plate {
    id: bar

    required property real maximumWidth

    width: hint.width + buttons.width + Look.unit * 8
    height: Math.max(hint.height, buttons.height) + Look.unit * 3
    visible: Chrome.hint !== ""

    Shield {}

    TextMetrics {
        id: metrics
        font: Look.body
        text: Chrome.hint
    }

    Words {
        id: hint
        objectName: "hint"
        x: Look.unit * 3
        anchors.verticalCenter: parent.verticalCenter
        width: Math.max(Look.unit * 24, Math.min(Math.ceil(metrics.advanceWidth) + Look.unit,
                                                 bar.maximumWidth - buttons.width - Look.unit * 8))
        wrapMode: Text.Wrap
        text: Chrome.hint
    }

    Row {
        id: buttons
        anchors.right: parent.right
        anchors.rightMargin: Look.unit * 1.5
        anchors.verticalCenter: parent.verticalCenter
        spacing: Look.unit

        HintButton {
            objectName: "done"
            command: Chrome.Finish; label: qsTr("Done"); key: qsTr("Enter", "key")
            ground: Look.selected
            visible: Chrome.canFinish
        }
        HintButton {
            objectName: "cancel"
            command: Chrome.Cancel; label: qsTr("Cancel"); key: qsTr("Esc")
        }
    }
}
