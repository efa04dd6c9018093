import QtQuick
import Watchdeck.Bridge

Image {
    property string name: ""
    property color tint: Style.tones.text

    width: Math.round(Style.unit * 4.5)
    height: width
    sourceSize.width: width
    sourceSize.height: height
    source: name === "" ? "" : "image://symbol/" + name + "/" + String(tint).slice(1)
}
