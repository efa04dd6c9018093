import QtQuick
import Watchdeck.Bridge

// A button for a finger, Space or Enter.
Card {
    id: key

    property string text: ""
    property string note: ""
    property string icon: ""
    property int size: Style.body
    // The names of its colours, if it stands out.
    property string fill: ""
    property string ink: fill === "" ? "text" : "onAccent"
    // If set, it acts only after being held for this many milliseconds.
    property int hold: 0
    property bool keyDown: false
    readonly property bool down: area.pressed && area.containsMouse || keyDown

    signal activated

    function isTrigger(event: var): bool {
        return !event.isAutoRepeat && [Qt.Key_Space, Qt.Key_Return, Qt.Key_Enter].includes(event.key);
    }

    width: text === "" ? height : Math.max(Style.touch * 1.5, measure.advanceWidth + Style.pad * 3)
    height: Style.touch
    color: fill === "" ? (down ? Style.tones.hover : Style.tones.raised) : Style.tones[fill]
    opacity: enabled ? (down && fill !== "" ? 0.8 : 1) : 0.4
    border.color: activeFocus ? Style.tones.text : fill === "" ? Style.tones.border : color
    border.width: activeFocus ? Style.line * 3 : Style.line
    activeFocusOnTab: true
    Accessible.role: Accessible.Button
    Accessible.name: text === "" ? icon : text
    onActiveFocusChanged: keyDown = false
    Keys.onPressed: event => {
        if (isTrigger(event)) {
            event.accepted = true;
            keyDown = true;
            if (hold === 0) {
                activated();
            }
        }
    }
    Keys.onReleased: event => keyDown = keyDown && !isTrigger(event)

    TextMetrics {
        id: measure
        font.family: Style.family
        font.pixelSize: key.size
        font.weight: Font.DemiBold
        text: key.text
    }

    Rectangle {
        id: progress
        height: parent.height
        radius: parent.radius
        color: Style.tones.mobKey
        opacity: 0.45
        visible: holding.running

        NumberAnimation {
            id: holding
            target: progress
            property: "width"
            from: 0
            to: key.width
            duration: key.hold
            running: key.down && key.hold > 0
        }

        Timer {
            interval: key.hold
            running: key.down && key.hold > 0
            onTriggered: key.activated()
        }
    }

    Symbol {
        anchors.centerIn: parent
        name: key.icon
        tint: Style.tones[key.ink]
    }

    Column {
        anchors.centerIn: parent
        width: parent.width - Style.pad

        Label {
            width: parent.width
            horizontalAlignment: Text.AlignHCenter
            fontSizeMode: Text.HorizontalFit
            text: key.icon === "" ? key.text : ""
            size: key.size
            strong: true
            color: Style.tones[key.ink]
        }

        Label {
            width: parent.width
            horizontalAlignment: Text.AlignHCenter
            visible: key.note !== ""
            text: key.note
            size: Style.small
            color: Style.tones[key.fill === "" ? "faint" : key.ink]
        }
    }

    MouseArea {
        id: area
        anchors.fill: parent
        onClicked: {
            if (key.hold === 0) {
                key.activated();
            }
        }
    }
}
