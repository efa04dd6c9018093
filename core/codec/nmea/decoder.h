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

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace watchdeck::nmea
