#pragma once

#include "core/codec/ais/mmsi.h"

#include <vector>

namespace watchdeck::gmdss {

/// `Coast station, United Kingdom`.
[[nodiscard]] std::string describe(Mmsi mmsi);
/// What the radio tables say of an MMSI, a channel, a frequency or a word: a line for each answer.
[[nodiscard]] std::vector<std::string> lookUp(std::string_view query);

} // namespace watchdeck::gmdss
