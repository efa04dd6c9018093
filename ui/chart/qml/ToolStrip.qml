import QtQuick
import Watchdeck.Chart

Plate {
    id: strip

    // The height that it may take. With too little it folds into two columns.
    required property real room
    readonly property bool folded: room < Look.unit * 74

    width: buttons.width + Look.unit * 2
    height: buttons.height + Look.unit * 2

    component Rule: Item {
        width: Look.unit * 8
        height: Look.unit + 1

        Rectangle {
            anchors.centerIn: parent
            width: Look.unit * 5
            height: 1
            color: Look.border
        }
    }

    Shield {}

    Grid {
        id: buttons
        anchors.centerIn: parent
        columns: strip.folded ? 2 : 1

        ToolButton { icon: "zoom-in"; command: Chrome.ZoomIn; key: "+"; label: qsTr("Zoom in") }
        ToolButton { icon: "zoom-out"; command: Chrome.ZoomOut; key: "−"; label: qsTr("Zoom out") }
        Rule { visible: !strip.folded }
        ToolButton {
            icon: "traffic"; command: Chrome.ShowTraffic; key: "T"; label: qsTr("Show the traffic")
        }
        ToolButton {
            icon: "follow"; command: Chrome.Follow; key: "O"
            label: available ? qsTr("Follow own ship") : qsTr("Follow own ship (no position yet)")
        }
        Rule { visible: !strip.folded }
        ToolButton {
            icon: "measure"; command: Chrome.Measure; key: "R"; label: qsTr("Range and bearing")
        }
        ToolButton {
            icon: "circle"; command: Chrome.DrawCircle; key: "C"; label: qsTr("Draw a circle fence")
        }
        ToolButton {
            icon: "polygon"; command: Chrome.DrawPolygon; key: "P"
            label: qsTr("Draw a polygon fence")
        }
        Rule { visible: !strip.folded }
        ToolButton { icon: "layers"; command: Chrome.LayerMenu; key: "L"; label: qsTr("Layers") }
    }
}
