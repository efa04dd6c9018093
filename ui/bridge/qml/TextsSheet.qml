import QtQuick
import Watchdeck.Bridge

Sheet {
    title: qsTr("Texts")

    ListView {
        anchors.fill: parent
        anchors.rightMargin: write.width + Style.pad * 2
        clip: true
        spacing: Style.pad
        boundsBehavior: Flickable.StopAtBounds
        model: Bridge.texts.length
        delegate: Column {
            id: entry

            required property int index
            readonly property var message: Bridge.texts[index] ?? ({})

            width: ListView.view.width

            Label {
                width: parent.width
                text: entry.message.who ?? ""
                size: Style.small
                color: entry.message.fromShore ? Style.tones.accent : Style.tones.faint
            }

            Label {
                width: parent.width
                wrapMode: Text.Wrap
                text: entry.message.text ?? ""
                size: Style.large
                strong: entry.message.fromShore ?? false
            }
        }

        Label {
            anchors.centerIn: parent
            visible: Bridge.texts.length === 0
            text: qsTr("No texts yet")
            size: Style.large
            color: Style.tones.faint
        }
    }

    Key {
        id: write
        objectName: "write"
        anchors.right: parent.right
        width: Style.unit * 42
        height: Style.unit * 12
        enabled: Bridge.voyage.hasShore
        text: qsTr("Text the shore")
        size: Style.large
        fill: "accent"
        onActivated: Nav.type({
            title: qsTr("Text to the shore"),
            most: 120,
            back: "texts",
            phrases: [qsTr("All is well"), qsTr("Returning to port"), qsTr("Engine trouble"), qsTr("Need medical advice")],
            command: "bridge_text",
            key: "text"
        })
    }

    Label {
        anchors.top: write.bottom
        anchors.topMargin: Style.pad
        x: write.x
        width: write.width
        wrapMode: Text.Wrap
        text: qsTr("The shore does not acknowledge a text. To call for help, use MOB or PANIC.\n\nTo text a device, press its wearer's tile.")
        color: Style.tones.faint
    }
}
