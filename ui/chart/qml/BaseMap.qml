import QtQuick
import QtLocation
import QtPositioning
import Watchdeck.Chart

// Tiles from the one source that the user named. The chart moves it; it takes no input itself.
Map {
    id: map

    // The plugin starts on a public street map. With no size it asks for no tile, so it gets one
    // only after the user's source has been chosen.
    property bool usable: false

    function align(): void {
        if (usable && Chrome.mapShown) {
            // The map limits its centre by its size and zoom, so those come first.
            width = parent ? parent.width : 0
            height = parent ? parent.height : 0
            zoomLevel = Chrome.mapZoom
            center = QtPositioning.coordinate(Chrome.mapLat, Chrome.mapLon)
        }
    }

    width: 0
    height: 0
    color: "transparent"
    copyrightsVisible: false

    plugin: Plugin {
        name: "osm"

        PluginParameter { name: "osm.useragent"; value: "Watchdeck" }
        PluginParameter { name: "osm.mapping.providersrepository.disabled"; value: true }
        PluginParameter { name: "osm.mapping.custom.host"; value: Chrome.mapHost }
        PluginParameter { name: "osm.mapping.cache.directory"; value: Chrome.mapCache }
        PluginParameter { name: "osm.mapping.prefetching_style"; value: "NoPrefetching" }
    }

    Component.onCompleted: {
        for (let index = 0; index < supportedMapTypes.length; ++index) {
            if (supportedMapTypes[index].style === MapType.CustomMap) {
                activeMapType = supportedMapTypes[index]
                usable = true
            }
        }
        Chrome.changed.connect(map.align)
    }
    Component.onDestruction: Chrome.changed.disconnect(map.align)
}
