import QtQuick
import Watchdeck.Chart

// The ground for anything that floats over the chart.
Rectangle {
    color: Look.panel
    border.color: Look.border
    radius: Look.unit * 1.5
}
