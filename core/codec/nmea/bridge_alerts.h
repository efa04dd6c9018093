#pragma once

#include "core/codec/nmea/sentence.h"
#include "core/geo/position.h"

#include <string>
#include <vector>

/// The sentences by which a bridge's instruments share alerts (IEC 61162-1).
namespace watchdeck::nmea {

/// Ours: an integrated navigation system.
inline constexpr std::string_view kTalker = "IN";

struct BridgeAlert {
    int id = 0;
    int instance = 0;
    int revision = 1;   ///< From 1 to 99.
    int escalation = 0; ///< From 0 to 9.
    char priority = 'A';
    char state = 'V';
    Time changedAt;
    std::string title;
    std::string text;
};

/// Both parts: the title, then the description.
[[nodiscard]] std::vector<std::string> encodeAlf(const BridgeAlert& alert, int sequence);
/// The list of all that are open, in as many parts as it takes.
[[nodiscard]] std::vector<std::string> encodeAlc(const std::vector<BridgeAlert>& alerts,
                                                 int sequence);
/// The older form, which knows an alert by its instance alone.
[[nodiscard]] std::string encodeAlr(const BridgeAlert& alert);
[[nodiscard]] std::string encodeWpl(Position position, std::string_view name);

/// An ACN sentence, or an ACK, which has no `id`.
struct AlertCommand {
    std::optional<int> id;
    int instance = 0;
    char command = 'A'; ///< Acknowledge, Q repeat, O transfer, S silence.
};

[[nodiscard]] std::optional<AlertCommand> readAlertCommand(const Fields& fields);
/// The refusal of an ACN.
[[nodiscard]] std::string encodeArc(const AlertCommand& refused, Time time);

} // namespace watchdeck::nmea
