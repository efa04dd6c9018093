add_library(watchdeck_plugin_interface INTERFACE)
target_include_directories(watchdeck_plugin_interface INTERFACE include)
target_link_libraries(watchdeck_plugin_interface INTERFACE Qt6::Core)

watchdeck_library(watchdeck_plugin_network
    SOURCES common/acceptor.cpp common/network.cpp common/reachability.cpp
    PUBLIC watchdeck_plugin_interface Qt6::Network)
watchdeck_library(watchdeck_plugin_serial_line
    SOURCES common/at_channel.cpp common/serial_line.cpp
    PUBLIC watchdeck_plugin_interface Qt6::SerialPort)
watchdeck_library(watchdeck_plugin_bluez
    SOURCES common/adapter_watch.cpp common/bluez_bus.cpp common/side_thread.cpp
    PUBLIC watchdeck_plugin_interface Qt6::DBus)
watchdeck_library(watchdeck_plugin_beacon_radio
    SOURCES common/advertiser.cpp common/beacon_radio.cpp
    PUBLIC watchdeck_codec watchdeck_plugin_bluez)

pkg_check_modules(MicroHttpd REQUIRED IMPORTED_TARGET libmicrohttpd)
pkg_check_modules(PulseCore REQUIRED IMPORTED_TARGET libpulse)
pkg_check_modules(Libre IMPORTED_TARGET libre>=1.1 libre<2)

watchdeck_library(watchdeck_plugin_http SOURCES common/http_server.cpp
    PUBLIC watchdeck_plugin_network PkgConfig::MicroHttpd)
watchdeck_library(watchdeck_plugin_calls SOURCES common/call_identity.cpp
    PUBLIC watchdeck_plugin_network watchdeck_sip)
watchdeck_library(watchdeck_plugin_sound SOURCES common/sound_server.cpp
    PUBLIC watchdeck_base PkgConfig::PulseCore)
watchdeck_library(watchdeck_plugin_audio SOURCES common/audio_link.cpp
    PUBLIC watchdeck_plugin_interface watchdeck_plugin_sound watchdeck_receiver)
watchdeck_library(watchdeck_plugin_streams SOURCES tcp/tcp_links.cpp
    PUBLIC watchdeck_plugin_network)

add_library(watchdeck_plugin_translation OBJECT common/translation.cpp)
target_link_libraries(watchdeck_plugin_translation PUBLIC watchdeck_base Qt6::Core)

add_custom_target(watchdeck_plugins)

function(watchdeck_plugin type)
    set(target watchdeck_plugin_${type})
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES")
    add_library(${target} MODULE ${type}/${type}_plugin.cpp ${ARG_SOURCES})
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PRIVATE
        watchdeck_plugin_interface watchdeck_plugin_translation ${ARG_LIBRARIES})
    set_target_properties(${target} PROPERTIES
        PREFIX "" OUTPUT_NAME ${type} CXX_VISIBILITY_PRESET hidden
        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/watchdeck/plugins)
    add_dependencies(watchdeck_plugins ${target})
    install(TARGETS ${target} DESTINATION lib/watchdeck/plugins)
endfunction()

watchdeck_plugin(tcp LIBRARIES watchdeck_plugin_streams)
watchdeck_plugin(udp LIBRARIES watchdeck_plugin_network)
watchdeck_plugin(serial LIBRARIES watchdeck_plugin_serial_line)
watchdeck_plugin(file SOURCES file/followed_file.cpp)
watchdeck_plugin(folder SOURCES common/side_thread.cpp folder/ledger.cpp folder/scanner.cpp
    LIBRARIES watchdeck_codec)
watchdeck_plugin(positioning LIBRARIES Qt6::Positioning)
watchdeck_plugin(ble SOURCES ble/uart_client.cpp ble/uart_link.cpp
    LIBRARIES watchdeck_plugin_bluez Qt6::Bluetooth)
watchdeck_plugin(ble_scan SOURCES ble_scan/advertisement.cpp ble_scan/sightings.cpp
    LIBRARIES watchdeck_plugin_bluez)
watchdeck_plugin(ble_homing LIBRARIES watchdeck_plugin_beacon_radio)
watchdeck_plugin(iridium_directip
    SOURCES iridium_directip/mo_server.cpp iridium_directip/mt_sender.cpp
    LIBRARIES watchdeck_plugin_network watchdeck_codec)
watchdeck_plugin(iridium_modem SOURCES iridium_modem/modem_link.cpp
    LIBRARIES watchdeck_plugin_serial_line watchdeck_codec)
watchdeck_plugin(rockblock
    SOURCES rockblock/hook_form.cpp rockblock/hook_server.cpp rockblock/web_sender.cpp
    LIBRARIES watchdeck_plugin_http watchdeck_codec)
watchdeck_plugin(sms SOURCES sms/sms_link.cpp sms/sms_store.cpp
    LIBRARIES watchdeck_plugin_serial_line watchdeck_codec)
watchdeck_plugin(base_unit_serial LIBRARIES watchdeck_plugin_serial_line watchdeck_codec)
watchdeck_plugin(inmarsat_c SOURCES inmarsat_c/adapter_lines.cpp inmarsat_c/adapter_link.cpp
    LIBRARIES watchdeck_plugin_streams watchdeck_codec)
watchdeck_plugin(beacon_audio LIBRARIES watchdeck_plugin_audio)
watchdeck_plugin(dsc_audio LIBRARIES watchdeck_plugin_audio)
watchdeck_plugin(navtex_audio LIBRARIES watchdeck_plugin_audio)
watchdeck_plugin(ecall_http LIBRARIES watchdeck_plugin_calls watchdeck_plugin_http)
if(Libre_FOUND)
    pkg_check_modules(CallLibraries REQUIRED IMPORTED_TARGET libssl sndfile)
    set(sources call.cpp dialog.cpp exchange.cpp headset.cpp incoming_leg.cpp leg.cpp listeners.cpp
        loop.cpp message.cpp outgoing_leg.cpp recorder.cpp sip_link.cpp stack.cpp voice.cpp)
    list(TRANSFORM sources PREPEND ecall_sip/)
    watchdeck_plugin(ecall_sip SOURCES ${sources}
        LIBRARIES watchdeck_plugin_calls watchdeck_plugin_sound PkgConfig::Libre
            PkgConfig::CallLibraries)
    # The library was built with these, and its pkg-config file does not say so.
    target_compile_definitions(watchdeck_plugin_ecall_sip PRIVATE
        HAVE_INET6 HAVE_INTTYPES_H HAVE_STDBOOL_H USE_OPENSSL)
else()
    message(WARNING "The ecall-sip link is left out: it needs libre 1.1 (libre-dev), and later "
        "releases have another interface. See docs/ecall-sip.md.")
endif()

# The example is a project of its own. It is named here only so that the linters see it.
add_library(watchdeck_plugin_example OBJECT EXCLUDE_FROM_ALL example/repeater_plugin.cpp)
target_link_libraries(watchdeck_plugin_example PRIVATE watchdeck_plugin_interface)
