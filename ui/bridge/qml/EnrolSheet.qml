pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

Sheet {
    id: sheet

    function take(identity: string): void {
        if (Nav.device >= 0) {
            Nav.send("enrol", { device: Nav.device, identity: identity }, "person");
            return;
        }
        Nav.type({
            title: qsTr("Who wears it?"),
            most: 30,
            command: "enrol",
            fields: { identity: identity },
            key: "name"
        });
    }

    title: qsTr("Hold the device or tag close to this computer")
    back: Nav.device >= 0 ? "person" : ""

    Grid {
        id: found
        width: parent.width
        columns: 3
        spacing: Style.gap

        Repeater {
            model: Bridge.nearby.length

            Key {
                id: candidate

                required property int index
                readonly property var device: Bridge.nearby[index] ?? ({})

                objectName: "nearby" + index
                width: (Style.unit * 163 - Style.gap * 2) / 3
                height: Style.unit * 18
                Accessible.name: device.worn + " " + device.identity
                onActivated: sheet.take(device.identity)

                Column {
                    x: Style.pad
                    width: parent.width - x * 2
                    anchors.verticalCenter: parent.verticalCenter
                    spacing: Style.gap

                    Label {
                        width: parent.width
                        text: [candidate.device.worn, candidate.device.name].filter(Boolean).join(" · ")
                        size: Style.large
                        strong: true
                    }

                    Label {
                        width: parent.width
                        elide: Text.ElideMiddle
                        text: candidate.device.identity ?? ""
                        color: Style.tones.faint
                    }

                    Row {
                        spacing: Style.pad

                        Gauge {
                            level: candidate.device.signalLevel ?? 0
                            text: candidate.device.signal ?? ""
                        }

                        Gauge {
                            isBattery: true
                            level: candidate.device.batteryLevel ?? 0
                            text: candidate.device.battery ?? ""
                        }
                    }
                }
            }
        }
    }

    Label {
        width: parent.width
        height: limits.y
        visible: Bridge.nearby.length === 0
        horizontalAlignment: Text.AlignHCenter
        wrapMode: Text.Wrap
        text: Bridge.voyage.listening || qsTr("Listening. Switch it on, and it appears here.")
        size: Style.large
        color: Style.tones[Bridge.voyage.listening ? "warning" : "faint"]
    }

    Label {
        id: limits
        anchors.bottom: parent.bottom
        width: without.x - Style.pad
        wrapMode: Text.Wrap
        text: qsTr("A tag is one-way. It raises the alarm when it falls silent, but has no button, shows no acknowledgement or text, does not warn its wearer, and cannot sign off: a flat battery looks like a fall. A telephone changes its address and cannot be used.")
        color: Style.tones.faint
    }

    Key {
        id: without
        objectName: "noDevice"
        anchors.right: parent.right
        anchors.bottom: parent.bottom
        text: qsTr("No device")
        note: qsTr("AIS beacon only")
        width: Style.unit * 26
        onActivated: sheet.take("")
    }
}
