pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

// What to do about a DSC alert, and the words to read out.
Sheet {
    id: sheet

    readonly property var alert: Bridge.alerts.find(each => each.id === Nav.alert) ?? ({})
    readonly property var steps: alert.procedure?.steps ?? []
    // The step whose words are shown, or -1.
    property int spoken: -1

    title: alert.title ?? qsTr("The alert is closed")

    Label {
        id: caution

        width: parent.width
        text: sheet.alert.procedure?.caution ?? ""
        strong: true
        color: Style.tones.distress
    }

    ListView {
        id: list

        y: caution.height + Style.gap
        width: words.text === "" ? parent.width : parent.width * 0.55
        height: parent.height - y
        clip: true
        spacing: Style.gap
        boundsBehavior: Flickable.StopAtBounds
        model: sheet.steps.length

        delegate: Item {
            id: row

            required property int index
            readonly property var step: sheet.steps[index] ?? ({})

            width: ListView.view.width
            height: Math.max(Style.touch, what.height)

            Label {
                id: what

                anchors.verticalCenter: parent.verticalCenter
                width: keys.x - Style.pad
                wrapMode: Text.Wrap
                text: [row.index + 1 + ".", row.step.text, row.step.timer].join("  ")
                strong: row.step.isNext ?? false
                color: row.step.isDone ? Style.tones.faint : Style.tones.text
            }

            Row {
                id: keys

                anchors.right: parent.right
                spacing: Style.gap

                Key {
                    objectName: "words"
                    visible: (row.step.words ?? "") !== ""
                    text: qsTr("Words")
                    onActivated: sheet.spoken = sheet.spoken === row.index ? -1 : row.index
                }

                Key {
                    objectName: "done" + row.index
                    enabled: !row.step.isDone
                    text: qsTr("Done")
                    icon: row.step.isDone ? "tick" : ""
                    fill: row.step.isNext ? "accent" : ""
                    onActivated: Bridge.command("dsc_step", { casualty: sheet.alert.procedure.casualty, step: row.step.key })
                }
            }
        }
    }

    Label {
        id: words

        x: list.width + Style.pad * 2
        y: list.y
        width: parent.width - x
        height: list.height
        wrapMode: Text.Wrap
        fontSizeMode: Text.Fit
        verticalAlignment: Text.AlignTop
        text: sheet.steps[sheet.spoken]?.words ?? ""
        size: Style.large
        strong: true
    }
}
