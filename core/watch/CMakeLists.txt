watchdeck_library(watchdeck_watch
    SOURCES
        incident.cpp incident_head.cpp watch.cpp
        alerts/alert_facts.cpp alerts/alerts.cpp
        beacons/beacons.cpp
        boat/boat.cpp boat/calls.cpp boat/context.cpp boat/mayday.cpp boat/own_unit.cpp
        boat/passage.cpp boat/recovery.cpp boat/remote_unit.cpp boat/unit_line.cpp
        boat/weather.cpp
        cases/case.cpp cases/cases.cpp cases/casework.cpp cases/checks.cpp cases/clerk.cpp
        cases/usual_procedures.cpp
        cases/helpers.cpp cases/intake.cpp cases/kinship.cpp cases/merging.cpp
        cases/opening.cpp cases/searching.cpp cases/situation.cpp cases/wording.cpp
        collision/approach.cpp collision/collision.cpp
        crew/buttons.cpp crew/crew.cpp crew/crew_warnings.cpp crew/enrolment.cpp
        crew/overboard.cpp crew/psd_feed.cpp crew/radios.cpp crew/silence_watch.cpp
        crew/tag_feed.cpp
        ecall/call_control.cpp ecall/casework.cpp ecall/centre.cpp ecall/dispatch_cap.cpp
        ecall/ecalls.cpp ecall/evidence.cpp ecall/intake.cpp ecall/keeper.cpp ecall/matching.cpp
        ecall/privacy.cpp ecall/session.cpp ecall/wording.cpp
        epirb/bulletin.cpp epirb/calls.cpp epirb/epirb_facts.cpp epirb/epirbs.cpp epirb/feeds.cpp
        epirb/joining.cpp epirb/merging.cpp epirb/reading.cpp epirb/wording.cpp
        fences/fence_facts.cpp fences/fences.cpp
        fleet/fleet.cpp fleet/vessel.cpp
        gmdss/calls.cpp gmdss/coast_list.cpp gmdss/context.cpp gmdss/copies.cpp
        gmdss/distress.cpp gmdss/duties.cpp gmdss/entries.cpp gmdss/equipment.cpp
        gmdss/feed.cpp gmdss/frequencies.cpp gmdss/inbox.cpp gmdss/look_up.cpp
        gmdss/notice.cpp gmdss/phrases.cpp gmdss/procedure.cpp gmdss/sea_areas.cpp
        gmdss/sending.cpp gmdss/store.cpp gmdss/warned_areas.cpp gmdss/wording.cpp
        homing/alarms.cpp homing/calls.cpp homing/context.cpp homing/feed.cpp homing/guidance.cpp
        homing/platform.cpp homing/plotter.cpp homing/store.cpp homing/talk.cpp
        links/link_health.cpp
        logbook/carry_over.cpp logbook/logbook.cpp
        mob/man_overboard.cpp
        monitoring/context.cpp monitoring/dossier.cpp monitoring/float_free.cpp
        monitoring/ladder.cpp monitoring/overdue.cpp monitoring/schedule.cpp
        monitoring/standing.cpp monitoring/unit_distress.cpp monitoring/unit_feed.cpp
        monitoring/unit_news.cpp monitoring/unit_orders.cpp monitoring/units.cpp
        monitoring/unit_crew.cpp monitoring/voyages.cpp monitoring/wearers.cpp
        notify/notifier.cpp
        outgoing/outgoing.cpp outgoing/post.cpp
        outputs/announcer.cpp outputs/cut_out.cpp outputs/signal_k.cpp
        radio/nmea_feed.cpp
        tracks/ais_rules.cpp tracks/own_ship.cpp tracks/track.cpp tracks/tracks.cpp
    PUBLIC watchdeck_homing watchdeck_search watchdeck_vessel
    PRIVATE watchdeck_cap)
