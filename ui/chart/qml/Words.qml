import QtQuick
import Watchdeck.Chart

// Always plain text: much of it comes from feeds.
Text {
    textFormat: Text.PlainText
    color: Look.text
    font: Look.body
}
