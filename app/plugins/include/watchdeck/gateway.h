#pragma once

// The further interfaces of a link that carries whole messages to and from base units. They came
// with interface version 2, and are frozen like those of link_plugin.h. See docs/plugins.md.

#include <watchdeck/link_plugin.h>

#include <QDateTime>

#include <optional>

#define WATCHDECK_GATEWAY_PLUGIN_IID "org.watchdeck.GatewayPlugin/1"

namespace watchdeck::plugin {

/// What the station must know to choose a link for a message.
struct Bearer {
    enum class Addressing : int { Imei, Phone, Inmarsat };

    Addressing addressing = Addressing::Imei;
    double cost = 0;  ///< The cheapest is tried first.
    int capacity = 1; ///< How many parcels it takes at a time; 0 if it only receives.
    QString only;     ///< The one address that it reaches, if it does not reach all.
};

/// A message from a unit, and what the gateway knows of it.
struct Envelope {
    struct Estimate {
        double lat = 0;
        double lon = 0;
        double radiusKm = 0;
    };

    /// An IMEI, `+` and a number, or `C` and an Inmarsat-C number. Empty for what cannot be read:
    /// `failure` then says why, and the bytes are only put in the journal.
    QString from;
    QByteArray bytes;
    QDateTime sentAt;
    QString reference;                ///< The gateway's name for it, the same if it comes again.
    std::optional<int> counter;       ///< The modem's own number for it.
    std::optional<Estimate> estimate; ///< The network's, and no fix.
    std::optional<int> delivered;     ///< The `shortNumber` of a parcel that the unit fetched.
    QString failure;                  ///< Why the session failed.
};

/// A message to a unit.
struct Parcel {
    qint64 id = 0;
    int shortNumber = 0; ///< From 1 to 65535.
    QString to;
    QByteArray bytes;
};

enum class Outcome : int { Taken, TryAgain, Refused };

/// Never 0.
using Receipt = quint64;

/// The station's side, from LinkSink::extension(). Neither function calls the link back.
class GatewaySink {
public:
    static constexpr const char* kName = "org.watchdeck.GatewaySink/1";

    /// The message is never dropped, so take no more from the gateway while hasRoom() is false.
    virtual Receipt deliver(const Envelope& envelope) = 0;
    /// Once for each parcel, and within a bounded time.
    virtual void finish(qint64 id, Outcome outcome, const QString& detail) = 0;

protected:
    virtual ~GatewaySink() = default;
};

/// The link's side, from Link::extension().
class GatewayLink {
public:
    static constexpr const char* kName = "org.watchdeck.GatewayLink/1";

    /// A message is on disk, or could not be written. Nothing comes while the disk stalls.
    virtual void settle(Receipt receipt, bool isStored) = 0;
    /// May also be called while the link is Down, to see whether it is back.
    virtual void submit(const Parcel& parcel) = 0;

protected:
    virtual ~GatewayLink() = default;
};

/// Implemented beside LinkPlugin, and named in Q_INTERFACES.
class GatewayPlugin {
public:
    virtual ~GatewayPlugin() = default;

    [[nodiscard]] virtual Bearer bearer(const QVariantMap& settings) const = 0;
};

} // namespace watchdeck::plugin

Q_DECLARE_INTERFACE(watchdeck::plugin::GatewayPlugin, WATCHDECK_GATEWAY_PLUGIN_IID)
