pragma Singleton
import QtQuick
import Watchdeck.Bridge

// Which sheet lies over the chart and the crew, and what it is about.
QtObject {
    id: nav

    // The start of its type's name, as in "texts" for TextsSheet; or empty.
    property string sheet: ""
    // Of a person's sheet, or the one whose device is being changed; else -1.
    property int device: -1
    // The alert whose steps are shown.
    property int alert: 0
    // Both are plain data, since the sheet that asks is gone by the time of the answer.
    // { title, subject, detail, choices: [{ text, tone, command, fields }] }; a choice may `run` instead.
    property var question: ({})
    // { title, text, most, phrases, back, command, fields, key }: `key` is the field that is typed.
    property var typing: ({})
    // The command whose success leads on to `next`.
    property string awaited: ""
    property string next: ""
    readonly property var reasons: [qsTr("All is well"), qsTr("False alarm"), qsTr("Drill")]

    readonly property Connections replies: Connections {
        target: Bridge

        function onDone(command: string): void {
            if (command === nav.awaited) {
                nav.open(nav.next);
            }
        }
    }

    function open(name: string): void {
        awaited = "";
        sheet = name;
    }

    // The sheet stays, with what was typed, unless the command succeeds.
    function send(command: string, fields: var, then: string): void {
        awaited = command;
        next = then;
        Bridge.command(command, fields);
    }

    function ask(asked: var): void {
        question = asked;
        open("choice");
    }

    function type(wanted: var): void {
        typing = wanted;
        open("typing");
    }

    function close(alert: var): void {
        const choice = reason => ({ text: reason, command: "close", fields: { alert: alert.id, reason: reason } });
        ask({
            title: qsTr("Close the alarm?"),
            subject: alert.title,
            detail: alert.closing,
            choices: [choice(alert.isMob ? qsTr("Recovered and on board") : qsTr("Help was given")), ...reasons.map(choice)]
        });
    }
}
