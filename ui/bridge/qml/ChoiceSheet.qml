import QtQuick
import Watchdeck.Bridge

Sheet {
    title: Nav.question.title ?? ""

    Column {
        anchors.centerIn: parent
        width: Style.unit * 120
        spacing: Style.pad * 1.5

        Label {
            width: parent.width
            visible: text !== ""
            horizontalAlignment: Text.AlignHCenter
            fontSizeMode: Text.HorizontalFit
            text: Nav.question.subject ?? ""
            size: Style.figure
            strong: true
        }

        Label {
            width: parent.width
            visible: text !== ""
            horizontalAlignment: Text.AlignHCenter
            wrapMode: Text.Wrap
            text: Nav.question.detail ?? ""
            size: Style.large
        }

        Grid {
            anchors.horizontalCenter: parent.horizontalCenter
            columns: Nav.question.choices?.length > 1 ? 2 : 1
            spacing: Style.pad

            Repeater {
                model: Nav.question.choices?.length ?? 0

                Key {
                    required property int index
                    readonly property var choice: Nav.question.choices[index] ?? ({})

                    objectName: "choice" + index
                    width: Style.unit * 56
                    height: Style.unit * 12
                    text: choice.text ?? ""
                    size: Style.large
                    fill: choice.tone ?? ""
                    onActivated: choice.command ? Nav.send(choice.command, choice.fields ?? {}, "") : choice.run()
                }
            }
        }
    }
}
