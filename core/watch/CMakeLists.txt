watchdeck_library(watchdeck_watch
    SOURCES
        incident.cpp watch.cpp
        alerts/alert_facts.cpp alerts/alerts.cpp
        beacons/beacons.cpp
        collision/approach.cpp collision/collision.cpp
        fences/fence_facts.cpp fences/fences.cpp
        fleet/fleet.cpp fleet/vessel.cpp
        links/link_health.cpp
        logbook/logbook.cpp
        mob/man_overboard.cpp
        monitoring/context.cpp monitoring/dossier.cpp monitoring/float_free.cpp
        monitoring/ladder.cpp monitoring/overdue.cpp monitoring/schedule.cpp
        monitoring/standing.cpp monitoring/unit_distress.cpp monitoring/unit_feed.cpp
        monitoring/unit_news.cpp monitoring/unit_orders.cpp monitoring/units.cpp
        monitoring/voyages.cpp
        outgoing/outgoing.cpp outgoing/post.cpp
        radio/nmea_feed.cpp
        tracks/ais_rules.cpp tracks/own_ship.cpp tracks/track.cpp tracks/tracks.cpp
    PUBLIC watchdeck_codec)
