import QtQuick
import Watchdeck.Bridge

Rectangle {
    color: Style.tones.panel
    radius: Style.radius
    border.color: Style.tones.border
    border.width: Style.line
}
