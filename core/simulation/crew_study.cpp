#include "core/simulation/crew_study.h"

#include "core/base/text.h"
#include "core/codec/nmea/encoder.h"
#include "core/simulation/fleet/random.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/crew/commands.h"
#include "core/watch/crew/crew.h"
#include "core/watch/incident.h"
#include "core/watch/watch.h"

#include <cmath>
#include <queue>

namespace watchdeck::simulation {

namespace {

constexpr Time kStart{std::chrono::sys_days(std::chrono::year(2026) / 3 / 14)};
constexpr double kSpeedKn = 6;
constexpr Duration kInWater = 3min;
constexpr Duration kFixEvery = 5s;

class Run {
public:
    explicit Run(const CrewStudy& plan)
        : m_plan(plan)
        , m_watch({.role = Role::Bridge, .crew = {plan.alarmAfter / 2, plan.alarmAfter}})
        , m_random(plan.seed)
    {
        for (int number = 0; number < plan.crew; ++number) {
            const std::string address = fmt::format("C2:00:00:00:00:{:02X}", number);
            give(kStart, makeCommand(Enrol{number, address, address}));
            m_people.push_back(
                {"ADV " + address + " random -70 -", kStart + waitOf(plan.fading.clearFor)});
            m_people.back().fallAt = nextFall(kStart + 1min);
            m_due.emplace(kStart + m_random.between(0ms, plan.fading.interval), number);
        }
    }

    CrewFindings finish()
    {
        for (Time second = kStart; second < kStart + m_plan.length; second += 1s) {
            for (; m_due.top().first < second; m_due.pop()) {
                const auto [time, number] = m_due.top();
                advertise(time, number);
                m_due.emplace(time + m_plan.fading.interval + m_random.between(0ms, 10ms), number);
            }
            give(second, Frame{"tags", "scan", {}, "SCAN"});
            if ((second - kStart) % kFixEvery == 0s) {
                give(second,
                     Frame{"nmea", "gnss", {}, nmea::encodeRmc({placeAt(second), kSpeedKn, 90})});
            }
        }
        m_found.crewHours =
            toSeconds(m_plan.length * m_plan.crew - kInWater * m_found.falls) / 3600;
        m_found.meanErrorM /= std::max(m_found.falls - m_found.missed, 1);
        return m_found;
    }

private:
    struct Person {
        std::string line;
        Time fadeFrom;
        Time fadeUntil;
        Time fallAt;
        std::int64_t reportedIn = -1;
    };

    [[nodiscard]] static Position placeAt(Time time)
    {
        return {0, wrapLongitude(toSeconds(time - kStart) / 3600 * kSpeedKn * kMetresPerNm /
                                 111319.49)};
    }

    Duration waitOf(Duration mean)
    {
        return fromSeconds(-toSeconds(mean) * std::log1p(-m_random.between(0.0, 1.0)));
    }

    Time nextFall(Time from)
    {
        return m_plan.fallEvery > 0s ? from + waitOf(m_plan.fallEvery) : Time::max();
    }

    bool isFaded(Person& person, Time time)
    {
        const Fading& fading = m_plan.fading;
        while (time >= person.fadeFrom) {
            const double normal = std::sqrt(-2 * std::log1p(-m_random.between(0.0, 1.0))) *
                                  std::cos(m_random.between(0.0, 2 * std::numbers::pi));
            person.fadeUntil = person.fadeFrom + fromSeconds(toSeconds(fading.medianFade) *
                                                             std::exp(fading.spread * normal));
            person.fadeFrom = person.fadeUntil + waitOf(fading.clearFor);
        }
        return time < person.fadeUntil;
    }

    void judgeFall(const Person& person, const Alert* alarm)
    {
        ++m_found.falls;
        if (alarm == nullptr || !alarm->position ||
            alarm->raisedAt > person.fallAt + m_plan.alarmAfter + 1s) {
            ++m_found.missed;
            return;
        }
        const double errorM = localDistanceM(*alarm->position, placeAt(person.fallAt));
        m_found.worst = std::max(m_found.worst, alarm->raisedAt - person.fallAt);
        m_found.worstErrorM = std::max(m_found.worstErrorM, errorM);
        m_found.meanErrorM += errorM;
    }

    void advertise(Time time, int number)
    {
        const Fading& fading = m_plan.fading;
        Person& person = m_people.at(static_cast<std::size_t>(number));
        const auto alarm = [&] {
            return m_watch.alerts().find("mob", kCrew, std::to_string(number));
        };
        if (time >= person.fallAt) {
            if (time < person.fallAt + kInWater) {
                return;
            }
            judgeFall(person, alarm());
            person.fallAt = nextFall(time + 1min);
        }
        const std::int64_t period = fading.filterPeriod > 0s ? (time - kStart) / fading.filterPeriod
                                                             : person.reportedIn + 1;
        if (m_random.chance(isFaded(person, time) ? fading.fadedLoss : fading.loss) ||
            std::exchange(person.reportedIn, period) == period) {
            return;
        }
        give(time, Frame{"tags", "scan", {}, person.line});
        if (const Alert* open = alarm()) {
            give(time, makeCommand(Close{open->id, "on board"}));
        }
    }

    void give(Time time, std::variant<Frame, Command> content)
    {
        std::ignore = m_watch.handle({time, std::move(content)});
        for (const Fact& fact : m_watch.takeFacts()) {
            const auto* change = fact.as<AlertChanged>();
            if (change == nullptr || change->change != AlertChanged::Change::Raised ||
                change->alert.subject != kCrew) {
                continue;
            }
            const auto number = parseInteger(change->alert.instance);
            if (number && fact.time < m_people.at(static_cast<std::size_t>(*number)).fallAt) {
                m_found.falseAlarms += change->alert.type == "mob" ? 1 : 0;
                m_found.falseWarnings += change->alert.type == "crew_link" ? 1 : 0;
            }
        }
    }

    CrewStudy m_plan;
    Watch m_watch;
    Random m_random;
    std::vector<Person> m_people;
    std::priority_queue<std::pair<Time, int>, std::vector<std::pair<Time, int>>, std::greater<>>
        m_due;
    CrewFindings m_found;
};

} // namespace

CrewFindings study(const CrewStudy& plan)
{
    return Run(plan).finish();
}

} // namespace watchdeck::simulation
