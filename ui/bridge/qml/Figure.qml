import QtQuick
import Watchdeck.Bridge

// One figure, to be read from the wheel.
Card {
    id: figure

    property string title: ""
    property string value: ""
    property string unit: ""
    property string note: ""

    Label {
        id: caption
        x: Style.pad
        y: Style.gap
        text: figure.title
        size: Style.small
        strong: true
        color: Style.tones.faint
    }

    Label {
        anchors.right: parent.right
        anchors.rightMargin: Style.pad
        anchors.baseline: caption.baseline
        text: figure.note
        strong: true
    }

    Label {
        id: number
        x: Style.pad
        anchors.top: caption.bottom
        anchors.bottom: parent.bottom
        width: parent.width - Style.pad * 2 - unitLabel.width
        elide: Text.ElideNone
        fontSizeMode: Text.HorizontalFit
        text: figure.value
        size: Math.min(Style.huge, height * 0.94)
        font.weight: Font.Bold
    }

    Label {
        id: unitLabel
        x: number.x + number.contentWidth + Style.gap
        anchors.bottom: parent.bottom
        anchors.bottomMargin: number.height * 0.14
        text: figure.unit
        size: Style.figure
        strong: true
    }
}
