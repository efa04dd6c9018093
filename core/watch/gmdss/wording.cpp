#include "core/watch/gmdss/wording.h"

#include "core/base/language.h"
#include "core/watch/gmdss/frequencies.h"

#include <fmt/ranges.h>

namespace watchdeck::gmdss {

namespace {

std::string placeWords(const dsc::Call& call)
{
    if (call.position) {
        const std::string place = formatPosition(*call.position);
        return call.utc.empty() ? place : say("{} at {} UTC", place, call.utc);
    }
    return call.badPosition.empty() ? say("no position")
                                    : say("an impossible position, {}", call.badPosition);
}

} // namespace

std::string kindWords(const dsc::Call& call)
{
    constexpr auto kinds = std::to_array<std::string_view>(
        {phrase("Distress alert"), phrase("Distress acknowledgement"), phrase("Distress relay"),
         phrase("Relay acknowledgement"), phrase("Distress self-cancel")});
    constexpr auto categories =
        std::to_array<std::string_view>({phrase("Routine call"), phrase("Safety call"),
                                         phrase("Urgency call"), phrase("Distress call")});
    if (call.isAboutDistress()) {
        return translated(kinds.at(static_cast<std::size_t>(call.kind)));
    }
    if (call.kind == dsc::Kind::Position) {
        return call.end == "R" && !call.position ? say("Position request") : say("Position report");
    }
    if (call.isTest()) {
        return call.end == "B" ? say("Test acknowledgement") : say("Test call");
    }
    return translated(
        categories.at(static_cast<std::size_t>(call.category.value_or(dsc::Category::Routine))));
}

std::string contentWords(const dsc::Call& call, const Knowledge& knowledge)
{
    std::vector<std::string> parts;
    if (call.isAboutDistress()) {
        if (call.casualty != call.from || !call.from) {
            parts.push_back(say("about {}", knowledge.party(call.casualty).label()));
        }
        parts.emplace_back(dsc::natureName(call.nature));
        parts.push_back(placeWords(call));
    } else if (call.position) {
        parts.push_back(placeWords(call));
    }
    if (const std::string name = dsc::frequencyName(call); !name.empty()) {
        parts.push_back(say("talk on {}", name));
    }
    if (call.kind == dsc::Kind::Call && call.end == "R") {
        parts.emplace_back(say("reply wanted"));
    }
    if (call.isDamaged) {
        parts.emplace_back(say("failed its error check"));
    }
    return fmt::to_string(fmt::join(parts, ", "));
}

std::string addresseeWords(const dsc::Call& call, const Knowledge& knowledge)
{
    if (call.to) {
        return knowledge.party(call.to).label();
    }
    if (call.format == dsc::kToArea) {
        return say("an area");
    }
    return call.format == dsc::kToAllShips || call.format == dsc::kDistressAlert ? say("all ships")
                                                                                 : "";
}

RadioEntry entryOf(const dsc::Call& call, double khz, const Knowledge& knowledge)
{
    const std::string content = contentWords(call, knowledge);
    return {.from = call.from ? knowledge.party(call.from).label() : "",
            .to = addresseeWords(call, knowledge),
            .frequency = frequencyName(khz),
            .text = say("{} by DSC{}{}", kindWords(call), content.empty() ? "" : ": ", content),
            .subject = call.casualty ? call.casualty->toString() : ""};
}

std::string storyOf(const Casualty& casualty, const Knowledge& knowledge)
{
    const dsc::Call& known = casualty.known;
    const std::string where = casualty.khz > 0 ? say(" on {}", frequencyName(casualty.khz)) : "";
    std::vector<std::string> parts;
    if (casualty.cancelledAt) {
        parts.push_back(
            say("Cancelled by its sender at {} UTC.", formatHourMinute(*casualty.cancelledAt)));
    }
    if (casualty.alerts > 0) {
        parts.push_back(casualty.alerts > 1 ? say("Heard {} times{}.", casualty.alerts, where)
                                            : say("Heard{}.", where));
    } else {
        parts.emplace_back(say("Its own alert was not heard here."));
    }
    if (!casualty.relayers.empty()) {
        const std::string first = knowledge.party(casualty.relayers.front()).label();
        const std::size_t more = casualty.relayers.size() - 1;
        parts.push_back(more > 0 ? say("Relayed by {} and {} more.", first, more)
                                 : say("Relayed by {}.", first));
    }
    if (casualty.acknowledged) {
        parts.push_back(say("Acknowledged by {}.", casualty.acknowledged->by));
    }
    if (!known.position) {
        parts.push_back(say("The call gives {}.", placeWords(known)));
    }
    if (known.persons) {
        parts.push_back(say("{} on board.", *known.persons));
    }
    return fmt::to_string(fmt::join(parts, " "));
}

} // namespace watchdeck::gmdss
