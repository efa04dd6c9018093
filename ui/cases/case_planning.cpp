// The part of CaseWork that makes and moves patterns.

#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "core/watch/cases/wording.h"
#include "ui/cases/case_work.h"
#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

namespace watchdeck {

namespace {

using State = cases::Assignment::State;

constexpr std::size_t kMostProposed = 4;

/// A unit that has been told, and has begun, is not given something else unasked.
bool isUnderWay(const cases::Assignment& each, Time now)
{
    return each.state == State::Tasked && each.commences && *each.commences <= now;
}

} // namespace

void CaseWork::plan()
{
    if (current() != nullptr && current()->isOpen() && !isPlanning()) {
        m_wantsPlan = m_isStale = true;
        poll(true);
        emit changed();
    }
}

void CaseWork::cancelPlan()
{
    m_wantsPlan = false;
    if (const auto flag = std::exchange(m_planCancelled, nullptr)) {
        *flag = true;
    }
    emit changed();
}

std::vector<cases::Assignment> CaseWork::unitsToPlanFor() const
{
    const cases::Case& whole = *current();
    std::vector<cases::Assignment> units;
    std::ranges::copy_if(
        whole.assignments, std::back_inserter(units),
        [](const cases::Assignment& each) { return each.state != State::Released; });
    if (!units.empty()) {
        return units;
    }
    std::vector<cases::Helper> helpers =
        cases::helpersFor(m_desk.picture(), whole, datum(), m_desk.now());
    std::erase_if(helpers, [](const cases::Helper& helper) { return helper.isBusy; });
    const bool isShip = m_desk.config().watch.role == Role::Bridge;
    for (const cases::Helper& helper : helpers) {
        if (units.size() < kMostProposed &&
            (helper.isOwn || (isShip && helper.unit.mmsi == kOwnShip))) {
            units.push_back(
                {.unit = helper.unit, .state = State::Proposed, .from = helper.position});
        }
    }
    if (units.empty() && !helpers.empty()) {
        units.push_back({.unit = helpers.front().unit,
                         .state = State::Proposed,
                         .from = helpers.front().position});
    }
    return units;
}

void CaseWork::startPlan()
{
    m_wantsPlan = false;
    const auto refuse = [this](const QString& why) {
        emit m_desk.notice(why, true);
        emit changed();
    };
    const Time now = m_desk.now();
    if (current() == nullptr || assessment() == nullptr) {
        refuse(toQt(m_reckoning->problem));
        return;
    }
    if (m_reckoning->cloud->end() <= now + 10min) {
        refuse(tr("The drift ends at %1. Read a later forecast, or type the weather in.")
                   .arg(toQt(search::dayAndTime(m_reckoning->cloud->end()))));
        return;
    }
    const cases::Case& whole = *current();
    std::vector<cases::Assignment> units;
    std::vector<search::Searcher> searchers;
    std::vector<search::Sweep> kept;
    for (const cases::Assignment& each : unitsToPlanFor()) {
        if (isUnderWay(each, now)) {
            kept.push_back(stillToSail(whole, each, now));
        } else if (const auto searcher = cases::searcherOf(m_desk.picture(), whole, each, now)) {
            units.push_back(each);
            searchers.push_back(*searcher);
        }
    }
    if (units.empty()) {
        refuse(
            kept.empty()
                ? tr("There is no unit to plan for. Task one under Help, or list the station's "
                     "own.")
                : tr("Every unit is sailing its pattern. Press Nothing found when one has done."));
        return;
    }
    m_planCancelled = std::make_shared<std::atomic<bool>>();
    inBackground(
        this,
        [reckoning = m_reckoning, searchers, kept, cancelled = m_planCancelled] {
            std::vector<float> weights = reckoning->weights;
            for (const search::Sweep& sweep : kept) {
                search::discount(*reckoning->cloud, sweep, weights);
            }
            return search::plan(*reckoning->cloud, weights, searchers, cancelled.get());
        },
        [this, id = whole.id, units, cancelled = m_planCancelled](const auto& sorties) {
            if (!*cancelled) {
                finishPlan(id, units, sorties);
            }
        });
}

void CaseWork::finishPlan(cases::CaseId id, std::vector<cases::Assignment> units,
                          const std::vector<std::optional<search::Sortie>>& sorties)
{
    m_planCancelled.reset();
    cases::Assign command{id};
    std::vector<std::string> idle;
    for (std::size_t index = 0; index < units.size() && current() != nullptr; ++index) {
        // It may have been tasked or released meanwhile.
        const cases::Assignment* latest = cases::findItem(current()->assignments, units[index].id);
        cases::Assignment each = latest != nullptr ? *latest : units[index];
        if (!sorties[index]) {
            idle.push_back(each.unit.name);
        } else if (each.state != State::Released) {
            each.pattern = sorties[index]->pattern;
            each.commences = sorties[index]->commences;
            command.assignments.push_back(std::move(each));
        }
    }
    if (!idle.empty()) {
        emit m_desk.notice(tr("No pattern for %1: no endurance is left on scene before the drift "
                              "ends, or its sweep width is 0.")
                               .arg(toQt(cases::joined(idle, ", "))),
                           true);
    }
    m_wantsFrame = !command.assignments.empty();
    if (m_wantsFrame && m_showsSlider) {
        // The pattern lies where the cloud will be, so that is the map to see it on.
        const cases::Assignment& first = command.assignments.front();
        const Time end =
            search::sailed(*first.pattern, *first.commences, first.unit.searchKn).back().time;
        m_shownAt = *first.commences + (end - *first.commences) / 2;
    }
    m_desk.send(command);
    emit changed();
}

void CaseWork::setPattern(cases::Assignment assignment, const search::Pattern& pattern,
                          std::optional<Time> commences, Station::Reply reply)
{
    const Time now = m_desk.now();
    const auto searcher = cases::searcherOf(m_desk.picture(), *current(), assignment, now);
    assignment.commences = std::chrono::ceil<std::chrono::seconds>(
        searcher && validate(pattern) ? searcher->arrivalAt(pattern.waypoints().front()) : now);
    assignment.commences = commences ? commences : assignment.commences;
    assignment.pattern = pattern;
    m_desk.send(cases::Assign{m_id, {assignment}}, std::move(reply));
}

} // namespace watchdeck
