#pragma once

// The control block of RFC 8147.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace watchdeck::sip {

/// What the other side's control block tells us.
struct Control {
    struct Refusal {
        std::string action;
        std::string reason; ///< With its details, if it gave any.
    };

    std::optional<bool> received; ///< Of an MSD that we sent.
    bool asksForMsd = false;
    std::vector<Refusal> refusals;
};

/// A damaged document gives what stands before the damage.
[[nodiscard]] Control readControl(std::string_view xml);

[[nodiscard]] std::string writeAck(std::string_view contentId, bool isReceived);
[[nodiscard]] std::string writeMsdRequest();

} // namespace watchdeck::sip
