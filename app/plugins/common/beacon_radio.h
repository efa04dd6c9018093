#pragma once

#include "app/plugins/common/adapter_watch.h"
#include "app/plugins/common/advertiser.h"
#include "core/codec/homing/advert.h"

#include <QHash>

namespace watchdeck::plugin {

/// A Bluetooth adapter that hears and sends the adverts of search beacons. Other devices are
/// counted and not remembered, so that a crowd of them costs neither time nor room.
class BeaconRadio {
public:
    /// Those that have sent an advert. Past it, all are forgotten and met anew.
    static constexpr qsizetype kMaxSenders = 1024;
    /// Between two reports of the same bytes from one sender.
    static constexpr std::chrono::milliseconds kRepeatGap{150};

    struct Events {
        std::function<void(const homing::Advert&, std::optional<int> rssiDbm)> heard;
        /// Once a second while the scan runs.
        std::function<void()> healthy;
        std::function<void(const QString& cause)> down;
        /// As Advertiser reports.
        std::function<void(const QString& fault)> sending;
    };

    /// Reads `adapter`.
    BeaconRadio(const QVariantMap& settings, Events events);

    void start() { m_watch.start(); }
    void send(const homing::Advert& advert, std::chrono::milliseconds hold, bool leads = false);

    [[nodiscard]] QString name() const { return m_watch.name(); }
    [[nodiscard]] qint64 foreign() const { return m_foreign; }
    [[nodiscard]] qint64 malformed() const { return m_malformed; }

private:
    struct Sender {
        std::optional<int> rssiDbm;
        QByteArray bytes;
        std::chrono::steady_clock::time_point reportedAt;
    };

    void note(const QString& address, const QVariantMap& properties, AdapterWatch::Age age);

    Events m_events;
    QHash<QString, Sender> m_senders;
    qint64 m_foreign = 0;
    qint64 m_malformed = 0;
    Advertiser m_advertiser;
    AdapterWatch m_watch;
};

} // namespace watchdeck::plugin
