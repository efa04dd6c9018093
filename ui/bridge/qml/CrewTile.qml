import QtQuick
import Watchdeck.Bridge

Key {
    id: tile

    required property var member
    readonly property bool roomy: height > Style.unit * 15 && !narrow
    readonly property bool narrow: width < Style.unit * 27
    readonly property bool urgent: member.tone === "distress" || member.tone === "warning"
    readonly property color words: urgent ? Style.tones.onAlert : Style.tones.text

    objectName: "tile" + member.device
    color: urgent ? Style.tones[member.tone ?? "text"] : down ? Style.tones.hover : Style.tones.panel
    Accessible.name: member.name + ", " + member.state
    onActivated: {
        Nav.device = member.device;
        Nav.open("person");
    }

    Rectangle {
        x: Style.gap
        y: Style.gap
        width: Style.gap * 0.75
        height: parent.height - y * 2
        radius: width / 2
        color: tile.urgent ? tile.words : Style.tones[tile.member.tone ?? "text"]
    }

    Column {
        x: Style.gap * (tile.narrow ? 2.5 : 3.25)
        width: parent.width - x - Style.gap
        anchors.verticalCenter: parent.verticalCenter
        spacing: tile.roomy ? Style.gap / 2 : Style.gap / 4

        Label {
            width: parent.width
            fontSizeMode: Text.HorizontalFit
            minimumPixelSize: Style.small
            text: tile.member.name ?? ""
            size: tile.roomy ? Style.large : Style.body
            strong: true
            color: tile.words
        }

        Label {
            width: parent.width
            text: tile.member.state ?? ""
            size: tile.roomy ? Style.large : Style.body
            strong: tile.urgent
            color: tile.urgent ? tile.words : Style.tones[tile.member.tone ?? "text"]
        }

        Row {
            spacing: Style.gap * 1.5
            visible: tile.member.isTag === true || tile.member.twoWay === true

            Gauge {
                level: tile.member.signalLevel ?? 0
                text: tile.narrow ? "" : tile.member.signal ?? ""
                tint: tile.urgent ? tile.words : Style.tones.faint
            }

            Gauge {
                isBattery: true
                level: tile.member.batteryLevel ?? 0
                text: tile.member.battery ?? ""
                tint: tile.urgent ? tile.words : Style.tones[tile.member.batteryLow ? "warning" : "faint"]
            }
        }

        Label {
            width: parent.width
            visible: tile.height > Style.unit * 19
            text: tile.member.isTag ? qsTr("%1, one-way").arg(tile.member.worn) : tile.member.worn ?? ""
            fontSizeMode: Text.HorizontalFit
            size: Style.small
            color: tile.urgent ? tile.words : Style.tones.faint
        }
    }
}
