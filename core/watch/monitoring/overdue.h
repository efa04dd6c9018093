#pragma once

#include "core/watch/monitoring/context.h"

namespace watchdeck {

/// The `overdue` alert's words and group, and what a failed gateway means for the fleet.
class Overdue {
public:
    static constexpr std::string_view kType = "overdue";

    explicit Overdue(const FleetContext& context);

    /// Raises the alert, or brings it up to date.
    void raise(const Unit& unit) const;
    void clear(const Unit& unit) const { m_context.alerts.clear(kType, unit.id); }

private:
    void gatewayChanged(const LinkFailure& failure) const;
    void nameUnheard(const std::string& link, const std::vector<const Unit*>& units) const;
    [[nodiscard]] std::string textFor(const Unit& unit) const;

    FleetContext m_context;
};

} // namespace watchdeck
