pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

Sheet {
    id: sheet

    readonly property var member: Bridge.crew.find(each => each.device === Nav.device) ?? ({})
    readonly property var actions: [
        { name: "rename", text: qsTr("Rename") },
        { name: "skipper", text: member.skipper ? qsTr("Not the skipper") : qsTr("Make skipper") },
        { name: "beacon", text: qsTr("AIS beacon") },
        { name: "device", text: qsTr("Change device") },
        member.twoWay && { name: "text", text: qsTr("Send a text") },
        member.mayStandDown && { name: "watch", text: member.watched ? qsTr("Stop watching") : qsTr("Watch", "a device") },
        { name: "remove", text: qsTr("Remove") },
        Bridge.simulates && { name: "fall", text: qsTr("Simulate a fall"), tone: "simulation" },
        Bridge.simulates && member.twoWay && { name: "button", text: qsTr("Simulate the button"), tone: "simulation" }
    ].filter(Boolean)

    function act(name: string): void {
        const device = member.device;
        const about = { command: "enrol", fields: { device: device }, back: "person" };
        if (name === "rename") {
            Nav.type(Object.assign(about, { title: qsTr("Name"), text: member.name, most: 30, key: "name" }));
        } else if (name === "skipper") {
            Bridge.command("enrol", { device: device, skipper: !member.skipper });
        } else if (name === "beacon") {
            Nav.type(Object.assign(about, {
                title: qsTr("The nine digits on their AIS MOB beacon"),
                text: member.beacon,
                most: 9,
                mayBeEmpty: true,
                key: "beacon"
            }));
        } else if (name === "device") {
            Nav.open("enrol");
        } else if (name === "text") {
            Nav.type(Object.assign(about, {
                title: qsTr("Text to %1").arg(member.name),
                most: 120,
                phrases: [qsTr("Come to the bridge"), qsTr("All hands on deck"), qsTr("We are coming for you")],
                command: "bridge_text",
                key: "text"
            }));
        } else if (name === "watch") {
            Nav.send("watch_device", { device: device, watched: !member.watched }, "person");
        } else if (name === "remove") {
            Nav.ask({
                title: qsTr("Remove %1?").arg(member.name),
                detail: qsTr("A fall will raise no alarm here. The device is free to be enrolled on another vessel."),
                choices: [{ text: qsTr("Remove"), tone: "accent", command: "remove_crew", fields: about.fields }]
            });
        } else {
            name === "fall" ? Bridge.fallSimulated(device) : Bridge.buttonSimulated(device);
            Nav.open("");
        }
    }

    title: (member.name ?? "") + (member.skipper ? qsTr(" · skipper") : "")

    Column {
        width: keys.x - Style.pad * 2
        spacing: Style.gap * 1.5

        Label {
            text: sheet.member.state ?? ""
            size: Style.figure
            strong: true
            color: Style.tones[sheet.member.tone ?? "text"]
        }

        Label {
            width: parent.width
            wrapMode: Text.WrapAnywhere
            lineHeight: 1.2
            text: [
                qsTr("%1, number %2").arg(sheet.member.worn).arg(sheet.member.device),
                sheet.member.identity,
                sheet.member.signal && qsTr("Signal: %1").arg(sheet.member.signal),
                sheet.member.identity && qsTr("Battery: %1  %2").arg(sheet.member.battery || qsTr("not reported")).arg(sheet.member.volts),
                qsTr("AIS beacon: %1").arg(sheet.member.beacon || qsTr("none")),
                sheet.member.textsWaiting > 0 && qsTr("Texts not yet taken: %1").arg(sheet.member.textsWaiting)
            ].filter(Boolean).join("\n")
        }

        Label {
            objectName: "limits"
            width: parent.width
            wrapMode: Text.Wrap
            color: Style.tones.faint
            text: sheet.member.isTag ? qsTr("A tag is one-way. %1 s of silence raises the alarm. It has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. Press Stop watching before they leave the vessel.").arg(sheet.member.alarmAfter)
                : sheet.member.twoWay ? qsTr("It is watched whenever it is on. Holding its button for 5 s calls for help, and again cancels. Switch it off before leaving the vessel.")
                : qsTr("Only their AIS beacon, or the MOB key, can raise an alarm for them.")
        }
    }

    Grid {
        id: keys
        anchors.right: parent.right
        columns: 2
        spacing: Style.gap * 1.5

        Repeater {
            model: sheet.actions.length

            Key {
                required property int index
                readonly property var action: sheet.actions[index] ?? ({})

                objectName: action.name ?? ""
                width: Style.unit * 34
                height: Style.unit * 10
                text: action.text ?? ""
                fill: action.tone ?? ""
                onActivated: sheet.act(action.name)
            }
        }
    }
}
