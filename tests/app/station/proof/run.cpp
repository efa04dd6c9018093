#include "tests/app/station/proof/run.h"

#include "core/watch/alerts/alerts.h"
#include "core/watch/boat/commands.h"
#include "core/watch/crew/commands.h"
#include "core/watch/fences/fence_facts.h"
#include "core/watch/incident.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck::proof {

namespace {

/// A poll is answered in the next turn, and two must fit into the ladder.
constexpr int kLongestTurnMs = 240'000;
constexpr int kLongestCalmTurnMs = 21'600'000;

Settings settingsOf(const Plan& plan)
{
    Settings settings{.role = plan.role};
    settings.ecall.keep = plan.keepPersonal;
    return settings;
}

} // namespace

void Run::order(const auto& command)
{
    m_rig.command(makeCommand(command, "Officer"));
    review();
}

Run::Run(const Plan& plan, std::string journal)
    : m_plan(plan)
    , m_random(~plan.seed)
    , m_sea(plan.seed, plan.role, plan.vessels, plan.hasLulls)
    , m_rig(settingsOf(plan), std::move(journal), plan.keepPositions)
{
    start();
    order(SetFence{{.name = "Range", .shape = {Position{50.03, -4.0}, 2000}, .onEnter = true}});
    if (plan.role == Role::Bridge) {
        for (int hand = 0; hand < Sea::kHands; ++hand) {
            order(Enrol{.name = Sea::nameOf(hand), .identity = Sea::identityOf(hand)});
        }
        deliver(10s);
        order(PutToSea{Sea::kHands});
    }
}

int Run::below(int limit)
{
    return static_cast<int>(m_random() % static_cast<unsigned>(limit));
}

void Run::start()
{
    const bool isAboard = m_plan.role == Role::Bridge;
    const auto links =
        isAboard ? std::vector<std::string>{"tags", "psd"} : std::vector<std::string>{"satellite"};
    m_rig.start(now(), links);
    m_reports.clear();
    for (const std::string& link : links) {
        const Addressing addressing = isAboard ? Addressing::None : Addressing::Imei;
        m_reports.push_back(
            {now(), makeCommand(ReportLink{link, LinkState::Connected, {}, 0s, addressing})});
    }
}

void Run::playFor(Duration length)
{
    for (const Duration end = m_elapsed + length; m_elapsed < end;) {
        turn();
        if (m_plan.turnsBetweenUpsets > 0 && below(m_plan.turnsBetweenUpsets) == 0) {
            below(3) == 0 ? stepClock() : restart();
        }
    }
}

void Run::playWithFullDisk()
{
    m_rig.breakDisk();
    for (int turns = 2 + below(6); turns > 0; --turns) {
        turn();
    }
    m_rig.mendDisk();
    review();
    ++m_judge.met["full disk"];
    if (below(2) == 0) {
        restart();
    }
}

void Run::finish()
{
    m_rig.stop();
    m_rig.checkJournal();
}

/// While a call is unanswered the turns are short, so that upsets fall inside its timers.
void Run::turn()
{
    const bool isBusy = std::ranges::any_of(
        m_judge.calls(), [](const auto& each) { return !each.second.isAcknowledged; });
    const Duration calm = isBusy ? 0s : m_sea.calmAfter(m_elapsed);
    const Duration length = calm > 0s
                                ? std::min(calm, Duration(1 + below(kLongestCalmTurnMs)))
                                : Duration(1 + below(isBusy ? kLongestTurnMs / 8 : kLongestTurnMs));
    m_busy += m_sea.isBusy(m_elapsed) ? length : 0s;
    deliver(m_elapsed + length);
    actAsOfficer();
}

void Run::deliver(Duration end)
{
    std::vector<Input> inputs = std::exchange(m_reports, {});
    for (Input& report : inputs) {
        report.time = now();
    }
    for (auto& [sent, arrival] : m_sea.takeUntil(end)) {
        if (sent < m_elapsed && !arrival.isHeld) {
            continue; // Nobody was listening.
        }
        const Duration at = std::max(sent, m_elapsed);
        if (!arrival.caller.empty()) {
            m_judge.heard(arrival.caller, at);
        }
        inputs.push_back({m_origin + at, std::move(arrival.frame)});
        if (overhear) {
            overhear(inputs.back());
        }
    }
    for (DueAlarm& alarm : m_sea.takeDueAlarms()) {
        m_judge.expect(std::move(alarm));
    }
    m_judge.met["input"] += std::ssize(inputs);
    m_elapsed = end;
    m_rig.play(std::move(inputs), now());
    review();
}

void Run::review()
{
    for (const Fact& fact : m_rig.takeShown()) {
        m_judge.see(fact, fact.time - m_origin);
    }
    m_judge.checkNothingIsOwed(m_elapsed);
    for (const Outgoing& message : m_rig.takeSent()) {
        m_reports.push_back(
            {now(), makeCommand(ReportDelivery{message.id, Stage::Taken, "satellite"})});
        if (message.kind == base_unit::Order::Kind::Poll) {
            m_sea.poll(message.to, m_elapsed);
        }
    }
}

void Run::actAsOfficer()
{
    const auto calls = m_judge.calls();
    for (const auto& [caller, call] : calls) {
        const int choice = below(6);
        if (m_elapsed > call.heardAt + 2 * Sea::kLongestCall) {
            order(Close{call.alert, "Rescued"});
        } else if (!call.isAcknowledged && choice == 0) {
            order(Acknowledge{call.alert});
        } else if (!call.isAcknowledged && choice == 1) {
            order(Silence{call.alert});
        }
    }
    const auto others = m_rig.twin().alerts().select([&](const Alert& alert) {
        return alert.needsAcknowledgement() && !calls.contains(Judge::callerOf(alert)) &&
               alert.type != "journal";
    });
    for (const Alert& alert : others) {
        if (m_rig.twin().alerts().find(alert.id) != nullptr) {
            order(Acknowledge{alert.id});
        }
    }
}

void Run::restart()
{
    const bool isClean = below(4) == 0;
    isClean ? m_rig.stop() : m_rig.crash();
    review();
    ++m_judge.met[isClean ? "clean stop" : "crash"];
    const Duration from = m_elapsed;
    m_elapsed += Duration(below(static_cast<int>(Judge::kLongestStop.count())));
    m_judge.stopped(from, m_elapsed);
    start();
    deliver(m_elapsed);
}

void Run::stepClock()
{
    const Duration by = (below(2) == 0 ? 1 : -1) * (2s + below(3 * 3600) * 1s);
    m_rig.play({{now(), makeCommand(StepClock{by})}}, now() + by);
    m_origin += by;
    review();
    ++m_judge.met["clock step"];
}

} // namespace watchdeck::proof
