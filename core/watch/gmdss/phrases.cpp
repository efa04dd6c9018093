#include "core/watch/gmdss/phrases.h"

#include "core/base/text.h"

#include "core/base/language.h"
#include "core/watch/fleet/fleet.h"
#include <cmath>

namespace watchdeck::gmdss {

namespace {

using Lines = std::vector<std::string>;

std::string orPrompt(const std::string& text, std::string_view prompt)
{
    return text.empty() ? fmt::format("({})", prompt) : text;
}

std::string thrice(std::string_view words)
{
    return fmt::format("{0}, {0}, {0}", words);
}

/// What it is called by: its name, else its call sign, else its MMSI.
std::string calledBy(const Party& party, std::string_view prompt)
{
    if (!party.name.empty()) {
        return toUpper(party.name);
    }
    return orPrompt(spelt(party.callSign.empty() ? party.mmsi : party.callSign), prompt);
}

/// What follows the name.
std::string identities(const Party& party)
{
    std::string text;
    if (!party.name.empty() && !party.callSign.empty()) {
        text += ", call sign " + spelt(party.callSign);
    }
    if (!party.mmsi.empty() && !(party.name.empty() && party.callSign.empty())) {
        text += ", MMSI " + spelt(party.mmsi);
    }
    return text;
}

std::string coordinate(double degrees, int width, std::string_view plus, std::string_view minus)
{
    const long tenths = std::lround(std::abs(degrees) * 600);
    return fmt::format(
        "{} degrees {} minutes {}", spelt(fmt::format("{:0{}}", tenths / 600, width)),
        spelt(fmt::format("{:02}.{}", tenths / 10 % 60, tenths % 10)), degrees < 0 ? minus : plus);
}

std::string positionLine(const Spoken& spoken)
{
    if (!spoken.position) {
        return "Position (say where, or that it is not known)";
    }
    return fmt::format("Position {}, {}{}", coordinate(spoken.position->lat, 2, "North", "South"),
                       coordinate(spoken.position->lon, 3, "East", "West"),
                       spoken.utc.empty() ? "" : ", at " + spoken.utc + " UTC");
}

std::string personsLine(const Spoken& spoken)
{
    if (!spoken.persons) {
        return "(how many) persons on board";
    }
    return fmt::format("{} person{} on board", *spoken.persons, spoken.persons == 1 ? "" : "s");
}

std::string natureLine(const Spoken& spoken)
{
    const std::string nature = orPrompt(spoken.nature, "what is wrong");
    return toUpper(nature.substr(0, 1)) + nature.substr(1);
}

} // namespace

std::string spelt(std::string_view text)
{
    constexpr auto letters = std::to_array<std::string_view>(
        {"Alfa",   "Bravo",   "Charlie", "Delta",  "Echo",   "Foxtrot", "Golf",
         "Hotel",  "India",   "Juliett", "Kilo",   "Lima",   "Mike",    "November",
         "Oscar",  "Papa",    "Quebec",  "Romeo",  "Sierra", "Tango",   "Uniform",
         "Victor", "Whiskey", "X-ray",   "Yankee", "Zulu"});
    constexpr auto digits = std::to_array<std::string_view>(
        {"Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine"});
    std::string words;
    for (const char c : toUpper(text)) {
        std::string_view word;
        if (c >= 'A' && c <= 'Z') {
            word = letters.at(static_cast<std::size_t>(c - 'A'));
        } else if (c >= '0' && c <= '9') {
            word = digits.at(static_cast<std::size_t>(c - '0'));
        } else if (c == '.') {
            word = "decimal";
        } else {
            continue;
        }
        words.append(words.empty() ? "" : " ").append(word);
    }
    return words;
}

Casualty casualtyFrom(const Alert& alert, const Knowledge& knowledge)
{
    Casualty casualty{.key = alert.subject, .alert = alert.id, .firstAt = alert.raisedAt};
    dsc::Call& known = casualty.known;
    if (const Vessel* vessel = knowledge.fleet.find(alert.subject)) {
        known.casualty = vessel->mmsi;
        known.name = vessel->name;
    } else if (const auto mmsi = Mmsi::parse(alert.subject)) {
        known.casualty = *mmsi == kOwnShip ? knowledge.ownMmsi() : *mmsi;
    }
    known.position = alert.position;
    known.utc = alert.positionAt ? formatHourMinute(*alert.positionAt) : "";
    if (alert.type == "mob" || alert.type == "epirb") {
        known.nature = dsc::Code{alert.type == "mob" ? 10 : 12};
    }
    return casualty;
}

Spoken spokenFor(Phrase phrase, const Casualty* casualty, const Knowledge& knowledge, Time now)
{
    const StandardWords standard;
    Spoken spoken{.own = knowledge.own(), .now = now};
    const bool isAboutUs = phrase == Phrase::Mayday || phrase >= Phrase::Urgency;
    if (casualty != nullptr && (!isAboutUs || knowledge.isOwn(*casualty))) {
        const dsc::Call& known = casualty->known;
        spoken.casualty = knowledge.party(*casualty);
        spoken.position = known.position;
        spoken.utc = known.utc;
        spoken.nature = known.nature ? dsc::natureName(known.nature) : "";
        spoken.persons = known.persons;
        spoken.alertAt = casualty->firstAt;
    }
    if (isAboutUs && knowledge.ownPosition()) {
        spoken.position = knowledge.ownPosition();
        spoken.utc.clear();
    }
    return spoken;
}

Lines wordsOf(Phrase phrase, const Spoken& spoken)
{
    const std::string us = calledBy(spoken.own, "own name");
    const std::string them = calledBy(spoken.casualty, "the vessel in distress");
    const std::string themInFull = them + identities(spoken.casualty);
    const std::string thisIs = "THIS IS " + thrice(us) + identities(spoken.own);
    const std::string everyone = thrice("ALL STATIONS");
    switch (phrase) {
    case Phrase::Mayday:
        return {thrice("MAYDAY"),
                thisIs,
                "MAYDAY " + us + identities(spoken.own),
                positionLine(spoken),
                natureLine(spoken),
                spoken.message.empty() ? "I require immediate assistance" : spoken.message,
                personsLine(spoken),
                "OVER"};
    case Phrase::Received:
        return {"MAYDAY", themInFull, "THIS IS " + us + identities(spoken.own), "RECEIVED MAYDAY",
                "OVER"};
    case Phrase::Relay: {
        Lines lines{thrice("MAYDAY RELAY"), everyone,          thisIs, "MAYDAY " + themInFull,
                    positionLine(spoken),   natureLine(spoken)};
        if (spoken.persons) {
            lines.push_back(personsLine(spoken));
        }
        lines.push_back(spoken.message.empty() ? "Immediate assistance is required"
                                               : spoken.message);
        lines.emplace_back("OVER");
        return lines;
    }
    case Phrase::Silence:
        return {"MAYDAY", everyone, "THIS IS " + us, "SEELONCE MAYDAY"};
    case Phrase::SilenceEnds:
        return {
            "MAYDAY",   everyone,          thisIs, "Time " + formatHourMinute(spoken.now) + " UTC",
            themInFull, "SEELONCE FEENEE", "OUT"};
    case Phrase::Urgency:
        return {thrice("PAN PAN"),
                everyone,
                thisIs,
                positionLine(spoken),
                orPrompt(spoken.message, "what is wrong, and what help you need"),
                "OVER"};
    case Phrase::Safety:
        return {thrice("SECURITE"), everyone, thisIs,
                orPrompt(spoken.message, "the warning, or the channel on which it follows"), "OUT"};
    case Phrase::Cancel:
        break;
    }
    return {everyone, thisIs, positionLine(spoken),
            fmt::format("PLEASE CANCEL MY DISTRESS ALERT OF {} UTC",
                        spoken.alertAt ? formatHourMinute(*spoken.alertAt) : "(its time)"),
            "OVER"};
}

} // namespace watchdeck::gmdss
