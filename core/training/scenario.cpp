#include "core/training/scenario.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/units.h"
#include "core/training/steps.h"

#include <algorithm>

namespace watchdeck::training {

std::string courseWords(std::string_view text)
{
    return text.ends_with(kMyCopy)
               ? say("{} (my copy)", translated(text.substr(0, text.size() - kMyCopy.size())))
               : translated(text);
}

std::string nameWords(std::string_view name)
{
    if (name.starts_with(kOwnerOf)) {
        return say("Owner of {}", name.substr(kOwnerOf.size()));
    }
    if (name.starts_with(kCrashOf)) {
        return say("the crash of {}", name.substr(kCrashOf.size()));
    }
    // A vessel may be called Alert, or OWN SHIP.
    const bool isDescription = name.find(' ') != std::string_view::npos && toUpper(name) != name;
    return isDescription ? translated(name) : std::string(name);
}

bool isSameName(std::string_view a, std::string_view b)
{
    return toLower(trim(a)) == toLower(trim(b));
}

std::string formatSpan(Duration span)
{
    const auto seconds = std::abs(std::chrono::round<std::chrono::seconds>(span).count());
    std::string text;
    for (const auto& [count, unit] :
         {std::pair{seconds / 3600, "h"}, {seconds / 60 % 60, "min"}, {seconds % 60, "s"}}) {
        text += count != 0 ? fmt::format("{}{}{}", text.empty() ? "" : " ", count, unit) : "";
    }
    return text.empty() ? "0s" : (span < 0s ? "-" : "") + text;
}

Result<Duration> parseSpan(std::string_view text)
{
    const auto refusal = fail(R"(must be a time such as "90s", "20min" or "-1h 30min")");
    std::string lower = toLower(text);
    std::erase(lower, ' ');
    std::ranges::replace(lower, ',', '.');
    std::string_view rest = lower;
    const double sign = rest.starts_with('-') ? -1 : 1;
    rest.remove_prefix(rest.starts_with('-') || rest.starts_with('+') ? 1 : 0);
    const auto clock = split(rest, ':');
    if (clock.size() == 3 && std::ranges::all_of(clock, isDigits) && rest.size() < 12) {
        return fromSeconds(sign * (3600 * *parseNumber(clock[0]) + 60 * *parseNumber(clock[1]) +
                                   *parseNumber(clock[2])));
    }
    if (rest.empty() || rest == "0") {
        return rest.empty() ? refusal : Result<Duration>(0s);
    }
    double seconds = 0;
    while (!rest.empty()) {
        const std::size_t unitAt = std::min(rest.find_first_not_of("0123456789."), rest.size());
        const std::size_t end = std::min(rest.find_first_of("0123456789", unitAt), rest.size());
        const auto number = parseNumber(rest.substr(0, unitAt));
        const std::string_view unit = rest.substr(unitAt, end - unitAt);
        const auto is = [&](std::string_view word) {
            return !unit.empty() && word.starts_with(unit);
        };
        const double withinAnHour = is("minutes") || unit == "mins" ? 60 : 1;
        const double each = is("hours") ? 3600 : withinAnHour;
        if (!number || *number > 1e6 || (each == 1 && !is("seconds"))) {
            return refusal;
        }
        seconds += *number * each;
        rest.remove_prefix(end);
    }
    return fromSeconds(sign * seconds);
}

std::string Weather::words() const
{
    const std::string current = currentKn > 0
                                    ? say("current towards {:03.0f}° {}", currentTowardsDeg,
                                          formatSpeed(currentKn, kAnyDecimals))
                                    : say("no current");
    return say("Wind from {:03.0f}° {}, {}, visibility {}, sea {:g} m", windFromDeg,
               formatSpeed(windKn, kAnyDecimals), current, formatDistance(visibilityNm), seaM);
}

bool Event::needsVessel() const
{
    return kind <= Kind::Epirb || (kind >= Kind::Text && kind <= Kind::AisOff);
}

std::string Event::words() const
{
    constexpr auto patterns =
        std::to_array<std::string_view>({phrase("{0} sinks"),
                                         phrase("{0} is disabled, and drifts"),
                                         phrase("A person falls from {0}"),
                                         phrase("{0} presses the panic button"),
                                         phrase("A personal device calls on {0}"),
                                         phrase("{0} sends a DSC alert"),
                                         phrase("{1} relays a distress by DSC, for {0}"),
                                         phrase("{0} cancels its DSC alert"),
                                         phrase("The EPIRB of {0} transmits"),
                                         phrase("The search beacon of {0} calls"),
                                         phrase("{0} is adrift, and cannot call"),
                                         phrase("{0} crashes"),
                                         phrase("{1} telephones"),
                                         phrase("A NAVTEX message"),
                                         phrase("{0} sends a text"),
                                         phrase("{0} stops reporting, in harbour"),
                                         phrase("{0} loses satellite coverage"),
                                         phrase("The AIS of {0} fails"),
                                         phrase("The link {0} fails"),
                                         phrase("The weather changes")});
    static_assert(patterns.size() == enumNames(Kind{}).size());
    const std::string subject = nameWords(who);
    const std::string other = by.empty() ? say("Somebody") : nameWords(by);
    const std::string_view pattern = patterns.at(static_cast<std::size_t>(kind));
    std::string said = formatTranslated(pattern, fmt::make_format_args(subject, other));
    if (lasts && kind >= Kind::NoCoverage) {
        said = say("{0} for {1}", said, formatDuration(*lasts));
    }
    return weather ? said + ": " + weather->words() : said;
}

std::string Objective::words() const
{
    if (!text.empty()) {
        return courseWords(text);
    }
    constexpr auto patterns = std::to_array<std::string_view>(
        {phrase("Acknowledge the alert about {0}"), phrase("Poll {0}"), phrase("Ring about {0}"),
         phrase("Open a case on {0}"), phrase("Task a unit for {0}"), "{1}: {0}",
         phrase("Work through the checklist for {0}"), phrase("Get the datum right: {0}"),
         phrase("Find the casualty: {0}"), phrase("Send no unit for {0}")});
    static_assert(patterns.size() == enumNames(Kind{}).size());
    std::string doing = findStep(step) != nullptr ? translated(findStep(step)->words) : step;
    if (const std::size_t colon = step.find(':'); colon != std::string::npos) {
        doing += fmt::format(" ({})", step.substr(colon + 1));
    }
    const std::string subject = nameWords(about);
    const std::string_view pattern = patterns.at(static_cast<std::size_t>(kind));
    return formatTranslated(pattern, fmt::make_format_args(subject, doing));
}

const Craft* Scenario::find(std::string_view name) const
{
    const auto found = std::ranges::find_if(
        vessels, [&](const Craft& craft) { return isSameName(craft.name, name); });
    return found == vessels.end() ? nullptr : &*found;
}

const Craft* Scenario::bridge() const
{
    const auto found = std::ranges::find_if(vessels, &Craft::hasBridge);
    return found == vessels.end() ? nullptr : &*found;
}

void Scenario::include(const Scenario& other)
{
    const auto add = [](auto& own, const auto& more) {
        for (auto item : more) {
            if constexpr (requires { item.line; }) {
                item.line = 0; // It is of another file.
            }
            if constexpr (requires { item.name; }) {
                if (std::ranges::any_of(
                        own, [&](const auto& each) { return isSameName(each.name, item.name); })) {
                    continue;
                }
            }
            own.push_back(std::move(item));
        }
    };
    add(vessels, other.vessels);
    add(units, other.units);
    add(fences, other.fences);
    add(events, other.events);
    contacts.insert(contacts.begin(), other.contacts.begin(), other.contacts.end());
    phrasebook = phrasebook == Phrasebook() ? other.phrasebook : phrasebook;
    centre = centre ? centre : other.centre;
    station.aerial = station.aerial ? station.aerial : other.station.aerial;
}

} // namespace watchdeck::training
