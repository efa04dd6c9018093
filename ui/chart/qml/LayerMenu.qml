import QtQuick
import Watchdeck.Chart

Plate {
    width: rows.width + Look.unit * 2
    height: rows.height + Look.unit * 2

    Shield {}

    Column {
        id: rows
        anchors.centerIn: parent

        LayerSwitch { command: Chrome.Tracks; label: qsTr("Past tracks") }
        LayerSwitch { command: Chrome.Vectors; label: qsTr("Vectors (6 min)") }
        LayerSwitch { command: Chrome.Labels; label: qsTr("Names") }
        LayerSwitch { command: Chrome.Graticule; label: qsTr("Graticule") }
        LayerSwitch { command: Chrome.RasterCharts; label: qsTr("Raster charts") }
        LayerSwitch { command: Chrome.BaseMap; label: qsTr("Base map") }
        LayerSwitch { command: Chrome.Warnings; label: qsTr("Warnings") }
        LayerSwitch { command: Chrome.SeaAreas; label: qsTr("Sea areas") }
    }
}
