pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

// For a panel that has no keys of its own.
Grid {
    id: keyboard

    property bool capitals: false

    signal typed(character: string)

    columns: 10
    spacing: Style.gap

    Repeater {
        model: "1234567890qwertyuiopasdfghjkl'zxcvbnm,.-".split("")

        Key {
            required property string modelData

            objectName: "key_" + modelData
            width: (keyboard.width + Style.gap) / 10 - Style.gap
            height: (keyboard.height + Style.gap) / 4 - Style.gap
            activeFocusOnTab: false
            text: keyboard.capitals ? modelData.toUpperCase() : modelData
            size: Style.large
            onActivated: keyboard.typed(text)
        }
    }
}
