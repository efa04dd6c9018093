#pragma once

#include "core/watch/gmdss/context.h"
#include "core/watch/gmdss/phrases.h"

namespace watchdeck::gmdss {

struct Step {
    std::string_view key;
    std::string text;
    /// A wait: the step is not to be taken before then. That of `listen` is the step itself.
    std::optional<Time> notBefore;
    std::optional<Time> dueBy;
    std::optional<Sending> sends;
    std::optional<Phrase> words;
    std::optional<Mark> done;
};

/// What to do about a DSC alert: IMO MSC.1/Circ.1657 and ITU-R M.541.
struct Procedure {
    static constexpr Duration kListenFor = 5min;
    static constexpr Duration kCoastWait = 1min;
    static constexpr Duration kCoastLimit = 165s;

    std::string title;   ///< `Ship, alert on VHF, in sea area A1`.
    std::string caution; ///< What must not be done.
    std::vector<Step> steps;

    /// The first that is not done. Null if there is none.
    [[nodiscard]] const Step* next() const;
    /// When the next of its timers runs out after `now`.
    [[nodiscard]] std::optional<Time> timerAfter(Time now) const;
};

[[nodiscard]] Procedure procedureFor(const Casualty& casualty, const Knowledge& knowledge,
                                     Time now);

} // namespace watchdeck::gmdss
