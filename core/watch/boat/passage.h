#pragma once

#include "core/watch/boat/base_station.h"
#include "core/watch/boat/commands.h"

namespace watchdeck {

/// At sea and in port, the persons on board, panic and texts; and the prompt on leaving harbour.
class Passage {
public:
    Passage(const BoatContext& context, BaseStation& unit);

private:
    [[nodiscard]] Result<void> go(bool atSea, std::optional<int> persons);
    [[nodiscard]] Result<void> count(int persons);
    [[nodiscard]] Result<void> sendText(const BridgeText& command);
    void watchHarbour(Position position);

    BoatContext m_context;
    BaseStation& m_unit;
};

} // namespace watchdeck
