watchdeck_library(watchdeck_anonymous
    SOURCES ais_payload.cpp anonymiser.cpp beacon_code.cpp device_messages.cpp frames.cpp
        free_text.cpp members.cpp sentences.cpp stand_ins.cpp vehicle_data.cpp words.cpp
    PUBLIC watchdeck_watch)
