import QtQuick
import Watchdeck.Bridge

// Shows the sheet that Nav names. A new emergency puts it away.
Loader {
    id: loader

    readonly property int emergency: Bridge.rescue.id
    readonly property bool personsWanted: Bridge.voyage.personsWanted

    function settle(): void {
        Nav.open(personsWanted && emergency === 0 ? "persons" : "");
    }

    source: Nav.sheet === "" ? "" : Nav.sheet.charAt(0).toUpperCase() + Nav.sheet.slice(1) + "Sheet.qml"
    onLoaded: (item as Sheet).firstFocus.forceActiveFocus()
    onEmergencyChanged: settle()
    onPersonsWantedChanged: settle()
}
