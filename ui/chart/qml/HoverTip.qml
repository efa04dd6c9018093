import QtQuick
import Watchdeck.Chart

Plate {
    id: tip

    readonly property real reach: Look.unit * 5

    x: Chrome.tipAt.x + reach + width < parent.width ? Math.round(Chrome.tipAt.x + reach)
                                                     : Math.round(Chrome.tipAt.x - reach - width)
    y: Chrome.tipAt.y + reach + height < parent.height ? Math.round(Chrome.tipAt.y + reach)
                                                       : Math.round(Chrome.tipAt.y - reach - height)
    width: lines.width + Look.unit * 5
    height: lines.height + Look.unit * 4
    visible: Chrome.tipDetail !== ""

    Column {
        id: lines
        anchors.centerIn: parent
        spacing: Look.unit / 2

        Words {
            objectName: "tipTitle"
            width: Math.min(implicitWidth, Look.unit * 70)
            elide: Text.ElideRight
            text: Chrome.tipTitle
            font: Look.strong
        }
        Words { objectName: "tipDetail"; text: Chrome.tipDetail; font: Look.small; lineHeight: 1.15 }
    }
}
