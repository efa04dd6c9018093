#pragma once

#include "core/base/time.h"
#include "core/codec/dsc/call.h"
#include "core/watch/alerts/alert.h"

#include <vector>

namespace watchdeck::gmdss {

enum class Band { Unknown, Vhf, Mf, Hf };

[[nodiscard]] constexpr Band bandOf(double khz)
{
    if (khz <= 0) {
        return Band::Unknown;
    }
    if (khz > 30'000) {
        return Band::Vhf;
    }
    return khz < 4000 ? Band::Mf : Band::Hf;
}

/// A DSC call, as the watch heard it.
struct HeardCall {
    static constexpr std::string_view kKind = "dsc";

    dsc::Call call;
    Time at;
    double khz = 0; ///< 0 if it is not known.
    std::string link;

    static void fields(auto& self, auto& field)
    {
        dsc::Call::fields(self.call, field);
        field("heard_t", self.at);
        field("khz", self.khz);
        field("link", self.link);
    }
};

/// Who did something, and when.
struct Mark {
    std::string what;
    Time at;
    std::string by;

    static void fields(auto& self, auto& field)
    {
        field("what", self.what);
        field("at_t", self.at);
        field("by", self.by);
    }
};

/// All that DSC has said about one vessel in distress.
struct Casualty {
    static constexpr std::string_view kKind = "dsc_casualty";
    static constexpr std::size_t kMaxRelayers = 16;

    /// Its MMSI. With none, `unknown` and the position or the relaying station.
    std::string key;
    AlertId alert = 0; ///< 0 if it has joined the alarm of a member of the crew.
    /// The best that is known, in the form of a call. It is what a reply copies.
    dsc::Call known;
    std::optional<Time> positionAt;
    double khz = 0;
    std::string link;
    Time firstAt;
    Time lastAt;
    int alerts = 0; ///< Heard from the casualty itself.
    std::optional<Time> lastAlertAt;
    std::vector<Mmsi> relayers;
    std::optional<Mark> acknowledged; ///< By DSC.
    std::optional<Time> cancelledAt;
    std::vector<Mark> steps;       ///< Of the procedure, done.
    std::optional<Time> timerEnds; ///< The next wait of the procedure to run out.
    std::optional<Time> closedAt;

    [[nodiscard]] const Mark* done(std::string_view step) const
    {
        for (const Mark& mark : steps) {
            if (mark.what == step) {
                return &mark;
            }
        }
        return nullptr;
    }

    static void fields(auto& self, auto& field)
    {
        field.required("key", self.key);
        field("alert_id", self.alert);
        field("known", self.known);
        field("position_t", self.positionAt);
        field("khz", self.khz);
        field("link", self.link);
        field("first_t", self.firstAt);
        field("last_t", self.lastAt);
        field("alerts", self.alerts);
        field("last_alert_t", self.lastAlertAt);
        field("relayers", self.relayers);
        field("acknowledged", self.acknowledged);
        field("cancelled_t", self.cancelledAt);
        field("steps", self.steps);
        field("timer_t", self.timerEnds);
        field("closed_t", self.closedAt);
    }
};

} // namespace watchdeck::gmdss
