import QtQuick
import Watchdeck.Bridge

Sheet {
    title: Bridge.alerts.length > 0 ? qsTr("Alerts") : qsTr("No alerts")

    ListView {
        anchors.fill: parent
        clip: true
        spacing: Style.gap
        boundsBehavior: Flickable.StopAtBounds
        model: Bridge.alerts.length
        delegate: Banner {
            required property int index

            width: ListView.view.width
            height: Style.unit * 12.5
            closable: true
            alert: Bridge.alerts[index] ?? ({})
        }
    }
}
