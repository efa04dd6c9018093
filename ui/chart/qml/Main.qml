import QtQuick
import Watchdeck.Chart

Item {
    id: root

    readonly property int gap: Look.unit * 2

    ChartLayer {
        objectName: "underlay"
        anchors.fill: parent
        visible: Chrome.mapShown
    }

    ChartLayer {
        objectName: "surface"
        anchors.fill: parent
    }

    Plate {
        objectName: "simulationMark"
        x: Look.unit * 18
        y: Look.unit * 7
        width: Look.unit * 11
        height: width
        border.color: Look.simulation
        border.width: Look.unit / 2
        visible: Chrome.simulated

        Words {
            anchors.centerIn: parent
            text: "S"
            color: Look.simulation
            font: Qt.font({ family: Look.strong.family, bold: true, pixelSize: Look.unit * 8 })
        }
    }

    Column {
        anchors.horizontalCenter: parent.horizontalCenter
        y: Look.unit * 7
        width: parent.width - Look.unit * (Chrome.simulated ? 62 : 28)
        spacing: root.gap

        HintBar {
            objectName: "hintBar"
            anchors.horizontalCenter: parent.horizontalCenter
            maximumWidth: parent.width
        }

        Plate {
            objectName: "problemPlate"
            anchors.horizontalCenter: parent.horizontalCenter
            width: problem.width + root.gap * 3
            height: problem.height + root.gap * 2
            border.color: Look.caution
            visible: Chrome.problem !== ""

            Words {
                id: problem
                objectName: "problem"
                anchors.centerIn: parent
                width: Math.min(Look.unit * 110, root.width - Look.unit * 40)
                wrapMode: Text.Wrap
                horizontalAlignment: Text.AlignHCenter
                text: Chrome.problem
            }
        }
    }

    Footer {
        id: footer
        objectName: "footer"
        anchors.bottom: parent.bottom
        width: parent.width
    }

    ToolStrip {
        id: strip
        objectName: "toolStrip"
        x: parent.width - width - root.gap
        y: root.gap
        room: parent.height - footer.height - root.gap * 2
    }

    LayerMenu {
        objectName: "layerMenu"
        x: strip.x - width - Look.unit
        y: Math.max(root.gap, strip.y + strip.height - height)
        visible: Chrome.layerMenuOpen
    }

    HoverTip {}
}
