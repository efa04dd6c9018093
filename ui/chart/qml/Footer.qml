import QtQuick
import Watchdeck.Chart

// The scale bar, the cursor's position and whose data this is.
Rectangle {
    id: footer

    height: Look.unit * 7
    color: Look.panel

    Shield {}

    Rectangle {
        width: parent.width
        height: 1
        color: Look.border
    }

    Rectangle {
        id: bar
        objectName: "scaleBar"
        x: Look.unit * 3
        anchors.verticalCenter: parent.verticalCenter
        width: Math.round(Chrome.scaleBarPx)
        height: Look.unit * 1.5
        color: Look.panel
        border.color: Look.text

        Rectangle {
            width: Math.round(parent.width / 2)
            height: parent.height
            color: Look.text
        }
    }

    Words {
        objectName: "scaleText"
        anchors.left: bar.right
        anchors.leftMargin: Look.unit * 2
        anchors.verticalCenter: parent.verticalCenter
        text: Chrome.scaleBarText
        font: Look.small
    }

    Row {
        id: readout

        // On a narrow chart it stands above the footer.
        readonly property bool raised: footer.width < Look.unit * 175

        x: raised ? Look.unit * 3 : Look.unit * 50
        y: Math.round((footer.height - height) / 2) - (raised ? footer.height : 0)
        spacing: Look.unit * 4

        Words { objectName: "cursor"; text: Chrome.cursorText; font: Look.mono }
        Words { objectName: "cursorRange"; text: Chrome.cursorRange; font: Look.mono }
    }

    Plate {
        z: -1
        x: readout.x - Look.unit * 2
        y: readout.y - Look.unit
        width: readout.width + Look.unit * 4
        height: readout.height + Look.unit * 2
        visible: readout.raised && Chrome.cursorText !== ""
    }

    Words {
        objectName: "credit"
        anchors.left: readout.raised ? parent.left : readout.right
        anchors.leftMargin: Look.unit * (readout.raised ? 50 : 4)
        anchors.right: warning.left
        anchors.rightMargin: Look.unit * 3
        anchors.verticalCenter: parent.verticalCenter
        horizontalAlignment: Text.AlignRight
        elide: Text.ElideRight
        text: Chrome.credit
        color: Look.faint
        font: Look.small
    }

    Words {
        id: warning
        anchors.right: parent.right
        anchors.rightMargin: Look.unit * 3
        anchors.verticalCenter: parent.verticalCenter
        text: qsTr("Not for navigation")
        font: Look.small
    }
}
