#pragma once

#include "core/watch/gmdss/context.h"

namespace watchdeck::gmdss {

/// `Distress relay`, `Urgency call`, `Position request`.
[[nodiscard]] std::string kindWords(const dsc::Call& call);
/// What it says beyond its kind and its sender.
[[nodiscard]] std::string contentWords(const dsc::Call& call, const Knowledge& knowledge);
/// `All ships`, or whoever was called. Empty if the radio did not say.
[[nodiscard]] std::string addresseeWords(const dsc::Call& call, const Knowledge& knowledge);
[[nodiscard]] RadioEntry entryOf(const dsc::Call& call, double khz, const Knowledge& knowledge);
/// The text of a casualty's alert.
[[nodiscard]] std::string storyOf(const Casualty& casualty, const Knowledge& knowledge);

} // namespace watchdeck::gmdss
