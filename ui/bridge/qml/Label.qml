import QtQuick
import Watchdeck.Bridge

// Always plain text: names and texts come from outside.
Text {
    property int size: Style.body
    property bool strong: false

    textFormat: Text.PlainText
    color: Style.tones.text
    elide: Text.ElideRight
    minimumPixelSize: Style.small * 0.8
    verticalAlignment: Text.AlignVCenter
    font.family: Style.family
    font.pixelSize: size
    font.weight: strong ? Font.DemiBold : Font.Normal
}
