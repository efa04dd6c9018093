pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

Sheet {
    id: sheet

    readonly property bool ready: field.text.trim() !== "" || Nav.typing.mayBeEmpty === true

    function submit(): void {
        if (ready) {
            Nav.send(Nav.typing.command, Object.assign({ [Nav.typing.key]: field.text }, Nav.typing.fields), back);
        }
    }

    title: Nav.typing.title ?? ""
    back: Nav.typing.back ?? ""
    firstFocus: field

    Card {
        id: box
        width: parent.width
        height: Style.unit * 8
        color: Style.tones.field
        border.color: Style.tones.accent

        TextInput {
            id: field
            objectName: "field"
            anchors.fill: parent
            anchors.leftMargin: Style.pad
            anchors.rightMargin: Style.pad
            clip: true
            activeFocusOnTab: true
            verticalAlignment: TextInput.AlignVCenter
            text: Nav.typing.text ?? ""
            maximumLength: Nav.typing.most ?? 0
            color: Style.tones.text
            selectionColor: Style.tones.accent
            font.family: Style.family
            font.pixelSize: Style.large
            onAccepted: sheet.submit()
        }
    }

    Row {
        id: phrases
        y: box.height + Style.gap
        spacing: Style.gap

        Repeater {
            model: Nav.typing.phrases ?? []

            Key {
                required property string modelData

                height: Style.unit * 7
                text: modelData
                onActivated: field.text = text
            }
        }
    }

    Keyboard {
        id: letters
        y: phrases.y + (Nav.typing.phrases ? phrases.height + Style.gap : 0)
        width: parent.width - side.width - Style.gap
        height: parent.height - y
        // A name's words begin with capitals, and a text's first.
        capitals: field.text === "" || !Nav.typing.phrases && /[ '-]$/.test(field.text)
        onTyped: character => field.insert(field.length, character)
    }

    Column {
        id: side

        readonly property real each: (letters.height + Style.gap) / 4 - Style.gap

        anchors.right: parent.right
        y: letters.y
        width: Style.unit * 26
        spacing: Style.gap

        Key {
            width: parent.width
            height: side.each
            activeFocusOnTab: false
            text: qsTr("Delete")
            onActivated: field.remove(field.length - 1, field.length)
        }

        Key {
            objectName: "space"
            width: parent.width
            height: side.each
            activeFocusOnTab: false
            text: qsTr("Space")
            onActivated: field.insert(field.length, " ")
        }

        Key {
            objectName: "submit"
            width: parent.width
            height: side.each * 2 + Style.gap
            enabled: sheet.ready
            text: Nav.typing.phrases ? qsTr("Send") : qsTr("Save")
            size: Style.large
            fill: "accent"
            onActivated: sheet.submit()
        }
    }
}
