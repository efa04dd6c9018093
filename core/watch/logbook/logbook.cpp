#include "core/watch/logbook/logbook.h"

#include "core/base/text.h"
#include "core/watch/logbook/carry_over.h"

namespace watchdeck {

namespace {

constexpr std::string_view kSource = "station";

/// In a snapshot: the watch had started, and not stopped.
struct Running {
    static constexpr std::string_view kKind = "running";

    static void fields(auto& /*self*/, auto& /*field*/) {}
};

} // namespace

Logbook::Logbook(Hub& hub, Alerts& alerts)
    : m_hub(hub)
    , m_alerts(alerts)
{
    hub.knows<Note>();
    hub.add(*this);
    hub.applies<Start>([this](const Start&) { m_isRunning = true; });
    hub.applies<Running>([this](const Running&) { m_isRunning = true; });
    hub.applies<Stop>([this](const Stop&) { m_isRunning = false; });
    hub.knows<Expired>();
    const auto recordIt = [&hub](const auto& command) { hub.record(command); };
    hub.obeys<Note>([this](const Note& entry) { return note(entry); });
    hub.obeys<Start>([this](const Start& command) { start(command); }, Issuer::Station);
    hub.obeys<Stop>(recordIt, Issuer::Station);
    hub.obeys<Tick>([](const Tick&) {}, Issuer::Station);
    hub.obeys<Expired>(recordIt, Issuer::Station);
    hub.obeys<Fault>([this](const Fault& fault) { report(fault); }, Issuer::Station);
    hub.obeys<CarryOver>([&alerts](const CarryOver& command) { adopt(alerts, command.alert); },
                         Issuer::Station);
}

Result<void> Logbook::note(Note entry)
{
    entry.text = trim(entry.text);
    if (entry.text.empty() || entry.text.size() + entry.subject.size() > Alerts::kMaxTextBytes) {
        return fail("an entry needs from 1 to {} bytes of text", Alerts::kMaxTextBytes);
    }
    m_hub.record(std::move(entry));
    return {};
}

void Logbook::save(Snapshot& snapshot) const
{
    if (m_isRunning) {
        snapshot.add(Running{});
    }
}

void Logbook::start(Start command)
{
    command.interrupted = m_isRunning;
    m_hub.record(command);
    // Nobody is left to say that the last run's faults have ended; those that remain come again.
    const auto isStandingFault = [](const Alert& alert) {
        return alert.source == kSource && alert.selfClearing;
    };
    for (const Alert& alert : m_alerts.select(isStandingFault)) {
        m_alerts.clear(alert.type, alert.subject);
    }
    m_hub.publish(command);
}

void Logbook::report(const Fault& fault)
{
    if (fault.ended) {
        m_alerts.clear(fault.type, fault.subject);
        return;
    }
    m_alerts.raise(
        {.type = fault.type,
         .subject = fault.subject,
         .priority = fault.priority,
         .title = fault.title,
         .text = fault.text,
         .advice = fault.advice,
         .source = std::string(kSource),
         .selfClearing = !fault.lasts,
         .expiresAt = fault.lasts ? std::optional(m_hub.now() + *fault.lasts) : std::nullopt});
}

} // namespace watchdeck
