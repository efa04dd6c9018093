#pragma once

#include "app/plugins/ble_scan/advertisement.h"

#include <QHash>
#include <QSet>
#include <QTimer>

#include <chrono>
#include <functional>

namespace watchdeck::plugin {

/// Remembers devices and paces their lines. A sighting that follows a line too soon is held back
/// and not dropped, since it may be the last that is ever heard of the device.
class Sightings {
public:
    struct Events {
        std::function<void(const QByteArray&)> line;
        /// The device's other properties are needed, through remember().
        std::function<void(const QString& address)> incomplete;
    };

    explicit Sightings(Events events);

    /// Takes properties that do not show the device to be there now.
    void remember(const QString& address, const QVariantMap& properties);
    void sight(const QString& address, const QVariantMap& properties);

private:
    using Clock = std::chrono::steady_clock;

    struct Device {
        Advertisement advertisement;
        Clock::time_point heard = Clock::time_point::min();
        Clock::time_point nextLine = Clock::time_point::min();
    };

    void forgetLeastRecent();
    /// False if the sighting has to wait.
    bool settle(const QString& address);

    Events m_events;
    QHash<QString, Device> m_devices;
    QSet<QString> m_held;
    QTimer m_release;
};

} // namespace watchdeck::plugin
