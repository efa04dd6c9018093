watchdeck_library(watchdeck_watch
    SOURCES
        incident.cpp watch.cpp
        alerts/alert_facts.cpp alerts/alerts.cpp
        beacons/beacons.cpp
        collision/approach.cpp collision/collision.cpp
        fences/fence_facts.cpp fences/fences.cpp
        links/link_health.cpp
        logbook/logbook.cpp
        mob/man_overboard.cpp
        radio/nmea_feed.cpp
        tracks/ais_rules.cpp tracks/own_ship.cpp tracks/track.cpp tracks/tracks.cpp
    PUBLIC watchdeck_codec)
