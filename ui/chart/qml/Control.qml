import QtQuick
import Watchdeck.Chart

// Something to click, which gives one of the chart's commands.
Rectangle {
    id: control

    required property int command
    required property string label
    required property string key
    readonly property bool available: ((Chrome.unavailable >> command) & 1) === 0
    readonly property bool checked: available && ((Chrome.checked >> command) & 1) === 1
    readonly property bool hovered: mouse.containsMouse
    readonly property color ink: available ? Look.text : Look.disabled
    property color ground: Look.panel

    radius: Look.unit
    color: hovered && available ? Look.hover : ground
    Accessible.role: Accessible.Button
    Accessible.name: label

    MouseArea {
        id: mouse
        anchors.fill: parent
        hoverEnabled: true
        onClicked: Chrome.commanded(control.command)
    }
}
