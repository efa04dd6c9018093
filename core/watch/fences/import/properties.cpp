#include "core/base/fields.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/fences/import/feature.h"

#include <algorithm>

namespace watchdeck::fence_import {

namespace {

Result<void> readFlag(std::string_view text, bool& flag)
{
    const std::string word = toLower(text);
    const bool yes = word == "true" || word == "yes" || word == "1";
    if (!yes && word != "false" && word != "no" && word != "0") {
        return fail("must be true or false");
    }
    flag = yes;
    return {};
}

Result<double> readAmount(std::string_view text, double most)
{
    const auto number = parseNumber(text);
    if (!number || *number < 0 || *number > most) {
        return fail("must be a number from 0 to {}", most);
    }
    return *number;
}

Result<void> readPriority(std::string_view text, Priority& priority)
{
    const auto parsed = parseEnum<Priority>(toLower(text));
    if (!parsed || *parsed == Priority::Distress) {
        return fail("must be alarm, warning or caution");
    }
    priority = *parsed;
    return {};
}

Result<void> readZone(std::string_view text, Fence& fence)
{
    const std::string word = toLower(text);
    const auto zone = word == "harbor" ? Zone::Harbour : parseEnum<Zone>(word);
    if (!zone) {
        return fail("must be harbour, safe or none");
    }
    fence.zone = *zone;
    return {};
}

/// A JSON list, or MMSIs between commas or blanks.
Result<void> readVessels(std::string_view text, std::vector<Mmsi>& vessels)
{
    std::string words(text);
    std::ranges::replace_if(
        words, [](char c) { return std::string_view("[]\",;\t\r\n").find(c) != std::string::npos; },
        ' ');
    std::vector<Mmsi> list;
    for (const std::string_view word : split(words, ' ')) {
        if (word.empty()) {
            continue;
        }
        const auto mmsi = Mmsi::parse(word);
        if (!mmsi) {
            return fail("must be a list of MMSIs");
        }
        list.push_back(*mmsi);
    }
    vessels = std::move(list);
    return {};
}

Result<void> applyProperty(std::string_view key, std::string_view text, Fence& fence)
{
    if (key == "enter" || key == "leave") {
        return readFlag(text, key == "enter" ? fence.onEnter : fence.onLeave);
    }
    if (key == "own_ship") {
        return readFlag(text, fence.ownShip);
    }
    if (key == "priority") {
        return readPriority(text, fence.priority);
    }
    if (key == "zone") {
        return readZone(text, fence);
    }
    if (key == "vessels") {
        return readVessels(text, fence.vessels);
    }
    if (key == "speed_limit_kn") {
        return readAmount(text, 1000).map([&](double knots) { fence.speedLimitKn = knots; });
    }
    if (key == "margin_m") {
        return readAmount(text, 100'000).map([&](double metres) { fence.marginM = metres; });
    }
    if (key == "dwell_s") {
        return readAmount(text, 86'400).map([&](double wait) { fence.dwell = fromSeconds(wait); });
    }
    return {};
}

} // namespace

std::vector<std::string> applyProperties(const Properties& properties, Fence& fence)
{
    std::vector<std::string> problems;
    for (const auto& [key, value] : properties) {
        const std::string_view text = trim(value);
        if (const auto applied = text.empty() ? Result<void>{} : applyProperty(key, text, fence);
            !applied) {
            problems.push_back(say(R"({} {}, so "{}" was ignored)", key, applied.error().message,
                                   printable(text, 40)));
        }
    }
    // A harbour should not raise an alert for each vessel that comes home, unless it says so.
    if (fence.zone != Zone::None && !properties.contains("enter")) {
        fence.onEnter = false;
    }
    return problems;
}

} // namespace watchdeck::fence_import
