#include "app/station/centre/unsaved.h"

#include "core/base/language.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/ecall/privacy.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/carry_over.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxLineBytes = 3000;

Note noteOf(const Fact& fact)
{
    // A note is kept for ever, and an eCall's data must not be.
    const LogLine line =
        ecall::isPersonal(fact) ? LogLine{.text = say("an eCall entry")} : fact.describe();
    std::string text = fact.operatorName.empty()
                           ? say("While cut off, at {}: {}", formatIsoTime(fact.time), line.text)
                           : say("While cut off, at {} by {}: {}", formatIsoTime(fact.time),
                                 fact.operatorName, line.text);
    text.resize(std::min(text.size(), kMaxLineBytes));
    return {std::move(text), line.subject};
}

} // namespace

void Unsaved::add(Ticket ticket, const std::vector<Fact>& facts)
{
    using Change = AlertChanged::Change;
    for (const Fact& fact : facts) {
        if (fact.isRoutine()) {
            continue;
        }
        m_lastTicket = ticket;
        if (const auto* news = fact.as<AlertChanged>();
            news != nullptr &&
            (news->change == Change::Raised || news->change == Change::Returned)) {
            m_alerts[news->alert.id] = ticket;
        } else if (news != nullptr && news->alert.state == AlertState::Normal) {
            m_alerts.erase(news->alert.id);
        }
        if (m_lines.size() < kMaxLines) {
            m_lines.emplace_back(ticket, fact);
        } else {
            ++m_leftOut;
        }
    }
}

void Unsaved::markSaved(Ticket ticket)
{
    std::erase_if(m_alerts, [&](const auto& entry) { return entry.second <= ticket; });
    std::erase_if(m_lines, [&](const auto& entry) { return entry.first <= ticket; });
    m_leftOut = m_lastTicket <= ticket ? 0 : m_leftOut;
}

std::vector<Command> Unsaved::carry(const Watch& watch, bool doubtsAll) const
{
    std::vector<Alert> open = watch.alerts().select([&](const Alert& alert) {
        return (doubtsAll || m_alerts.contains(alert.id)) && isWorthCarrying(alert);
    });
    std::ranges::sort(open, isMoreUrgent);
    std::vector<Command> commands;
    commands.reserve(open.size() + m_lines.size() + 1);
    for (Alert& alert : open) {
        // Its session stays here, and the number may be all that is known of the car.
        const ecall::Session* session =
            alert.type == ecall::kAlertType ? watch.ecalls().ofAlert(alert.instance) : nullptr;
        if (session != nullptr && !session->known.number.empty()) {
            alert.text += ' ' + say("The caller's number is {}.", session->known.number);
        }
        commands.push_back(makeCommand(CarryOver{std::move(alert)}));
    }
    for (const auto& [ticket, fact] : m_lines) {
        commands.push_back(makeCommand(noteOf(fact)));
    }
    if (m_leftOut > 0) {
        commands.push_back(makeCommand(
            Note{say("While cut off: {} more entries, which are not kept", m_leftOut)}));
    }
    return commands;
}

} // namespace watchdeck
