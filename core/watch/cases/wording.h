#pragma once

#include "core/watch/alerts/alert.h"
#include "core/watch/cases/case.h"

namespace watchdeck {
class Watch;
}

namespace watchdeck::cases {

[[nodiscard]] std::string wordsOf(Phase phase);
[[nodiscard]] std::string wordsOf(Outcome outcome);
[[nodiscard]] std::string wordsOf(Fate fate);
[[nodiscard]] std::string wordsOf(search::Craft craft);
/// `alert phase`, for the middle of a sentence.
[[nodiscard]] std::string phaseWords(Phase phase);
/// The name, or how many they are.
[[nodiscard]] std::string wordsOf(const Person& person);
/// The name, with MMSI and call sign.
[[nodiscard]] std::string wordsOf(const RescueUnit& unit);
[[nodiscard]] std::string wordsOf(const search::Start& start);
/// `from 030° 15 kn, then from 020° 10 kn at 03:30Z`, or the forecast's value at that time.
[[nodiscard]] std::string wordsOf(const Case& whole, search::Medium medium, Time time);
/// Wind, current, sea, visibility and the water, as far as they are known.
[[nodiscard]] std::string weatherWords(const Case& whole, Time time);
/// `2 at risk, 1 rescued`, or that it is not known.
[[nodiscard]] std::string personsWords(const Record& record);
/// Its phase, or how it ended.
[[nodiscard]] std::string standingWords(const Record& record);

/// How an alert of a case stands, in lower case.
[[nodiscard]] std::string linkStateWords(AlertState state);
/// The texts that are not empty.
[[nodiscard]] std::string joined(const std::vector<std::string>& texts, std::string_view separator);

/// What the next officer must know.
[[nodiscard]] std::string handOverSummary(const Watch& watch, Time now);

} // namespace watchdeck::cases
