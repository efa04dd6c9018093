pragma ComponentBehavior: Bound
import QtQuick
import Watchdeck.Bridge

Item {
    id: panel

    readonly property int count: Bridge.crew.length
    readonly property int columns: count > 12 ? 4 : count > 8 ? 3 : count > 2 ? 2 : 1
    readonly property int rows: Math.max(2, Math.ceil(count / columns))
    readonly property int unwatched: Bridge.voyage.atSea ? Bridge.voyage.persons - Bridge.voyage.watched : 0

    Item {
        id: top
        width: parent.width
        height: Style.unit * 7

        Label {
            x: Style.gap
            width: parent.width - add.width - Style.pad
            height: parent.height
            fontSizeMode: Text.HorizontalFit
            text: panel.unwatched > 0 ? qsTr("%1 watched, %2 not").arg(Bridge.voyage.watched).arg(panel.unwatched)
                                      : qsTr("%1 watched").arg(Bridge.voyage.watched)
            size: Style.large
            strong: true
            color: Style.tones[panel.unwatched > 0 ? "warning" : "text"]
        }

        Key {
            id: add
            objectName: "addCrew"
            anchors.right: parent.right
            height: parent.height
            enabled: panel.count < 16
            text: qsTr("Add crew")
            onActivated: {
                Nav.device = -1;
                Nav.open("enrol");
            }
        }
    }

    Grid {
        id: grid
        anchors.top: top.bottom
        anchors.topMargin: Style.gap
        anchors.bottom: parent.bottom
        width: parent.width
        columns: panel.columns
        spacing: Style.gap

        // By count, so that a tile under a finger is not made anew with each signal reading.
        Repeater {
            model: panel.count

            CrewTile {
                required property int index

                member: Bridge.crew[index] ?? ({})
                width: Math.floor((grid.width + Style.gap) / panel.columns - Style.gap)
                height: Math.floor((grid.height + Style.gap) / panel.rows - Style.gap)
            }
        }
    }

    Card {
        anchors.fill: grid
        visible: panel.count === 0

        Label {
            anchors.fill: parent
            anchors.margins: Style.pad * 2
            horizontalAlignment: Text.AlignHCenter
            wrapMode: Text.Wrap
            text: qsTr("Nobody is watched yet.\n\nGive each person a safety device or a Bluetooth tag, and press Add crew. The MOB key works without one.")
            color: Style.tones.faint
        }
    }
}
