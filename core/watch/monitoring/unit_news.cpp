#include "core/watch/monitoring/unit_news.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/monitoring/wearers.h"

namespace watchdeck {

namespace {

using base_unit::Event;

constexpr std::string_view kPower = "power";
constexpr std::string_view kNoFix = "no_fix";
constexpr std::int64_t kMostPersons = 9999;

} // namespace

UnitNews::UnitNews(const FleetContext& context)
    : m_context(context)
{
    context.hub.listens<UnitPosition>([this](const UnitPosition& heard) { hear(heard); });
    context.hub.listens<FromUnit<base_unit::TextMessage>>(
        [this](const auto& heard) { hearText(heard); });
    context.hub.listens<FromUnit<base_unit::DictionaryMessage>>(
        [this](const auto& heard) { hearWords(heard); });
}

void UnitNews::hear(const UnitPosition& heard)
{
    const auto [event, number] = heard.message.heading;
    if (event == Event::PowerOff || event == Event::PowerOn) {
        hearPower(heard, event == Event::PowerOn);
    } else if (event == Event::Input) {
        const std::string* name = Phrasebook::find(m_context.fleet.phrasebook().inputs, number);
        m_context.log(heard.unit, "input",
                      say("reports input {}{}", number, name != nullptr ? ": " + *name : ""));
    } else if (event == Event::Report || event == Event::Stop || event == Event::PollResponse) {
        judgeFix(heard);
    }
}

void UnitNews::hearPower(const UnitPosition& heard, bool isOn)
{
    const Unit& unit = heard.unit;
    Condition condition = unit.condition;
    if (heard.sentAt < condition.powerAt) {
        return;
    }
    const bool isNews = std::exchange(condition.externalPower, isOn) != isOn;
    condition.powerAt = heard.sentAt;
    m_context.hub.record(ConditionChanged{unit.id, condition});
    if (!isNews) {
        return;
    }
    m_context.log(unit, isOn ? "power_on" : "power_off",
                  isOn ? say("has external power") : say("is on battery"));
    if (isOn) {
        m_context.alerts.clear(kPower, unit.id);
    } else if (unit.schedule.monitored) {
        Alert alert = FleetContext::about(unit, kPower);
        alert.title = say("{} is on battery", m_context.nameOf(unit));
        alert.text = say("Its base unit has lost the vessel's supply at sea.");
        alert.advice = say("Ask the vessel why. If the battery runs out, it will be overdue.");
        m_context.alerts.raise(std::move(alert));
    }
}

void UnitNews::judgeFix(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    if (heard.message.validFix || !unit.schedule.monitored) {
        m_context.alerts.clear(kNoFix, unit.id);
    } else if (const int hours = heard.message.hoursSinceFix;
               hours > 0 || !heard.message.position) {
        Alert alert = FleetContext::about(unit, kNoFix);
        alert.title = say("{} has no fix", m_context.nameOf(unit));
        alert.text = heard.message.position
                         ? say("It reports, but its last fix is at least {} h old.", hours)
                         : say("It reports, but has had no fix.");
        alert.advice = say("Ask for its position, and to check the GNSS aerial.");
        m_context.alerts.raise(std::move(alert));
    }
}

bool UnitNews::takeCount(const Unit& unit, std::string_view text)
{
    const bool isPersons = text.starts_with("POB");
    const auto count = isPersons || text.starts_with("PSDIU")
                           ? parseInteger(trim(text.substr(isPersons ? 3 : 5)))
                           : std::nullopt;
    if (count < 0 || count > kMostPersons) {
        return false;
    }
    Condition condition = unit.condition;
    (isPersons ? condition.personsOnBoard : condition.devicesInUse) = static_cast<int>(*count);
    const bool hasChanged = condition != unit.condition;
    m_context.hub.record(ConditionChanged{unit.id, condition});
    m_context.log(unit, isPersons ? "persons_on_board" : "devices_in_use",
                  isPersons ? say("has {} on board", *count)
                            : say("has {} personal devices in use", *count));
    if (hasChanged) {
        m_context.hub.publish(WearersChanged{unit.id});
    }
    return true;
}

std::string UnitNews::writeOut(int canned, const std::vector<std::string>& values) const
{
    const std::string* text = Phrasebook::find(m_context.fleet.phrasebook().canned, canned);
    return Phrasebook::fill(text != nullptr ? *text : say("Unknown canned text {}", canned),
                            values);
}

void UnitNews::takePiece(const FromUnit<base_unit::TextMessage>& heard,
                         const base_unit::CrewNote& note)
{
    using base_unit::CrewNote;
    // The pieces of one text come in one payload, one after the other.
    if (std::exchange(m_piecesFrom, heard.unit.id) != heard.unit.id ||
        m_pieces.size() >= CrewNote::kLongestText) {
        m_pieces.clear();
    }
    if (note.kind == CrewNote::Kind::More) {
        m_pieces += fmt::format("{:{}}", note.text, CrewNote::kPieceLength);
    } else if (note.kind == CrewNote::Kind::Last) {
        show(heard.unit, {heard.sentAt, std::exchange(m_pieces, {}) + note.text});
    }
}

void UnitNews::hearText(const FromUnit<base_unit::TextMessage>& heard)
{
    const auto& [priority, canned, text] = heard.message;
    if (const auto note = base_unit::crewNoteIn(heard.message)) {
        takePiece(heard, *note);
        return;
    }
    if (canned == 0 && takeCount(heard.unit, text) && !priority) {
        return;
    }
    std::vector<std::string> values;
    for (const std::string_view value : split(text, ',')) {
        values.emplace_back(trim(value));
    }
    show(heard.unit, {heard.sentAt, canned == 0 ? text : writeOut(canned, values), priority});
}

void UnitNews::hearWords(const FromUnit<base_unit::DictionaryMessage>& heard)
{
    std::vector<std::string> words;
    std::string text;
    for (const int number : heard.message.words) {
        const std::string* word = Phrasebook::find(m_context.fleet.phrasebook().dictionary, number);
        text += (text.empty() ? "" : " ") +
                words.emplace_back(word != nullptr ? *word : say("[word {}]", number));
    }
    const int canned = heard.message.canned;
    show(heard.unit,
         {heard.sentAt, canned == 0 ? text : writeOut(canned, words), heard.message.priority});
}

void UnitNews::show(const Unit& unit, const UnitText& text)
{
    m_context.hub.record(TextReceived{unit.id, text});
    Alert alert = FleetContext::about(unit, "text");
    alert.instance = text.text;
    alert.priority = text.priority ? Priority::Alarm : Priority::Caution;
    alert.title = text.priority ? say("Urgent text from {}", m_context.nameOf(unit))
                                : say("Text from {}", m_context.nameOf(unit));
    alert.text = '"' + text.text + '"';
    if (!text.priority) {
        alert.expiresAt = m_context.now() + 30min;
    }
    m_context.alerts.raise(std::move(alert));
}

} // namespace watchdeck
