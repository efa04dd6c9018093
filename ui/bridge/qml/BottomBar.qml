import QtQuick
import Watchdeck.Bridge

// No sheet covers it, so the MOB key is always there.
Item {
    id: bar

    readonly property bool inRescue: Bridge.rescue.id > 0
    readonly property bool isMob: Bridge.rescue.isMob ?? false

    function enterPort(): void {
        Nav.ask({
            title: qsTr("In port?"),
            detail: qsTr("The shore stops expecting reports. Tags are not watched in port, so that the crew can go ashore; two-way devices are watched until they are switched off."),
            choices: [{ text: qsTr("We are in port"), tone: "accent", command: "enter_port" }]
        });
    }

    Row {
        id: passage
        visible: !bar.inRescue
        spacing: Style.gap

        Key {
            objectName: "inPort"
            height: bar.height
            text: qsTr("In port")
            size: Style.large
            fill: Bridge.voyage.atSea ? "" : "accent"
            onActivated: {
                if (Bridge.voyage.atSea || Bridge.voyage.mayRetry) {
                    bar.enterPort();
                }
            }
        }

        Key {
            objectName: "atSea"
            height: bar.height
            text: qsTr("At sea")
            size: Style.large
            fill: Bridge.voyage.atSea ? "accent" : ""
            onActivated: Nav.open("persons")
        }
    }

    Card {
        id: shore

        readonly property var about: bar.inRescue ? Bridge.rescue : Bridge.voyage
        readonly property bool filled: bar.inRescue && about.tone === "good"

        x: bar.inRescue ? 0 : passage.width + Style.gap
        width: keys.x - Style.gap - x
        height: parent.height
        color: filled ? Style.tones.good : Style.tones.panel

        Symbol {
            id: mark
            x: Style.pad
            anchors.verticalCenter: parent.verticalCenter
            name: ({ good: "tick", faint: "buoy", caution: "priority-caution" })[shore.about.tone] ?? "priority-warning"
            tint: Style.tones[shore.filled ? "onAlert" : shore.about.tone ?? "text"]
        }

        Label {
            objectName: "shore"
            anchors.fill: parent
            anchors.margins: Style.gap
            anchors.leftMargin: mark.width + Style.pad * 1.75
            wrapMode: Text.Wrap
            fontSizeMode: Text.Fit
            text: shore.about.shore ?? ""
            size: bar.inRescue ? Style.large : Style.body
            strong: true
            color: shore.filled ? Style.tones.onAlert : Style.tones.text
        }
    }

    Row {
        id: keys
        anchors.right: parent.right
        spacing: Style.gap

        Key {
            objectName: "persons"
            height: bar.height
            visible: !bar.inRescue && Bridge.voyage.atSea
            text: Bridge.voyage.persons > 0 ? String(Bridge.voyage.persons) : "?"
            note: qsTr("on board")
            size: Style.large
            onActivated: Nav.open("persons")
        }

        Key {
            objectName: "texts"
            height: bar.height
            text: qsTr("Texts")
            size: Style.large
            onActivated: Nav.open("texts")
        }

        Key {
            objectName: "closeAlarm"
            height: bar.height
            visible: bar.inRescue
            text: qsTr("Close alarm")
            size: Style.large
            onActivated: Nav.close(Bridge.rescue.alert)
        }

        Key {
            objectName: "panic"
            width: Style.unit * 20
            height: bar.height
            visible: !bar.inRescue || bar.isMob
            text: qsTr("PANIC")
            note: Bridge.rescue.hasPanic ? qsTr("raised") : qsTr("hold 2 s")
            size: Style.large
            ink: "distress"
            hold: 2000
            onActivated: Bridge.command("panic", {})
        }

        Key {
            objectName: "mob"
            width: Style.unit * 28
            height: bar.height
            text: qsTr("MOB")
            note: bar.isMob ? qsTr("another person") : ""
            size: Style.figure
            fill: "mobKey"
            ink: "onMobKey"
            onActivated: Bridge.mobPressed()
        }
    }
}
