#pragma once

#include "core/base/result.h"
#include "core/codec/nmea/report.h"

#include <memory>
#include <string_view>
#include <vector>

namespace watchdeck::nmea {

/// Turns lines into reports, joining the parts of AIS messages.
class Decoder {
public:
    Decoder();
    ~Decoder();

    /// Appends what the line completes: nothing for a blank line or an early part, and more than
    /// one report if sentences ran together. A damaged line gives an error, and may still give the
    /// whole sentences that it held. Parts are joined only within one `feed`, and are forgotten
    /// 10 s after `now`.
    [[nodiscard]] Result<void> decode(std::string_view line, std::string_view feed, Time now,
                                      std::vector<Report>& reports);

    /// The time logged on the last line, even if that line completed nothing.
    [[nodiscard]] std::optional<Time> lineTime() const;

    /// Gives up on every message that still lacks a part.
    void finish();
    /// The messages given up since the last call, each as the number of its first line, counting
    /// calls of decode() from 1. At most 1,024 are remembered.
    [[nodiscard]] std::vector<std::size_t> takeAbandoned();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace watchdeck::nmea
