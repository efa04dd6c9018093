find_package(pugixml REQUIRED)

watchdeck_library(watchdeck_sip
    SOURCES
        call_body.cpp caller.cpp control.cpp g711.cpp header.cpp jitter_buffer.cpp multipart.cpp
        pidf.cpp posted_msd.cpp refusal.cpp
    PUBLIC watchdeck_codec
    PRIVATE pugixml::pugixml)
