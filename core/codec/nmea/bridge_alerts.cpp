#include "core/codec/nmea/bridge_alerts.h"

#include "core/base/text.h"
#include "core/codec/nmea/encoder.h"

#include <algorithm>

namespace watchdeck::nmea {

namespace {

/// With `*hh` and the line end, a sentence has at most 82 characters.
constexpr std::size_t kMaxBody = 77;
constexpr std::size_t kTitleLength = 16;
constexpr std::size_t kAlertsInList = 3;
/// Alert numbers from 10000 are a maker's own, and go with its code.
constexpr std::string_view kMaker = "WDK";

/// Adds as much of the text as fits, with reserved characters as `^hh`.
std::string withText(std::string body, std::string_view text)
{
    for (const char c : text) {
        const bool isPlain =
            c >= ' ' && c < '~' && std::string_view("$*,!\\^").find(c) == std::string_view::npos;
        const std::string written =
            isPlain ? std::string(1, c) : fmt::format("^{:02X}", static_cast<std::uint8_t>(c));
        if (body.size() + written.size() > kMaxBody) {
            break;
        }
        body += written;
    }
    return sentence(body);
}

std::optional<int> numberIn(std::string_view field)
{
    return isDigits(field) && field.size() <= 7
               ? std::optional(static_cast<int>(parseInteger(field).value_or(0)))
               : std::nullopt;
}

} // namespace

std::vector<std::string> encodeAlf(const BridgeAlert& alert, int sequence)
{
    const std::string names = fmt::format("{},{},{},{},{},", kMaker, alert.id, alert.instance,
                                          alert.revision, alert.escalation);
    return {
        withText(fmt::format("${}ALF,2,1,{},{},B,{},{},{}", kTalker, sequence % 10,
                             timeField(alert.changedAt), alert.priority, alert.state, names),
                 std::string_view(alert.title).substr(0, kTitleLength)),
        withText(fmt::format("${}ALF,2,2,{},,,,,{}", kTalker, sequence % 10, names), alert.text)};
}

std::vector<std::string> encodeAlc(const std::vector<BridgeAlert>& alerts, int sequence)
{
    const std::size_t parts =
        std::max<std::size_t>((alerts.size() + kAlertsInList - 1) / kAlertsInList, 1);
    std::vector<std::string> sentences;
    for (std::size_t part = 0; part < parts; ++part) {
        const std::size_t first = part * kAlertsInList;
        const std::size_t last = std::min(first + kAlertsInList, alerts.size());
        std::string body = fmt::format("${}ALC,{:02},{:02},{:02},{}", kTalker, parts, part + 1,
                                       sequence % 100, last - first);
        for (std::size_t at = first; at < last; ++at) {
            body += fmt::format(",{},{},{},{}", kMaker, alerts[at].id, alerts[at].instance,
                                alerts[at].revision);
        }
        sentences.push_back(sentence(body));
    }
    return sentences;
}

std::string encodeAlr(const BridgeAlert& alert)
{
    const bool isActive = alert.state != 'N' && alert.state != 'U';
    const bool isAcknowledged = alert.state == 'A' || alert.state == 'O' || alert.state == 'N';
    return withText(fmt::format("${}ALR,{},{:03},{},{},", kTalker, timeField(alert.changedAt),
                                alert.instance, isActive ? 'A' : 'V', isAcknowledged ? 'A' : 'V'),
                    alert.text);
}

std::string encodeWpl(Position position, std::string_view name)
{
    return withText(fmt::format("${}WPL,{},", kTalker, positionFields(position)), name);
}

std::optional<AlertCommand> readAlertCommand(const Fields& fields)
{
    if (const auto number = numberIn(fields[1]); number && fields.kind() == "ACK") {
        return AlertCommand{.instance = *number};
    }
    const auto id = numberIn(fields[3]);
    // An empty maker with number 0 means everyone's alerts.
    const bool isOurs = fields[2] == kMaker || (fields[2].empty() && id == 0);
    if (fields.kind() != "ACN" || !id || !isOurs || fields[5].size() != 1 || fields[6] != "C") {
        return std::nullopt;
    }
    return AlertCommand{id, numberIn(fields[4]).value_or(0), fields[5].front()};
}

std::string encodeArc(const AlertCommand& refused, Time time)
{
    return withText(fmt::format("${}ARC,{},{},{},{},", kTalker, timeField(time), kMaker,
                                refused.id.value_or(0), refused.instance),
                    std::string(1, refused.command));
}

} // namespace watchdeck::nmea
