import QtQuick
import Watchdeck.Chart

Image {
    required property string name
    required property color tint

    width: Look.unit * 5
    height: width
    sourceSize.width: width
    sourceSize.height: height
    source: "image://chart/" + name + "/" + String(tint).slice(1)
}
