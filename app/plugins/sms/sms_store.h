#pragma once

#include "core/codec/sms/pdu.h"

#include <watchdeck/gateway.h>

#include <QCoreApplication>
#include <QElapsedTimer>

#include <map>

namespace watchdeck::plugin {

/// What lies in the modem's message store: it delivers each message once, joins those in parts,
/// and says which places may be freed.
class SmsStore {
    Q_DECLARE_TR_FUNCTIONS(SmsStore)

public:
    /// A part waits this long for the others.
    static constexpr qint64 kJoinWithinMs = 30'000;

    explicit SmsStore(GatewaySink& station)
        : m_station(station)
    {
    }

    /// All that the modem holds, as hexadecimal PDUs by their places.
    void update(const std::map<int, QByteArray>& listed);
    void settle(Receipt receipt, bool isStored);
    /// A place whose message is on disk. Each is given once for each update().
    [[nodiscard]] std::optional<int> takeFinished();
    void forget(int place) { m_entries.erase(place); }

private:
    struct Entry {
        QByteArray hex;
        Result<sms::Delivered> message;
        QElapsedTimer age;
        Receipt receipt = 0;
        bool isStored = false;
        bool isOffered = false; ///< For deletion.
        bool hasAlarmed = false;
    };

    void deliver(Entry& entry);
    [[nodiscard]] bool deliverJoined(const Entry& entry);
    [[nodiscard]] static Envelope envelopeOf(const Entry& entry, const std::string& data);

    GatewaySink& m_station;
    std::map<int, Entry> m_entries;
};

} // namespace watchdeck::plugin
