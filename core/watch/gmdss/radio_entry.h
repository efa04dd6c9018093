#pragma once

#include "core/base/language.h"
#include "core/watch/fact.h"

#include <fmt/format.h>

namespace watchdeck::gmdss {

/// A line of the radio log. It is both the officer's command and its fact, and never changes.
struct RadioEntry {
    static constexpr std::string_view kName = "radio_log";
    static constexpr std::string_view kKind = "radio_log";
    static constexpr std::size_t kMaxTextBytes = 4000;
    static constexpr std::size_t kMaxFieldBytes = 100;

    int number = 0;         ///< The watch gives it.
    std::optional<Time> at; ///< When it happened. The watch fills in the present.
    bool isLate = false;    ///< It was entered afterwards.
    std::string from;
    std::string to;
    std::string frequency;
    std::string text;
    std::optional<int> corrects;
    std::string by;      ///< The officer. Empty for what the watch wrote by itself.
    std::string subject; ///< The casualty that it is about.

    [[nodiscard]] LogLine describe() const
    {

        return {"radio", subject,
                say("No. {}{}{}{}{}{}: {}", number,
                    isLate && at ? say(" at {}", formatIsoTime(*at)) : "",
                    from.empty() ? "" : say(" from {}", from), to.empty() ? "" : say(" to {}", to),
                    frequency.empty() ? "" : say(" on {}", frequency),
                    corrects ? say(", correcting No. {}", *corrects) : "", text)};
    }

    static void fields(auto& self, auto& field)
    {
        field("number", self.number);
        field("at_t", self.at);
        field("late", self.isLate);
        field("from", self.from);
        field("to", self.to);
        field("frequency", self.frequency);
        field.required("text", self.text);
        field("corrects", self.corrects);
        field("by", self.by);
        field("subject", self.subject);
    }
};

} // namespace watchdeck::gmdss
