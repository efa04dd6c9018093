#pragma once

#include "app/plugins/common/side_thread.h"

#include <QDBusMessage>

#include <functional>

namespace watchdeck::plugin {

namespace bluez {
inline constexpr const char* kAdapter = "org.bluez.Adapter1";
inline constexpr const char* kDevice = "org.bluez.Device1";
inline constexpr const char* kObjects = "org.freedesktop.DBus.ObjectManager";
inline constexpr const char* kProperties = "org.freedesktop.DBus.Properties";
} // namespace bluez

class BusConnection;

/// Calls to bluetoothd, and its signals, on a connection to the system bus that is made again when
/// it is lost. It is not shared, because BlueZ keeps one discovery session for each connection.
class BluezBus {
public:
    using Handler = std::function<void(const QDBusMessage&)>;

    /// `heard` is given InterfacesAdded, InterfacesRemoved, the PropertiesChanged of devices, and
    /// the NameOwnerChanged of bluetoothd.
    explicit BluezBus(Handler heard);

    /// Never waits. The answer may be an error, and none comes while the bus itself hangs.
    void call(const QString& path, const char* interface, const char* method,
              const QVariantList& arguments = {}, Handler answered = {});

private:
    SideThread m_thread; ///< Connecting and subscribing wait for the bus.
    BusConnection* m_connection;
};

} // namespace watchdeck::plugin
