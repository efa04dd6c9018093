import Watchdeck.Chart

Control {
    id: row

    objectName: "layer" + key
    width: Look.unit * 50
    height: Look.unit * 7
    key: String(command + 1)

    Icon {
        id: box
        x: Look.unit
        anchors.verticalCenter: parent.verticalCenter
        name: row.checked ? "ticked" : "unticked"
        tint: row.checked ? Look.accent : row.ink
    }

    Words {
        anchors.left: box.right
        anchors.leftMargin: Look.unit * 1.5
        anchors.verticalCenter: parent.verticalCenter
        text: row.label
        color: row.ink
    }

    Words {
        anchors.right: parent.right
        anchors.rightMargin: Look.unit * 2
        anchors.verticalCenter: parent.verticalCenter
        text: row.available ? row.key : qsTr("none set")
        color: Look.faint
        font: Look.small
    }
}
