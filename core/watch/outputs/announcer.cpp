#include "core/watch/outputs/announcer.h"

#include "core/base/language.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/outputs/signal_k.h"

#include <utility>

namespace watchdeck {

namespace {

using Format = Settings::Output::Format;

constexpr int kInstances = 999;
constexpr int kRevisions = 99;

nmea::BridgeAlert sentenceOf(const Alert& alert)
{
    constexpr auto types = std::to_array<std::string_view>({"mob", "psd", "panic"});
    constexpr auto titles =
        std::to_array<std::string_view>({"MAN OVERBOARD", "CREW CALLS HELP", "PANIC BUTTON"});
    constexpr int firstId = 10001;
    const auto kind =
        static_cast<std::size_t>(std::ranges::find(types, alert.type) - types.begin());
    const std::string text = base_unit::sendable(alert.title);
    // An emergency alarm cannot be acknowledged from another station, so distress goes as an alarm.
    return {.id = firstId + static_cast<int>(kind),
            .instance = (alert.id - 1) % kInstances + 1,
            .escalation = std::min(alert.escalation, 9),
            .priority = alert.priority == Priority::Warning ? 'W' : 'A',
            .state = std::string_view("VSAUON").at(static_cast<std::size_t>(alert.state)),
            .title = kind < titles.size() ? std::string(titles.at(kind)) : text,
            .text = text};
}

} // namespace

Announcer::Announcer(const BoatContext& context)
    : m_context(context)
    , m_nmea(context, Format::Nmea)
    , m_signalK(context, Format::SignalK)
{
    if (m_nmea.all().empty() && m_signalK.all().empty()) {
        return;
    }
    context.hub.add(*this);
    context.hub.applies<Start>([this](const Start&) {
        m_restored.clear();
        for (const Alert* alert : worthTelling()) {
            m_restored.push_back(*alert);
        }
    });
    context.hub.listens<Settled>([this](const Settled&) { settle(); });
    context.hub.listens<OtherSentence>([this](const OtherSentence& sentence) {
        const auto command = nmea::readAlertCommand(sentence.fields);
        if (command &&
            std::ranges::count(m_nmea.all(), sentence.link, &Settings::Output::link) > 0) {
            obey(*command, sentence.link);
        }
    });
}

std::vector<const Alert*> Announcer::worthTelling() const
{
    std::vector<const Alert*> alerts;
    for (const auto& [id, alert] : m_context.alerts.open()) {
        if (alert.priority != Priority::Caution && !alert.test) {
            alerts.push_back(&alert);
        }
    }
    std::ranges::sort(alerts, [](const Alert* a, const Alert* b) { return isMoreUrgent(*a, *b); });
    alerts.resize(std::min(alerts.size(), kMostAlerts));
    return alerts;
}

void Announcer::settle()
{
    const bool isNmeaNew = m_nmea.takeNewlyOpen();
    const bool tellsAll = m_signalK.takeNewlyOpen() || isNmeaNew;
    m_cycleAt = m_cycleAt.value_or(m_context.now() + kCycle);
    for (const Alert* alert : worthTelling()) {
        const auto [entry, isNew] = m_told.try_emplace(alert->id);
        const Alert& before = entry->second.alert;
        const bool hasMoved =
            alert->type == "mob" && alert->position &&
            (!before.position || localDistanceM(*before.position, *alert->position) > kMovedM);
        if (isNew || tellsAll || hasMoved || alert->state != before.state ||
            alert->priority != before.priority || alert->escalation != before.escalation ||
            alert->title != before.title) {
            tell(entry->second, *alert, hasMoved || isNmeaNew);
        }
    }
    tellEndings(tellsAll);
}

void Announcer::tellEndings(bool tellsAll)
{
    for (const Alert& alert : std::exchange(m_restored, {})) {
        m_told.try_emplace(alert.id, Told{alert, sentenceOf(alert)});
    }
    if (tellsAll) {
        for (const Told& told : m_ended) {
            m_nmea.write(nmea::encodeAlf(told.sentence, m_sequence++ % 100));
            repeat(told);
        }
    }
    for (auto entry = m_told.begin(); entry != m_told.end();) {
        if (m_context.alerts.find(entry->first) != nullptr) {
            ++entry;
            continue;
        }
        Alert ended = entry->second.alert;
        ended.state = AlertState::Normal;
        tell(entry->second, ended, false);
        if (m_ended.size() == kMostAlerts) {
            m_ended.erase(m_ended.begin());
        }
        m_ended.push_back(std::move(entry->second));
        entry = m_told.erase(entry);
    }
    if (m_nmea.areAllOpen() && m_signalK.areAllOpen()) {
        m_ended.clear();
    }
}

void Announcer::tell(Told& told, const Alert& alert, bool withWaypoint)
{
    const int revision = told.alert.id == 0 ? 1 : told.sentence.revision % kRevisions + 1;
    const auto marked = withWaypoint ? alert.position : told.alert.position;
    told = {alert, sentenceOf(alert)};
    told.alert.position = marked;
    told.sentence.revision = revision;
    told.sentence.changedAt = m_context.now();
    if (withWaypoint && alert.type == "mob" && alert.position) {
        m_nmea.write({nmea::encodeWpl(*alert.position,
                                      fmt::format("{}{:02}", kOwnWaypoint, alert.id % 100))});
    }
    m_nmea.write(nmea::encodeAlf(told.sentence, m_sequence++ % 100));
    repeat(told);
}

void Announcer::repeat(const Told& told)
{
    const Alert* open = m_context.alerts.find(told.alert.id);
    m_nmea.write({nmea::encodeAlr(told.sentence)});
    m_signalK.write({signalKDelta(open != nullptr ? *open : told.alert, m_context.now())});
}

void Announcer::onDeadline()
{
    m_cycleAt = m_context.now() + kCycle;
    m_sequence = (m_sequence + 1) % 100;
    std::vector<nmea::BridgeAlert> listed;
    for (const Alert* alert : worthTelling()) {
        if (const auto told = m_told.find(alert->id); told != m_told.end()) {
            listed.push_back(told->second.sentence);
            repeat(told->second);
        }
    }
    m_nmea.write(nmea::encodeAlc(listed, m_sequence));
}

void Announcer::obey(const nmea::AlertCommand& command, const std::string& link)
{
    bool isDone = false;
    for (const auto& [id, told] : m_told) {
        const bool isNamed = command.instance == told.sentence.instance &&
                             command.id.value_or(told.sentence.id) == told.sentence.id;
        const bool isAmong = isNamed || (command.instance == 0 &&
                                         (command.id == 0 || command.id == told.sentence.id));
        const AlertId alert = id;
        if (command.command == 'Q' && isAmong) {
            m_nmea.write(nmea::encodeAlf(told.sentence, m_sequence++ % 100));
        } else if ((command.command == 'A' && isNamed) || (command.command == 'S' && isAmong)) {
            isDone = m_context.hub
                         .inNameOf(verbatim("link ") + link,
                                   [&] {
                                       return command.command == 'A'
                                                  ? m_context.alerts.acknowledge({alert})
                                                  : m_context.alerts.silence({alert});
                                   })
                         .has_value();
        }
    }
    // A request to repeat or silence whatever there is cannot fail.
    if (!isDone && command.id && (command.command == 'A' || command.command == 'O')) {
        m_nmea.write({nmea::encodeArc(command, m_context.now())});
    }
}

} // namespace watchdeck
