#pragma once

#include "core/watch/fact.h"
#include "core/watch/gmdss/casualty.h"

namespace watchdeck::gmdss {

/// `Date` is a day by which something must be replaced.
enum class Period { Daily, Weekly, Monthly, Date };

constexpr auto enumNames(Period)
{
    return std::to_array<std::string_view>({"daily", "weekly", "monthly", "date"});
}

/// A test that comes round, or a date on a battery or a release. It is both a command and its fact.
struct Duty {
    static constexpr std::string_view kName = "set_radio_duty";
    static constexpr std::string_view kKind = "radio_duty";
    static constexpr std::size_t kMost = 200;
    /// How long before a date it comes up.
    static constexpr Duration kNotice = 30 * 24h;

    enum class Stage { Waiting, Due, Expired };

    int id = 0; ///< 0 adds one.
    std::string name;
    Period period = Period::Daily;
    std::optional<Time> dueAt;
    int stage = 0;            ///< The `Stage` of which the watch has given notice.
    std::optional<Mark> last; ///< Its last signing off, with the result.
    bool hasFailed = false;

    [[nodiscard]] bool isDue() const { return stage != static_cast<int>(Stage::Waiting); }
    [[nodiscard]] bool isExpired() const { return stage == static_cast<int>(Stage::Expired); }

    [[nodiscard]] std::optional<Time> nextStageAt() const
    {
        if (!dueAt || isExpired() || (isDue() && period != Period::Date)) {
            return std::nullopt;
        }
        return period == Period::Date && !isDue() ? *dueAt - kNotice : *dueAt;
    }

    /// Its name as shown. That of a standard test is stored in English, and translated here.
    [[nodiscard]] std::string label() const;

    static void fields(auto& self, auto& field)
    {
        field("duty", self.id);
        field.required("name", self.name);
        field("period", self.period);
        field("due_t", self.dueAt);
        field("stage", self.stage);
        field("last", self.last);
        field("failed", self.hasFailed);
    }
};

} // namespace watchdeck::gmdss
