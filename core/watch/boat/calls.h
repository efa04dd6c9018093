#pragma once

#include "core/watch/boat/base_station.h"

namespace watchdeck {

/// Keeps the base unit's calls to the shore in step with the alarms on board.
class Calls {
public:
    /// A casualty that has moved this far is reported again. Each report is paid for.
    static constexpr double kMovedM = 100;

    Calls(const BoatContext& context, BaseStation& unit);

private:
    void settle();
    void open(const Alert& alert);
    /// For a mark. Empty if every number already tells of someone in the water.
    [[nodiscard]] std::optional<int> numberToBorrow() const;
    [[nodiscard]] Call brought(Call call, const Alert& alert) const;

    BoatContext m_context;
    BaseStation& m_unit;
};

} // namespace watchdeck
