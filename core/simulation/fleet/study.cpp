#include "core/simulation/fleet/study.h"

#include "core/simulation/fleet/closed_loop.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/outgoing/outgoing.h"

namespace watchdeck::simulation {

namespace {

class Study {
public:
    explicit Study(const Plan& plan)
        : m_plan(plan)
        , m_heard(static_cast<std::size_t>(plan.vessels))
        , m_loop(plan,
                 {.hearing = [this](const Transmission& heard) { hear(heard); },
                  .decided = [this](const Fact& fact) { judge(fact); }},
                 true)
    {
    }

    Result<Findings> run(const Restarts& restarts)
    {
        Random random(~m_plan.seed);
        for (int restart = 1; restart <= restarts.count; ++restart) {
            m_loop.runTo(m_plan.start + m_plan.length * restart / (restarts.count + 1));
            m_loop.restart(random.between(0s, restarts.longestDowntime), restarts.asText);
        }
        m_loop.runTo(m_plan.end());
        m_findings.reports = m_loop.fleet().reportsSent();
        for (int boat = 0; boat < m_plan.vessels; ++boat) {
            account(boat);
        }
        return m_loop.status().map([&] { return std::move(m_findings); });
    }

private:
    /// Of the newest message that has reached the station from one boat.
    struct Heard {
        Time sentAt;
        std::optional<Time> deadline;
        bool beacon = false;
    };

    void hear(const Transmission& transmission)
    {
        ++m_findings.payloadsHeard;
        Heard& heard = m_heard[static_cast<std::size_t>(transmission.boat)];
        if (transmission.beacon) {
            heard.beacon = true;
        } else if (transmission.sentAt >= heard.sentAt) {
            const auto& periods = m_plan.periods;
            heard.sentAt = transmission.sentAt;
            heard.deadline = transmission.nextReportAt;
            if (heard.deadline) {
                *heard.deadline += periods.window + periods.roundTrip * periods.polls;
            }
        }
    }

    void judge(const Fact& fact)
    {
        using Change = AlertChanged::Change;
        m_findings.ordersSent += fact.as<Sent>() != nullptr ? 1 : 0;
        const auto* changed = fact.as<AlertChanged>();
        if (changed == nullptr ||
            (changed->change != Change::Raised && changed->change != Change::Returned)) {
            return;
        }
        ++m_findings.alertsByType[changed->alert.type];
        if (changed->alert.type != "overdue") {
            return;
        }
        const int boat = m_loop.fleet().modemOf(changed->alert.subject).value().boat;
        const auto index = static_cast<std::size_t>(boat);
        const bool sunk = m_loop.fleet().boats()[index].sankAt().has_value();
        m_findings.falseAlarms += sunk ? 0 : 1;
        if (const auto deadline = m_heard[index].deadline) {
            m_findings.timings.push_back({boat, fact.time, *deadline, sunk});
        } else {
            ++m_findings.alarmsInPort;
        }
    }

    void account(int boat)
    {
        const auto index = static_cast<std::size_t>(boat);
        if (!m_loop.fleet().boats()[index].sankAt()) {
            return;
        }
        const Alerts& alerts = m_loop.watch().alerts();
        const Heard& heard = m_heard[index];
        ++m_findings.sunk;
        if (heard.beacon) {
            ++m_findings.beaconsHeard;
            m_findings.beaconsMissed +=
                alerts.isPresent("epirb", FleetSimulator::imeiOf({boat, true})) ? 0 : 1;
        }
        const std::string imei = FleetSimulator::imeiOf({boat, false});
        if (alerts.isPresent("overdue", imei) &&
            alerts.find("overdue", imei)->priority <= Priority::Alarm) {
            return;
        }
        if (!heard.deadline) {
            ++m_findings.sunkUnheard;
        } else if (*heard.deadline > m_plan.end()) {
            ++m_findings.sunkTooLate;
        } else {
            m_findings.missed.push_back(boat);
        }
    }

    const Plan& m_plan;
    Findings m_findings;
    std::vector<Heard> m_heard;
    ClosedLoop m_loop;
};

} // namespace

Result<Findings> runStudy(const Plan& plan, const Restarts& restarts)
{
    return Study(plan).run(restarts);
}

} // namespace watchdeck::simulation
