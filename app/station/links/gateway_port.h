#pragma once

#include "core/watch/input.h"

#include <watchdeck/documents.h>

#include <functional>
#include <set>

namespace watchdeck {

/// The station's end of a gateway link. It sees to it that each parcel has exactly one outcome.
class GatewayPort : public plugin::GatewaySink, public plugin::DocumentSink {
public:
    static constexpr qsizetype kMaxBytes = 4096;

    struct Events {
        /// Its `link` is not filled in, nor is a document's `protocol`.
        std::function<void(Frame)> received;
        std::function<void(qint64 id, plugin::Outcome, const QString& detail)> finished;
    };

    explicit GatewayPort(Events events)
        : m_events(std::move(events))
    {
    }

    /// Null when the link goes: what it was sending is then to be tried again.
    void attach(plugin::Link* link);
    void submit(const plugin::Parcel& parcel);
    /// Ignores a receipt that is not its own.
    void settle(plugin::Receipt receipt, bool isStored);

    plugin::Receipt deliver(const plugin::Envelope& envelope) override;
    void finish(qint64 id, plugin::Outcome outcome, const QString& detail) override;
    plugin::Receipt deliverDocument(const QString& name, const QByteArray& bytes,
                                    const QString& failure) override;

private:
    [[nodiscard]] plugin::Receipt newReceipt();

    Events m_events;
    plugin::GatewayLink* m_link = nullptr;
    std::set<qint64> m_parcels;
    std::set<plugin::Receipt> m_receipts;
};

} // namespace watchdeck
