#include "core/watch/gmdss/duties.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/gmdss/store.h"

#include <algorithm>
#include <fmt/ranges.h>

namespace watchdeck::gmdss {

namespace {

constexpr std::string_view kTests = "radio_tests";
constexpr std::string_view kDate = "radio_date";

struct Standard {
    std::string_view name;
    Period period;
    bool isForShips;
};

/// STCW code, section B-VIII/2.
constexpr auto kStandard = std::to_array<Standard>({
    {phrase("DSC self-test, without radiating"), Period::Daily, false},
    {phrase("Batteries: test, and charge if needed"), Period::Daily, false},
    {phrase("NAVTEX and SafetyNET receivers, and paper"), Period::Daily, false},
    {phrase("DSC test call to a coast station"), Period::Weekly, false},
    {phrase("Reserve power, if it is not a battery"), Period::Weekly, false},
    {phrase("EPIRB: self-test, mounting and release"), Period::Monthly, true},
    {phrase("SART: self-test and mounting"), Period::Monthly, true},
    {phrase("Portable VHF: test, not on Ch 16"), Period::Monthly, true},
    {phrase("Battery connections and compartment"), Period::Monthly, false},
    {phrase("Antennas and insulators"), Period::Monthly, false},
});

std::string dayOf(Time time)
{
    return formatIsoTime(time).substr(0, 10);
}

/// At the start of a UTC day.
Time nextAfter(Time done, Period period)
{
    using namespace std::chrono;
    const sys_days day = floor<days>(done);
    if (period != Period::Monthly) {
        return day + days(period == Period::Daily ? 1 : 7);
    }
    const year_month_day next = year_month_day(day) + months(1);
    return next.ok() ? sys_days(next) : sys_days(next.year() / next.month() / last);
}

} // namespace

std::string Duty::label() const
{
    return std::ranges::count(kStandard, name, &Standard::name) > 0 ? translated(name) : name;
}

Duties::Duties(const Context& context)
    : m_context(context)
{
    Hub& hub = context.hub;
    hub.add(*this);
    const auto thenRemind = [this](Result<void> result) {
        remind();
        return result;
    };
    hub.obeys<Duty>([=, this](const Duty& duty) { return thenRemind(set(duty)); });
    hub.obeys<AddStandardDuties>(
        [=, this](const AddStandardDuties&) { return thenRemind(addStandard()); });
    hub.obeys<SignOffDuty>(
        [=, this](const SignOffDuty& command) { return thenRemind(signOff(command)); });
    hub.obeys<RemoveDuty>(
        [=, this](const RemoveDuty& command) { return thenRemind(remove(command)); });
}

Result<Duty> Duties::find(int id) const
{
    const auto found = m_context.state.duties.find(id);
    if (found == m_context.state.duties.end()) {
        return fail("there is no test or date {}", id);
    }
    return found->second;
}

void Duties::keep(Duty duty)
{
    duty.stage = 0;
    while (duty.nextStageAt() && *duty.nextStageAt() <= m_context.now()) {
        ++duty.stage;
    }
    m_context.hub.record(std::move(duty));
}

Result<void> Duties::set(Duty duty)
{
    const auto& all = m_context.state.duties;
    duty.name = trim(duty.name);
    if (duty.name.empty() || duty.name.size() > RadioEntry::kMaxFieldBytes) {
        return fail("it needs a name of at most {} bytes", RadioEntry::kMaxFieldBytes);
    }
    if (duty.period == Period::Date && !duty.dueAt) {
        return fail("the date is missing");
    }
    if (duty.id == 0 && all.size() >= Duty::kMost) {
        return fail("there are {} tests and dates already", Duty::kMost);
    }
    const auto before =
        duty.id == 0 ? Duty{.id = all.empty() ? 1 : all.rbegin()->first + 1} : find(duty.id);
    if (!before) {
        return fail(before.error());
    }
    duty.id = before->id;
    duty.last = before->last;
    duty.hasFailed = before->hasFailed;
    duty.dueAt = duty.dueAt.value_or(before->dueAt.value_or(m_context.now()));
    if (duty.period == Period::Date) {
        m_context.log({.text = say("{}: date entered, {}", duty.label(), dayOf(*duty.dueAt))});
    }
    keep(std::move(duty));
    return {};
}

Result<void> Duties::addStandard()
{
    for (const Standard& standard : kStandard) {
        const bool isThere = std::ranges::any_of(m_context.state.duties, [&](const auto& entry) {
            return entry.second.name == standard.name;
        });
        if (isThere || (standard.isForShips && !m_context.isShip())) {
            continue;
        }
        if (auto added = set({.name = std::string(standard.name), .period = standard.period});
            !added) {
            return added;
        }
    }
    return {};
}

Result<void> Duties::signOff(const SignOffDuty& command)
{
    auto duty = find(command.id);
    if (!duty) {
        return fail(duty.error());
    }
    const Time now = m_context.now();
    const std::string remark(trim(command.remark));
    if (remark.size() > RadioEntry::kMaxTextBytes || (command.hasFailed && remark.empty())) {
        return fail("a failed test needs a remark, and a remark has at most {} bytes",
                    RadioEntry::kMaxTextBytes);
    }
    std::string result = command.hasFailed ? say("FAILED") : say("satisfactory");
    if (duty->period == Period::Date) {
        if (!command.nextDate || *command.nextDate <= now) {
            return fail("give the date on the new part, which must be in the future");
        }
        duty->dueAt = command.nextDate;
        result = say("replaced, good until {}", dayOf(*command.nextDate));
    } else if (!command.hasFailed) {
        duty->dueAt = nextAfter(now, duty->period);
    } else {
        duty->dueAt = std::min(now, duty->dueAt.value_or(now));
    }
    result += remark.empty() ? "" : ". " + remark;
    duty->hasFailed = command.hasFailed && duty->period != Period::Date;
    duty->last = Mark{result, now, m_context.hub.operatorName()};
    m_context.log({.text = fmt::format("{}: {}", duty->label(), result)});
    keep(std::move(*duty));
    return {};
}

Result<void> Duties::remove(const RemoveDuty& command)
{
    return find(command.id).map([&](const Duty& duty) {
        m_context.log({.text = say("{}: taken off the list of tests and dates", duty.label())});
        m_context.alerts.withdraw(kDate, "radio", std::to_string(duty.id));
        m_context.hub.record(command);
    });
}

void Duties::remind()
{
    Alerts& alerts = m_context.alerts;
    std::vector<std::string> due;
    for (const auto& [id, duty] : m_context.state.duties) {
        const std::string instance = std::to_string(id);
        const Alert* listed = alerts.find(kDate, "radio", instance);
        if (listed != nullptr && (duty.period != Period::Date || !duty.isDue() ||
                                  (listed->priority != Priority::Caution && !duty.isExpired()))) {
            alerts.withdraw(kDate, "radio", instance);
        }
        if (duty.isDue() && duty.period != Period::Date) {
            due.push_back(duty.hasFailed ? say("{} (failed)", duty.label()) : duty.label());
        } else if (duty.isDue() && duty.dueAt) {
            alerts.raise({.type = std::string(kDate),
                          .subject = "radio",
                          .instance = instance,
                          .priority = duty.isExpired() ? Priority::Warning : Priority::Caution,
                          .title = duty.isExpired()
                                       ? say("{} expired on {}", duty.label(), dayOf(*duty.dueAt))
                                       : say("{} expires on {}", duty.label(), dayOf(*duty.dueAt)),
                          .advice = say("Have it replaced, and sign it off under Radio, Tests."),
                          .selfClearing = true,
                          .patient = true});
        }
    }
    if (due.empty()) {
        alerts.withdraw(kTests, "radio");
        return;
    }
    alerts.raise({.type = std::string(kTests),
                  .subject = "radio",
                  .title = due.size() == 1 ? say("A radio test is due")
                                           : say("{} radio tests are due", due.size()),
                  .text = fmt::format("{}.", fmt::join(due, "; ")),
                  .advice = say("Do them, and sign them off under Radio, Tests."),
                  .selfClearing = true});
}

std::optional<Time> Duties::nextDeadline() const
{
    return m_context.store.dutiesDue();
}

void Duties::onDeadline()
{
    for (const auto& [id, duty] : m_context.state.duties) {
        if (duty.nextStageAt() && *duty.nextStageAt() <= m_context.now()) {
            keep(duty);
        }
    }
    remind();
}

} // namespace watchdeck::gmdss
