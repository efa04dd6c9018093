#include "core/watch/cases/out/messages.h"

#include "core/base/fields.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ais/names.h"
#include "core/codec/cap/message.h"
#include "core/codec/dsc/call.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/situation.h"
#include "core/watch/cases/wording.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

/// `140312 UTC`.
std::string dayTimeGroup(Time time)
{
    const std::string iso = formatIsoTime(time);
    return iso.substr(8, 2) + iso.substr(11, 2) + iso.substr(14, 2) + " UTC";
}

/// The situation, with the English after it for each nature of distress that it names in the
/// officer's language.
std::string situationOf(const Casualty& casualty)
{
    constexpr int dscNatures = 13;
    const auto natures = [] {
        std::vector<std::string> all{say("Overdue"), say("Panic button"), say("Road crash")};
        for (int code = 0; code < dscNatures; ++code) {
            all.push_back(dsc::natureName(dsc::Code{code}));
        }
        return all;
    };
    const std::vector<std::string> ours = natures();
    const StandardWords standard;
    const std::vector<std::string> english = natures();
    const std::string text = toLower(casualty.situation);
    std::vector<std::string> named;
    for (std::size_t index = 0; index < ours.size(); ++index) {
        if (text.find(toLower(ours[index])) != std::string::npos &&
            text.find(toLower(english[index])) == std::string::npos) {
            named.push_back(english[index]);
        }
    }
    return named.empty() ? casualty.situation
                         : fmt::format("{} ({})", casualty.situation, joined(named, ", "));
}

/// `61-03.33N 004-12.90E`.
std::string broadcastForm(Position position)
{
    const auto part = [](double degrees, int width, std::string_view sides) {
        const long hundredths = std::lround(std::abs(degrees) * 6000);
        return fmt::format("{:0{}}-{:02}.{:02}{}", hundredths / 6000, width, hundredths / 100 % 60,
                           hundredths % 100, sides[degrees < 0 ? 1 : 0]);
    };
    return part(position.lat, 2, "NS") + ' ' + part(position.lon, 3, "EW");
}

std::string spelt(int number)
{
    constexpr std::array words{"NIL",   "ONE",   "TWO",  "THREE", "FOUR",   "FIVE",  "SIX",
                               "SEVEN", "EIGHT", "NINE", "TEN",   "ELEVEN", "TWELVE"};
    return number >= 0 && number < std::ssize(words) ? words.at(static_cast<std::size_t>(number))
                                                     : std::to_string(number);
}

/// In capitals, and without the signs that a telex lacks.
std::string forTelex(std::string_view text)
{
    std::string plain = toUpper(text);
    // The small letters of Latin-1 are 32 above their capitals too.
    for (std::size_t at = 1; at < plain.size(); ++at) {
        if (const auto low = static_cast<unsigned char>(plain[at]);
            plain[at - 1] == '\xC3' && low >= 0xA0 && low < 0xBF && low != 0xB7) {
            plain[at] = static_cast<char>(low - 32);
        }
    }
    for (const auto& [sign, word] : {std::pair<std::string_view, std::string_view>{"°C", "C"},
                                     {"°T", ""},
                                     {"°", ""},
                                     {"×", "BY"},
                                     {"±", "+/-"}}) {
        for (auto at = plain.find(sign); at != std::string::npos; at = plain.find(sign, at)) {
            plain.replace(at, sign.size(), word);
        }
    }
    return plain.substr(0, Case::kMaxTextBytes);
}

std::string searchArea(const Case& whole, const Assessment* assessment)
{
    std::vector<std::string> parts;
    if (assessment != nullptr && whole.isOpen()) {
        parts.push_back(fmt::format("datum {} at {}", broadcastForm(assessment->datum),
                                    dayTimeGroup(assessment->at)));
    }
    for (const Assignment& each : whole.assignments) {
        if (!each.pattern || each.state != Assignment::State::Tasked) {
            continue;
        }
        std::vector<Position> corners = each.pattern->outline();
        std::string where = "about " + broadcastForm(each.pattern->centre);
        if (corners.size() == 4) {
            // Clockwise from the north-west.
            std::ranges::rotate(corners,
                                std::ranges::max_element(corners, {}, [&](Position corner) {
                                    const Offset off = localOffset(each.pattern->centre, corner);
                                    return off.north - off.east;
                                }));
            std::vector<std::string> places(corners.size());
            std::ranges::transform(corners, places.begin(), broadcastForm);
            where = "bounded by " + joined(places, ", ");
        }
        parts.push_back(fmt::format("{}: {}, {}", each.unit.name, each.pattern->words(), where));
    }
    return joined(parts, "\n");
}

std::string positionWords(const Case& whole)
{
    const auto last = whole.lastKnown();
    return last ? fmt::format("{} at {}", broadcastForm(last->position), dayTimeGroup(last->time))
                : "not known";
}

std::string actionsOf(const Case& whole)
{
    std::vector<std::string> actions;
    actions.reserve(whole.tasks.size());
    for (const Task& task : whole.tasks) {
        actions.push_back(task.doneAt ? fmt::format("{} {}", dayTimeGroup(*task.doneAt),
                                                    Cases::inEnglish(task.text))
                                      : "");
    }
    for (const Assignment& each : whole.assignments) {
        if (each.state == Assignment::State::Tasked) {
            actions.push_back(
                fmt::format("{} {} tasked", dayTimeGroup(each.since), each.unit.name));
        }
    }
    for (const Search& each : whole.searches) {
        actions.push_back(each.sweep.track.empty()
                              ? ""
                              : fmt::format("{} {} ended a search",
                                            dayTimeGroup(each.sweep.track.back().time), each.unit));
    }
    return joined(actions, "\n");
}

} // namespace

std::string Sitrep::text() const
{
    const StandardWords standard;
    const std::string month = toUpper(split(search::dayAndTime(issuedAt), ' ').at(1));
    std::string text =
        fmt::format("{}\n{} {} {}\nFROM {}\nTO {}\nSAR SITREP {}{}\n", toUpper(enumName(priority)),
                    dayTimeGroup(issuedAt), month, formatIsoTime(issuedAt).substr(2, 2),
                    forTelex(from), forTelex(to), spelt(number), isFinal ? " AND FINAL" : "");
    for (std::size_t index = 0; index < sections.size(); ++index) {
        const std::string section = forTelex(trim(sections[index]));
        std::string lead = fmt::format("{}. ", kHeadings.at(index).letter);
        for (const std::string_view line : split(section, '\n')) {
            if (!trim(line).empty()) {
                text += fmt::format("{}{}\n", std::exchange(lead, "   "), trim(line));
            }
        }
    }
    return text;
}

Sitrep draftSitrep(const Case& whole, const Assessment* assessment, const std::string& station)
{
    // Before the guard, which would hide the translations that these look for.
    const std::string actions = actionsOf(whole);
    const std::string situation = situationOf(whole.casualty);
    const StandardWords standard;
    const Casualty& casualty = whole.casualty;
    const bool isOpen = whole.isOpen();
    const auto flag = casualty.mmsi ? ais::flagOf(*casualty.mmsi) : std::nullopt;
    std::vector<std::string> units;
    units.reserve(whole.assignments.size());
    for (const Assignment& each : whole.assignments) {
        units.push_back(isOpen && each.state == Assignment::State::Tasked ? wordsOf(each.unit)
                                                                          : "");
    }
    std::vector<std::string> plans;
    plans.reserve(whole.tasks.size());
    for (const Task& task : whole.tasks) {
        plans.push_back(isOpen && !task.doneAt && !task.phase ? task.text : "");
    }
    const bool isOver = !isOpen && whole.outcome != Outcome::Suspended;
    const bool isDistress = isOpen && whole.phase == Phase::Distress;
    const std::string help =
        isDistress ? "vessels in the vicinity proceed, keep a sharp lookout and report"
                   : "report any sighting or contact";
    Sitrep sitrep{.number = whole.sitreps.empty() ? 1 : whole.sitreps.back().number + 1,
                  .priority = isDistress ? Sitrep::Priority::Distress : Sitrep::Priority::Urgency,
                  .from = station,
                  .to = whole.parties.empty() ? "All units" : joined(whole.parties, ", "),
                  .isFinal = isOver};
    sitrep.priority = isOver ? Sitrep::Priority::Routine : sitrep.priority;
    sitrep.sections = {
        joined({casualty.name, casualty.callSign,
                casualty.mmsi ? "MMSI " + casualty.mmsi->toString() : "",
                flag ? std::string(flag->country) : ""},
               " / "),
        positionWords(whole),
        joined({fmt::format("{} phase", enumName(whole.phase)),
                dayTimeGroup(whole.links.empty() ? whole.openedAt : whole.links.front().raisedAt),
                situation},
               " / "),
        whole.persons.empty() ? "not known" : spelt(whole.atRisk()),
        isOver ? "none" : help,
        station,
        casualty.description,
        whole.isAshore
            ? ""
            : weatherWords(whole, assessment != nullptr ? assessment->at : whole.phaseSince),
        actions,
        isOpen ? searchArea(whole, assessment) : "",
        joined(units, "\n"),
        joined(plans, "\n"),
        isOpen
            ? ""
            : joined({fmt::format("{} at {}", standingWords(whole), dayTimeGroup(*whole.closedAt)),
                      "persons: " + personsWords(whole), whole.conclusion},
                     ". ")};
    std::ranges::transform(sitrep.sections, sitrep.sections.begin(), forTelex);
    return sitrep;
}

std::string toCap(const Case& whole, const Assessment* assessment, const CapHeading& heading)
{
    const std::string situation = situationOf(whole.casualty);
    const StandardWords standard;
    const bool isDistress = whole.phase == Phase::Distress;
    cap::Message message{
        .identifier = fmt::format("case-{}-{}", whole.id, heading.sent.time_since_epoch().count()),
        .sender = heading.sender,
        .sent = heading.sent,
        .status = whole.isTest ? "Test" : "Actual",
        .addresses = whole.parties.empty() ? std::vector<std::string>{"All units"} : whole.parties,
        .categories = {"Rescue"},
        .event = situation.empty() ? "Search and rescue" : situation,
        .urgency = isDistress ? "Immediate" : "Expected",
        .severity = isDistress ? "Extreme" : "Moderate",
        .certainty = isDistress ? "Likely" : "Possible",
        .onset = whole.openedAt,
        .senderName = heading.station,
        .headline = fmt::format("{}: {}", standingWords(whole), whole.casualty.name),
        .description = joined(
            {whole.casualty.description, "Persons: " + personsWords(whole), whole.conclusion},
            ". "),
        .parameters = {{"case", std::to_string(whole.id)},
                       {"MMSI", whole.casualty.mmsi ? whole.casualty.mmsi->toString() : ""},
                       {"call sign", whole.casualty.callSign}}};
    message.status = heading.isExercise ? "Exercise" : message.status;
    message.urgency = whole.isOpen() ? message.urgency : "Past";
    if (assessment != nullptr && whole.isOpen()) {
        message.area = {.description = "Holds the casualty at least 9 times in 10, at " +
                                       search::dayAndTime(assessment->at),
                        .centre = assessment->datum,
                        .radiusKm = 0.2,
                        .polygon = assessment->map.outline(0.9)};
    } else if (const auto last = whole.lastKnown()) {
        message.area = {"Last known position, " + search::dayAndTime(last->time), last->position,
                        startOf(whole).positionErrorNm * kMetresPerNm / 1000};
    }
    return cap::toXml(message);
}

} // namespace watchdeck::cases
