import QtQuick
import Watchdeck.Bridge

Item {
    id: header

    function openMenu(): void {
        Nav.ask({
            title: qsTr("Menu"),
            choices: [
                { text: Bridge.simulates ? qsTr("Back to the desk ashore") : Bridge.ship.isExercise ? qsTr("Timeline and debrief") : qsTr("Links and log"), run: () => { Nav.open(""); Bridge.deskWanted(); } },
                { text: qsTr("Sound test"), run: () => Bridge.soundTestWanted() },
                { text: qsTr("Full screen on or off"), run: () => { Nav.open(""); Bridge.fullScreenToggled(); } },
                { text: Bridge.ship.mode === "" ? qsTr("Stop the watch…") : qsTr("Close"), run: () => { Nav.open(""); Bridge.stopWanted(); } }
            ]
        });
    }

    Column {
        id: identity
        x: Style.gap
        width: Style.unit * 25
        anchors.verticalCenter: parent.verticalCenter

        Label {
            width: parent.width
            fontSizeMode: Text.HorizontalFit
            text: Bridge.ship.name
            strong: true
        }

        Label {
            text: Bridge.ship.clock
            color: Style.tones.faint
        }

        Rectangle {
            visible: Bridge.ship.mode !== ""
            width: badge.implicitWidth + Style.gap
            height: badge.implicitHeight
            radius: Style.line * 2
            color: Style.tones.simulation

            Label {
                id: badge
                anchors.centerIn: parent
                text: Bridge.ship.mode
                size: Style.small
                strong: true
                color: Style.tones.onAccent
            }
        }
    }

    Banner {
        objectName: "banner"
        anchors.left: identity.right
        anchors.right: keys.left
        anchors.margins: Style.gap
        height: parent.height
        alert: Bridge.alerts[0] ?? ({})
        onOpened: Nav.open("alerts")
    }

    Row {
        id: keys
        anchors.right: parent.right
        spacing: Style.gap

        Key {
            objectName: "allAlerts"
            width: Style.touch
            height: header.height
            visible: Bridge.alerts.length > 1
            text: "+" + (Bridge.alerts.length - 1)
            size: Style.large
            Accessible.name: qsTr("All alerts")
            onActivated: Nav.open("alerts")
        }

        Key {
            width: Style.touch
            height: header.height
            icon: Style.mode
            Accessible.name: qsTr("Day, dusk, night")
            onActivated: Bridge.paletteWanted()
        }

        Key {
            objectName: "menu"
            width: Style.touch
            height: header.height
            icon: "menu"
            Accessible.name: qsTr("Menu")
            onActivated: header.openMenu()
        }
    }
}
