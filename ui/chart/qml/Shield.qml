import QtQuick

// Keeps the mouse from the chart beneath a control.
MouseArea {
    anchors.fill: parent
    acceptedButtons: Qt.AllButtons
    hoverEnabled: true
    cursorShape: Qt.ArrowCursor
}
