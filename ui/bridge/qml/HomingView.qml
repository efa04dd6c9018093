import QtQuick
import Watchdeck.Bridge
import Watchdeck.Chart as Chart

// The way to one search beacon. A beacon that calls brings it up, unless own crew need help.
Card {
    id: view

    readonly property var it: Bridge.homing
    readonly property bool hasQuarry: it.count > 0
    readonly property int emergency: Bridge.rescue.id
    readonly property int newest: it.newest

    function write(): void {
        Nav.type({
            title: qsTr("Text to %1").arg(it.label),
            most: 48,
            back: "",
            phrases: [qsTr("Help is coming"), qsTr("Stay where you are"), qsTr("Are you hurt?"), qsTr("Show a light")],
            command: "homing_text",
            fields: { subject: it.id },
            key: "text"
        });
    }

    function join(): void {
        const choice = alarm => ({ text: alarm.who, command: "homing_join", fields: { subject: it.id, alert: alarm.id } });
        const part = { text: qsTr("Somebody else"), command: "homing_join", fields: { subject: it.id } };
        Nav.ask({
            title: qsTr("Whose beacon is it?"),
            subject: it.id,
            detail: qsTr("Its fix moves their man overboard alarm."),
            choices: [...it.joinable.slice(0, 5).map(choice), ...(it.isJoined ? [part] : [])]
        });
    }

    objectName: "homingView"
    onEmergencyChanged: Bridge.isHoming = emergency === 0 && it.calling > 0
    onNewestChanged: Bridge.isHoming = Bridge.isHoming || emergency === 0

    Column {
        id: head

        x: Style.pad
        y: Style.gap
        width: choice.x - x - Style.gap

        Label {
            objectName: "homingLabel"
            width: parent.width
            text: view.it.label ?? qsTr("No search beacon is heard")
            size: Style.large
            strong: true
        }

        Label {
            width: parent.width
            text: view.it.status ?? view.it.scan
            color: view.it.isStale ? Style.tones.warning : Style.tones.faint
        }
    }

    Row {
        id: choice

        anchors.right: parent.right
        anchors.top: parent.top
        anchors.margins: Style.gap
        spacing: Style.gap

        Key {
            objectName: "nextBeacon"
            visible: view.it.count > 1
            text: qsTr("Next")
            note: qsTr("%1 of %2").arg(view.it.place).arg(view.it.count)
            onActivated: Bridge.nextQuarryWanted()
        }

        Key {
            objectName: "leaveHoming"
            text: qsTr("Back")
            onActivated: Bridge.isHoming = false
        }
    }

    Item {
        anchors.fill: parent
        anchors.margins: Style.pad
        anchors.topMargin: Style.touch + Style.gap * 2
        anchors.bottomMargin: Style.touch + Style.gap * 2
        visible: view.hasQuarry

        Chart.ChartLayer {
            id: arrow

            objectName: "homingArrow"
            width: Math.min(parent.height, Style.unit * 42)
            height: parent.height
        }

        Column {
            id: words

            x: arrow.width + Style.pad
            width: parent.width - x

            Row {
                spacing: Style.gap

                Label {
                    id: range

                    objectName: "homingRange"
                    text: view.it.range ?? ""
                    size: Style.unit * (text.length > 8 ? 6 : 10)
                    font.weight: Font.Bold
                }

                Label {
                    anchors.baseline: range.baseline
                    text: view.it.doubt ?? ""
                    color: Style.tones.faint
                }
            }

            Label {
                width: parent.width
                visible: text !== ""
                text: view.it.direction ?? ""
                size: Style.large
                strong: true
            }

            Label {
                width: parent.width
                visible: text !== ""
                text: view.it.trend ?? ""
                size: Style.large
                strong: true
                color: Style.tones[view.it.trendTone ?? "text"]
            }

            Label {
                width: parent.width
                visible: text !== ""
                wrapMode: Text.Wrap
                text: view.it.advice ?? ""
                size: Style.small
                strong: true
            }

            Label {
                objectName: "homingTalk"
                width: parent.width
                wrapMode: Text.Wrap
                maximumLineCount: 3
                text: view.it.talk ?? ""
                size: Style.small
            }
        }

        Chart.ChartLayer {
            objectName: "homingPlot"
            x: words.x
            y: words.height + Style.gap
            width: words.width
            height: Math.max(parent.height - y, 0)
            visible: height > Style.unit * 3
        }
    }

    Row {
        x: Style.gap
        y: parent.height - height - Style.gap
        spacing: Style.gap

        Key {
            objectName: "reply"
            width: Style.unit * 24
            enabled: view.it.isBeacon ?? false
            text: view.it.isReplying ? qsTr("Stop replying") : qsTr("Reply")
            fill: view.it.isReplying ? "" : "accent"
            onActivated: Bridge.command("homing_reply", { subject: view.it.id, stop: view.it.isReplying })
        }

        Key {
            objectName: "textBeacon"
            enabled: view.it.isBeacon ?? false
            text: qsTr("Text")
            onActivated: view.write()
        }

        Key {
            objectName: "tone"
            text: qsTr("Tone")
            fill: view.it.hasTone ? "accent" : ""
            onActivated: Bridge.toneToggled()
        }

        Key {
            objectName: "wake"
            text: qsTr("Wake")
            fill: view.it.isWaking ? "accent" : ""
            onActivated: Bridge.command("homing_wake", { stop: view.it.isWaking })
        }

        Key {
            objectName: "whose"
            visible: view.it.joinable?.length > 0
            text: qsTr("Whose?")
            onActivated: view.join()
        }

        Key {
            objectName: "simulateHoming"
            visible: Bridge.simulates && view.it.calling === 0 && view.emergency === 0
            text: qsTr("Simulate a run")
            ink: "simulation"
            onActivated: Bridge.homingSimulated()
        }
    }
}
