watchdeck_library(watchdeck_codec
    SOURCES
        ais/bits.cpp ais/decoder.cpp ais/encoder.cpp ais/flags.cpp ais/link_management.cpp
        ais/mmsi.cpp ais/names.cpp
        base_unit/crew_note.cpp base_unit/message.cpp
        beacon406/bch.cpp beacon406/bit_fields.cpp beacon406/encoder.cpp
        beacon406/first_generation.cpp beacon406/location_protocols.cpp beacon406/message.cpp
        beacon406/pasted_hex.cpp beacon406/second_generation.cpp beacon406/user_protocols.cpp
        beacon406/words.cpp
        ble/sighting.cpp
        dsc/call.cpp dsc/sentences.cpp dsc/symbols.cpp
        ecall/call_line.cpp ecall/msd.cpp ecall/msd_decoder.cpp ecall/msd_encoder.cpp
        ecall/vin.cpp
        homing/advert.cpp homing/locator.cpp homing/short_text.cpp
        msi/coordinates.cpp msi/egc_header.cpp msi/message.cpp msi/places.cpp msi/references.cpp
        msi/sentence_reader.cpp msi/text_reader.cpp msi/words.cpp
        nmea/annotations.cpp nmea/assembler.cpp nmea/bridge_alerts.cpp nmea/decoder.cpp
        nmea/encoder.cpp nmea/log_timer.cpp nmea/own_ship.cpp nmea/radio_reader.cpp
        nmea/sentence.cpp nmea/urgency.cpp
        sbd/direct_ip.cpp
        sit185/parser.cpp sit185/phrases.cpp sit185/plain_text.cpp sit185/writer.cpp
        sms/pdu.cpp
        wire/packet.cpp
    PUBLIC watchdeck_geo)
