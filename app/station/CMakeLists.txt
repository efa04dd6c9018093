pkg_check_modules(Zstd REQUIRED IMPORTED_TARGET libzstd)
pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(Pq REQUIRED IMPORTED_TARGET libpq>=14)

watchdeck_library(watchdeck_journal
    SOURCES journal/archive.cpp journal/journal_faults.cpp journal/journal_writer.cpp
        journal/members.cpp journal/payload.cpp journal/postgres.cpp journal/postgres_schema.cpp
        journal/postgres_store.cpp journal/postgres_url.cpp journal/schema.cpp journal/sql.cpp
        journal/sql_store.cpp journal/sqlite.cpp journal/sqlite_reader.cpp journal/sqlite_store.cpp
    PUBLIC watchdeck_watch Threads::Threads
    PRIVATE SQLite::SQLite3 PkgConfig::Pq PkgConfig::Zstd PkgConfig::Sodium)
set_target_properties(watchdeck_journal PROPERTIES AUTOMOC OFF)

watchdeck_library(watchdeck_station
    SOURCES dispatcher.cpp list_files.cpp notify_sender.cpp outbox.cpp promises.cpp quit_signals.cpp
        scratch_journal.cpp station.cpp station_loop.cpp station_turns.cpp
        centre/centre_carrying.cpp centre/centre_faults.cpp centre/centre_feed.cpp
        centre/centre_line.cpp centre/centre_traffic.cpp centre/late_mob.cpp centre/messenger.cpp
        centre/own_alerts.cpp centre/seat.cpp centre/spokesman.cpp centre/unsaved.cpp
        centre/unsaved_file.cpp
        feeds/feed.h feeds/live_feed.cpp feeds/marks.cpp
        feeds/recording.cpp feeds/steady_utc.cpp
        review/packed_fact.cpp review/review_feed.cpp review/review_index.cpp review/tape.cpp
    PUBLIC watchdeck_journal watchdeck_config watchdeck_fleet_csv watchdeck_io
    PRIVATE Qt6::Network)
target_compile_definitions(watchdeck_station PRIVATE WATCHDECK_VERSION="${PROJECT_VERSION}")

watchdeck_library(watchdeck_recordings
    SOURCES beacons/recording_folder.cpp beacons/recording_job.cpp beacons/recording_jobs.cpp
        beacons/recording_ledger.cpp
    PUBLIC watchdeck_station watchdeck_sigmf)

find_package(ZLIB REQUIRED)
watchdeck_library(watchdeck_incident
    SOURCES incident/attachments.cpp incident/case_stretch.cpp incident/enclosures.cpp incident/gaps.cpp
        incident/incident_export.cpp incident/incident_writer.cpp incident/journal_lines.cpp
        incident/stretch.cpp
    PUBLIC watchdeck_station
    PRIVATE watchdeck_anonymous ZLIB::ZLIB)
set_target_properties(watchdeck_incident PROPERTIES AUTOMOC OFF)
