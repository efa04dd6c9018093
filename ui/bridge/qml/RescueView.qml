import QtQuick
import Watchdeck.Bridge

// Who it is above, figures on the left and words on the right. The chart shows through the gap.
Item {
    id: view

    readonly property var rescue: Bridge.rescue
    readonly property bool isMob: rescue.isMob ?? false
    readonly property rect gap: isMob ? Qt.rect(steering.x, figures.y, steering.width, steering.y - Style.gap - figures.y)
                                      : Qt.rect(0, 0, steering.width, height)

    Card {
        id: who
        visible: view.isMob
        width: (next.visible ? next.x : words.x) - Style.gap
        height: Style.touch

        Label {
            objectName: "casualty"
            x: Style.pad
            width: count.x - Style.pad * 2
            height: parent.height
            fontSizeMode: Text.HorizontalFit
            minimumPixelSize: Style.large
            text: view.rescue.name ?? ""
            size: Style.figure * 1.2
            font.weight: Font.Bold
            color: Style.tones.distress
        }

        Label {
            id: count
            anchors.right: parent.right
            anchors.rightMargin: Style.pad
            height: parent.height
            horizontalAlignment: Text.AlignRight
            text: view.rescue.count ?? ""
            strong: true
        }
    }

    Key {
        id: next
        objectName: "nextCasualty"
        x: words.x - Style.gap - width
        width: Style.unit * 16
        visible: view.rescue.next !== view.rescue.id
        text: qsTr("Next")
        note: view.rescue.place ?? ""
        fill: "accent"
        onActivated: Bridge.casualtyChosen(view.rescue.next)
    }

    Column {
        id: figures

        readonly property int each: (view.height - y - Style.gap * 2) / 3

        y: who.height + Style.gap
        visible: view.isMob
        width: Style.unit * 45
        spacing: Style.gap

        Figure {
            objectName: "bearing"
            width: parent.width
            height: figures.each
            title: qsTr("BEARING")
            value: view.rescue.bearing ?? ""
            unit: value.length > 1 ? qsTr("T") : ""
            note: view.rescue.hasWay ? view.rescue.offBow ?? "" : qsTr("no position")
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
            color: Style.tones[view.rescue.hasWay ? "accent" : "warning"]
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
            text: Bridge.ship.mode === "" ? qsTr("VHF CHANNEL 16: READ OUT SLOWLY") : qsTr("EXERCISE: DO NOT TRANSMIT")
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
