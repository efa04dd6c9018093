pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

// Figures on the left and words on the right. The chart shows through the gap.
Item {
    id: view

    readonly property var rescue: Bridge.rescue
    readonly property bool isMob: rescue.isMob ?? false
    readonly property int people: rescue.people?.length ?? 0
    readonly property rect gap: Qt.rect(steering.x, 0, steering.width, isMob ? steering.y - Style.gap : height)

    Column {
        id: figures

        readonly property int each: (view.height - (tabs.visible ? tabs.height + Style.gap : 0) - Style.gap * 2) / 3

        visible: view.isMob
        width: Style.unit * 45
        spacing: Style.gap

        Row {
            id: tabs
            visible: view.people > 1
            spacing: Style.gap

            // With many in the water, the tabs scroll with the choice.
            Repeater {
                model: Math.min(view.people, 2)

                Key {
                    required property int index
                    readonly property int at: view.rescue.people?.findIndex(person => person.id === view.rescue.id) ?? 0
                    readonly property var person: view.rescue.people?.[view.people > 2 ? (at + index) % view.people : index] ?? ({})

                    width: (figures.width - Style.gap) / 2
                    height: Style.unit * 7
                    text: view.people > 2 && index === 1 ? qsTr("Next of %1").arg(view.people) : person.name ?? ""
                    fill: person.id === view.rescue.id ? "accent" : ""
                    onActivated: Bridge.casualtyChosen(person.id)
                }
            }
        }

        Figure {
            objectName: "bearing"
            width: parent.width
            height: figures.each
            title: qsTr("BEARING")
            value: view.rescue.bearing ?? ""
            unit: value.length > 1 ? qsTr("T") : ""
            note: view.rescue.offBow ?? ""
        }

        Figure {
            objectName: "range"
            width: parent.width
            height: figures.each
            title: qsTr("RANGE")
            value: view.rescue.range ?? ""
            unit: view.rescue.rangeUnit ?? ""
        }

        Figure {
            objectName: "inWater"
            width: parent.width
            height: figures.each
            title: qsTr("IN THE WATER")
            value: view.rescue.time ?? ""
            note: view.people === 1 ? view.rescue.people[0].name.slice(0, 16) : ""
        }
    }

    Card {
        id: steering
        x: view.isMob ? figures.width + Style.gap : 0
        y: parent.height - height
        width: words.x - Style.gap - x
        height: Style.unit * 13
        visible: view.isMob

        Label {
            anchors.fill: parent
            anchors.margins: Style.gap
            anchors.leftMargin: Style.pad
            anchors.bottomMargin: basis.height + Style.gap
            wrapMode: Text.Wrap
            fontSizeMode: Text.Fit
            text: view.rescue.turn ?? ""
            size: Style.large
            strong: true
            color: Style.tones.accent
        }

        Label {
            id: basis
            x: Style.pad
            width: parent.width - Style.pad * 2
            anchors.bottom: parent.bottom
            anchors.bottomMargin: Style.gap
            fontSizeMode: Text.HorizontalFit
            text: view.rescue.basis ?? ""
            size: Style.small
            color: Style.tones.faint
        }
    }

    Card {
        id: words
        x: parent.width - width
        width: Style.unit * (view.isMob ? 50 : 80)
        height: parent.height

        Label {
            id: heading
            x: Style.pad
            y: Style.gap
            text: qsTr("VHF CHANNEL 16: READ OUT SLOWLY")
            size: Style.small
            strong: true
            color: Style.tones.faint
        }

        Label {
            objectName: "mayday"
            anchors.fill: parent
            anchors.margins: Style.pad
            anchors.topMargin: heading.height + Style.pad
            verticalAlignment: Text.AlignTop
            wrapMode: Text.Wrap
            fontSizeMode: Text.Fit
            lineHeight: 1.15
            text: view.rescue.mayday?.map(line => line + ".").join("\n") ?? ""
            size: Style.large
            strong: true
        }
    }
}
