find_package(CLI11 REQUIRED)

add_executable(watchdeck-cli
    background_writer.cpp
    beacon.cpp
    bearing.cpp
    command_reader.cpp
    decode.cpp
    decode_base_unit.cpp
    decode_beacon406.cpp
    decode_gmdss.cpp
    decode_msd.cpp
    decode_nmea.cpp
    decode_recording.cpp
    decode_sbd.cpp
    decode_sit185.cpp
    doctor/doctor.cpp
    doctor/links.cpp
    doctor/machine.cpp
    export.cpp
    exercise.cpp
    fact_json.cpp
    journal.cpp
    keeping.cpp
    live_output.cpp
    locate.cpp
    metrics/metrics_server.cpp
    metrics/vitals.cpp
    output.cpp
    record_writer.cpp
    replay.cpp
    serve.cpp
    simulate.cpp
    simulate_beacon.cpp
    simulate_gateway.cpp
    main.cpp)
target_compile_definitions(watchdeck-cli PRIVATE WATCHDECK_VERSION="${PROJECT_VERSION}")
target_link_libraries(watchdeck-cli PRIVATE
    CLI11::CLI11
    Qt6::Network
    SQLite::SQLite3
    watchdeck_burst_generator
    watchdeck_codec
    watchdeck_course
    watchdeck_homing
    watchdeck_incident
    watchdeck_meosar
    watchdeck_plugin_beacon_radio
    watchdeck_plugin_http
    watchdeck_receiver
    watchdeck_recordings
    watchdeck_sample_file
    watchdeck_sigmf
    watchdeck_simulation
    watchdeck_sound_output
    watchdeck_station
    watchdeck_vehicle_registry)
# The command line is parsed once, and optimising the parser triples the time to build it.
# It stands last, since the linker keeps the first copy of each library template that it meets.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
