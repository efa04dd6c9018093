#pragma once

#include "core/watch/monitoring/context.h"

namespace watchdeck {

/// The `base-unit` protocol: drops what has come before, publishes the rest, and acknowledges.
class UnitFeed {
public:
    /// A time of sending further back than this is a wrong clock. Gateways retry for up to 6 days.
    static constexpr Duration kMaxDelay = 7 * 24h;
    /// The most that any Iridium modem sends.
    static constexpr std::size_t kMaxPayloadBytes = 1960;

    explicit UnitFeed(const FleetContext& context);

private:
    [[nodiscard]] Result<void> receive(const Frame& frame);
    [[nodiscard]] std::string senderOf(const Frame& frame) const;
    void acknowledge(const Unit& unit, base_unit::Heading heading, const std::string& link);

    FleetContext m_context;
};

} // namespace watchdeck
