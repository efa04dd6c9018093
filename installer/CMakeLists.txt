# What `cmake --install` and the .deb hold. The folders are fixed, since the programs look for their
# plugins in ../lib/watchdeck/plugins.
install(TARGETS watchdeck watchdeck-cli DESTINATION bin)
install(FILES files/watchdeck.desktop DESTINATION share/applications)
install(FILES ../resources/icons/watchdeck.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES files/watchdeck.service DESTINATION lib/systemd/system)
install(FILES files/sysusers.conf DESTINATION lib/sysusers.d RENAME watchdeck.conf)
install(FILES files/watchdeck.toml DESTINATION share/watchdeck)
install(DIRECTORY ../app/plugins/example/ DESTINATION share/watchdeck/example-plugin)
install(DIRECTORY ../docs DESTINATION share/doc/watchdeck)
install(FILES ../README.md ../LICENSE files/copyright DESTINATION share/doc/watchdeck)

install(CODE "
    set(CLI \"$<TARGET_FILE:watchdeck-cli>\")
    set(VERSION ${PROJECT_VERSION})
    set(OUTPUT \"${CMAKE_CURRENT_BINARY_DIR}/man\")
    include(\"${CMAKE_CURRENT_SOURCE_DIR}/manual_pages.cmake\")")
install(DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/man DESTINATION share
    FILES_MATCHING PATTERN *.gz)

include(CMakePackageConfigHelpers)
configure_package_config_file(files/WatchdeckConfig.cmake.in WatchdeckConfig.cmake
    INSTALL_DESTINATION lib/cmake/Watchdeck)
# The plugin interface is frozen, so any later release will do.
write_basic_package_version_file(WatchdeckConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/WatchdeckConfig.cmake
    ${CMAKE_CURRENT_BINARY_DIR}/WatchdeckConfigVersion.cmake DESTINATION lib/cmake/Watchdeck)
install(DIRECTORY ../app/plugins/include/watchdeck DESTINATION include)

# dpkg-shlibdeps finds the libraries that are linked. What is loaded later is in packages.txt.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS packages.txt)
file(READ packages.txt listed)
string(REGEX REPLACE ".*# Loaded at run time[^\n]*" "" listed "${listed}")
string(REGEX MATCHALL "[^\n]+" listed "${listed}")
set(loaded "")
foreach(name ${listed})
    set(status installed)
    if(name MATCHES "^\\?(.*)")
        set(name ${CMAKE_MATCH_1})
        set(status "")
        execute_process(COMMAND dpkg-query -W -f "\${db:Status-Status}" ${name}
            OUTPUT_VARIABLE status ERROR_QUIET)
    endif()
    if(status STREQUAL "installed")
        list(APPEND loaded ${name})
    endif()
endforeach()
list(JOIN loaded ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME watchdeck)
set(CPACK_PACKAGE_CONTACT "The Watchdeck project <maintainers@watchdeck.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "search-and-rescue console")
set(CPACK_PACKAGE_DESCRIPTION
"Watchdeck puts AIS traffic, a monitored fleet and every call for help that it
hears on one offline chart and one alert list, for a watch ashore or a bridge.
It is not type-approved equipment, and its chart is not for navigation.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION comm)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, pipewire-pulse | pulseaudio")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bluez, cmake, qt6-base-dev")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA
    ${CMAKE_CURRENT_SOURCE_DIR}/debian/postinst ${CMAKE_CURRENT_SOURCE_DIR}/debian/prerm)
include(CPack)
