#include "core/watch/gmdss/wording.h"

#include "core/watch/gmdss/frequencies.h"

#include <fmt/ranges.h>

namespace watchdeck::gmdss {

namespace {

std::string placeWords(const dsc::Call& call)
{
    if (call.position) {
        return formatPosition(*call.position) +
               (call.utc.empty() ? "" : " at " + call.utc + " UTC");
    }
    return call.badPosition.empty() ? "no position" : "an impossible position, " + call.badPosition;
}

} // namespace

std::string kindWords(const dsc::Call& call)
{
    constexpr auto kinds = std::to_array<std::string_view>(
        {"Distress alert", "Distress acknowledgement", "Distress relay", "Relay acknowledgement",
         "Distress self-cancel"});
    constexpr auto categories = std::to_array<std::string_view>(
        {"Routine call", "Safety call", "Urgency call", "Distress call"});
    if (call.isAboutDistress()) {
        return std::string(kinds.at(static_cast<std::size_t>(call.kind)));
    }
    if (call.kind == dsc::Kind::Position) {
        return call.end == "R" && !call.position ? "Position request" : "Position report";
    }
    if (call.isTest()) {
        return call.end == "B" ? "Test acknowledgement" : "Test call";
    }
    return std::string(
        categories.at(static_cast<std::size_t>(call.category.value_or(dsc::Category::Routine))));
}

std::string contentWords(const dsc::Call& call, const Knowledge& knowledge)
{
    std::vector<std::string> parts;
    if (call.isAboutDistress()) {
        if (call.casualty != call.from || !call.from) {
            parts.push_back("about " + knowledge.party(call.casualty).label());
        }
        parts.emplace_back(dsc::natureName(call.nature));
        parts.push_back(placeWords(call));
    } else if (call.position) {
        parts.push_back(placeWords(call));
    }
    if (const std::string name = dsc::frequencyName(call); !name.empty()) {
        parts.push_back("talk on " + name);
    }
    if (call.kind == dsc::Kind::Call && call.end == "R") {
        parts.emplace_back("reply wanted");
    }
    if (call.isDamaged) {
        parts.emplace_back("failed its error check");
    }
    return fmt::to_string(fmt::join(parts, ", "));
}

std::string addresseeWords(const dsc::Call& call, const Knowledge& knowledge)
{
    if (call.to) {
        return knowledge.party(call.to).label();
    }
    if (call.format == dsc::kToArea) {
        return "an area";
    }
    return call.format == dsc::kToAllShips || call.format == dsc::kDistressAlert ? "all ships" : "";
}

RadioEntry entryOf(const dsc::Call& call, double khz, const Knowledge& knowledge)
{
    const std::string content = contentWords(call, knowledge);
    return {.from = call.from ? knowledge.party(call.from).label() : "",
            .to = addresseeWords(call, knowledge),
            .frequency = frequencyName(khz),
            .text =
                fmt::format("{} by DSC{}{}", kindWords(call), content.empty() ? "" : ": ", content),
            .subject = call.casualty ? call.casualty->toString() : ""};
}

std::string storyOf(const Casualty& casualty, const Knowledge& knowledge)
{
    const dsc::Call& known = casualty.known;
    const std::string where = casualty.khz > 0 ? " on " + frequencyName(casualty.khz) : "";
    std::vector<std::string> parts;
    if (casualty.cancelledAt) {
        parts.push_back(fmt::format("Cancelled by its sender at {} UTC.",
                                    formatHourMinute(*casualty.cancelledAt)));
    }
    if (casualty.alerts > 0) {
        parts.push_back(fmt::format(
            "Heard{}{}.", casualty.alerts > 1 ? fmt::format(" {} times", casualty.alerts) : "",
            where));
    } else {
        parts.emplace_back("Its own alert was not heard here.");
    }
    if (!casualty.relayers.empty()) {
        parts.push_back(fmt::format(
            "Relayed by {}{}.", knowledge.party(casualty.relayers.front()).label(),
            casualty.relayers.size() > 1 ? fmt::format(" and {} more", casualty.relayers.size() - 1)
                                         : ""));
    }
    if (casualty.acknowledged) {
        parts.push_back(fmt::format("Acknowledged by {}.", casualty.acknowledged->by));
    }
    if (!known.position) {
        parts.push_back(fmt::format("The call gives {}.", placeWords(known)));
    }
    if (known.persons) {
        parts.push_back(fmt::format("{} on board.", *known.persons));
    }
    return fmt::to_string(fmt::join(parts, " "));
}

} // namespace watchdeck::gmdss
