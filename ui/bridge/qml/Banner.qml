import QtQuick
import Watchdeck.Bridge

// One alert, with what can be done about it.
Card {
    id: banner

    required property var alert
    property bool closable: false
    readonly property bool filled: (alert.waits ?? false) && Bridge.lit
    readonly property color ink: filled ? Style.tones.onAlert : Style.tones.text

    signal opened

    color: filled ? Style.tones[alert.tone ?? "text"] : Style.tones.panel
    border.color: alert.id ? Style.tones[alert.tone ?? "text"] : Style.tones.border
    border.width: alert.id ? Style.line * 3 : Style.line

    MouseArea {
        anchors.fill: parent
        onClicked: banner.opened()
    }

    Symbol {
        id: symbol
        x: Style.pad
        anchors.verticalCenter: parent.verticalCenter
        name: banner.alert.icon ?? "tick"
        tint: banner.filled ? banner.ink : Style.tones[banner.alert.tone ?? "good"]
    }

    Column {
        anchors.left: symbol.right
        anchors.right: keys.left
        anchors.margins: Style.pad
        anchors.verticalCenter: parent.verticalCenter

        Label {
            width: parent.width
            fontSizeMode: Text.HorizontalFit
            minimumPixelSize: Style.small
            text: banner.alert.title ?? qsTr("No alerts")
            size: Style.large
            strong: banner.alert.id !== undefined
            color: banner.alert.id ? banner.ink : Style.tones.faint
        }

        Label {
            width: parent.width
            visible: text !== ""
            wrapMode: Text.Wrap
            maximumLineCount: banner.closable ? 2 : 1
            text: banner.alert.detail ?? ""
            size: Style.small
            color: banner.ink
        }
    }

    Row {
        id: keys
        anchors.right: parent.right
        anchors.rightMargin: Style.gap
        anchors.verticalCenter: parent.verticalCenter
        spacing: Style.gap

        Key {
            visible: (banner.alert.sounds ?? false) && !banner.closable
            icon: "silence"
            Accessible.name: qsTr("Silence")
            onActivated: Bridge.command("silence", {})
        }

        Key {
            objectName: "acknowledge"
            visible: banner.alert.waits ?? false
            text: qsTr("Acknowledge")
            onActivated: Bridge.acknowledge(banner.alert.id)
        }

        Key {
            objectName: "steps"
            visible: banner.alert.procedure?.steps !== undefined && (banner.closable || !banner.alert.waits)
            text: qsTr("Steps")
            fill: "accent"
            onActivated: {
                Nav.alert = banner.alert.id;
                Nav.open("steps");
            }
        }

        Key {
            objectName: "showWaiting"
            visible: banner.alert.waiting !== undefined
            text: qsTr("Show")
            fill: "distress"
            ink: "onAlert"
            onActivated: Bridge.casualtyChosen(banner.alert.waiting)
        }

        Key {
            visible: (banner.alert.mayClose ?? false) && !banner.alert.waits && banner.alert.id !== Bridge.rescue.id
            text: qsTr("Close")
            onActivated: {
                if (banner.alert.isDistress) {
                    Nav.close(banner.alert);
                } else {
                    Bridge.command("close", { alert: banner.alert.id });
                }
            }
        }
    }
}
