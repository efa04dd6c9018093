#pragma once

#include "core/base/language.h"
#include "core/watch/gmdss/context.h"

namespace watchdeck::gmdss {

enum class Phrase { Mayday, Received, Relay, Silence, SilenceEnds, Urgency, Safety, Cancel };

inline constexpr std::array<std::string_view, 8> kPhraseNames{
    "MAYDAY",          "RECEIVED MAYDAY", "MAYDAY RELAY", "SEELONCE MAYDAY",
    "SEELONCE FEENEE", "PAN PAN",         "SECURITE",     phrase("Cancel a false alert")};

/// What fills a phrase. What is not known leaves a prompt in brackets.
struct Spoken {
    Party own;
    Party casualty;
    std::optional<Position> position; ///< Of the casualty, or our own where we are the subject.
    std::string utc;                  ///< Of that position.
    std::string nature;
    std::optional<int> persons;
    std::string message; ///< The help wanted, or the text of an urgency or safety message.
    Time now;
    std::optional<Time> alertAt;
};

/// What can be said of the subject of an alert that did not come by DSC.
[[nodiscard]] Casualty casualtyFrom(const Alert& alert, const Knowledge& knowledge);
/// `casualty` may be null.
[[nodiscard]] Spoken spokenFor(Phrase phrase, const Casualty* casualty, const Knowledge& knowledge,
                               Time now);
/// The words of the Radio Regulations, articles 32 and 33, a line at a time.
[[nodiscard]] std::vector<std::string> wordsOf(Phrase phrase, const Spoken& spoken);
/// `MB2` is `Mike Bravo Two`.
[[nodiscard]] std::string spelt(std::string_view text);

} // namespace watchdeck::gmdss
