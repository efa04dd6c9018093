#include "core/watch/cases/cases.h"

#include "core/base/language.h"
#include "core/watch/alerts/alert_facts.h"
#include "core/watch/cases/usual_procedures.h"
#include "core/watch/tracks/track_facts.h"

#include <algorithm>

namespace watchdeck {

using namespace cases;

namespace {

constexpr Duration kFixEvery = 30s;
constexpr Duration kUnitEvery = 10s;
/// A full timeline keeps its beginning and its end.
constexpr std::ptrdiff_t kFirstEntriesKept = 500;

void extend(Case& whole, int item, search::Waypoint point, Duration every)
{
    auto trail = std::ranges::find(whole.trails, item, &Trail::item);
    if (trail == whole.trails.end()) {
        trail = whole.trails.insert(trail, {item});
    }
    std::vector<search::Waypoint>& points = trail->points;
    if (!points.empty() && point.time == points.back().time) {
        points.back() = point;
    } else if (points.empty() || point.time >= points.back().time + every) {
        points.push_back(point);
    }
    if (points.size() > Case::kMaxTrailPoints) {
        std::size_t index = 0;
        std::erase_if(points, [&](const auto&) {
            ++index;
            return index < Case::kMaxTrailPoints / 2 && index % 2 == 0;
        });
    }
}

std::string changeWords(AlertChanged::Change change)
{
    constexpr auto words =
        std::array{phrase("raised"),   phrase("returned"),     phrase("silenced"),
                   phrase("sounding"), phrase("acknowledged"), phrase("transferred"),
                   phrase("ended"),    phrase("closed"),       phrase("restored")};
    static_assert(words.size() == enumNames(AlertChanged::Change{}).size());
    return translated(words.at(static_cast<std::size_t>(change)));
}

/// Null if the fact is not news of an alert that a timeline should hold.
const Alert* alertOf(const Fact& fact)
{
    using Change = AlertChanged::Change;
    if (const auto* changed = fact.as<AlertChanged>()) {
        const bool isNoise =
            changed->change == Change::Silenced || changed->change == Change::Sounding;
        return isNoise ? nullptr : &changed->alert;
    }
    const auto* escalated = fact.as<AlertEscalated>();
    return escalated != nullptr ? &escalated->alert : nullptr;
}

} // namespace

Cases::Cases(Hub& hub)
{
    hub.add(*this);
    hub.applies<CaseChanged>([this](const CaseChanged& fact) { change(fact); });
    hub.applies<CaseStored>([this](const CaseStored& fact) {
        m_cases[fact.whole.id] = fact.whole;
        tidy();
    });
    hub.applies<SetProcedures>([this](const SetProcedures& fact) { m_procedures = fact; });
    hub.applies<SetRescueUnits>([this](const SetRescueUnits& fact) {
        m_units = fact.units;
        ++m_revision;
    });
    hub.knows<WatchHandedOver>();
    const auto followAlert = [this](const auto& fact) { follow(fact.alert); };
    hub.applies<AlertChanged>(followAlert);
    hub.applies<AlertUpdated>(followAlert);
    hub.applies<AlertHeard>(followAlert);
    hub.applies<PositionReported>([this](const PositionReported& report) { follow(report); });
    hub.observesLog([this](const Fact& fact) { observe(fact); });
}

const Case* Cases::find(CaseId id) const
{
    const auto found = m_cases.find(id);
    return found == m_cases.end() ? nullptr : &found->second;
}

const Case* Cases::ofAlert(const Alert& alert) const
{
    if (const auto found = m_links.find(alert.id); found != m_links.end()) {
        return find(found->second.first);
    }
    const auto timed = std::ranges::find_if(m_open, [&](CaseId id) {
        return alert.type == kTimerType && find(id)->subject() == alert.subject;
    });
    return timed == m_open.end() ? nullptr : find(*timed);
}

SetProcedures Cases::procedures() const
{
    if (m_procedures) {
        return *m_procedures;
    }
    SetProcedures usual = usualProcedures();
    for (Procedure* procedure : {&usual.uncertainty, &usual.alert, &usual.distress}) {
        for (std::string& item : procedure->checklist) {
            item = translated(item);
        }
    }
    return usual;
}

std::string Cases::inEnglish(const std::string& task)
{
    for (const Phase phase : {Phase::Uncertainty, Phase::Alert, Phase::Distress}) {
        for (const std::string& item : usualProcedures().of(phase).checklist) {
            if (translated(item) == task) {
                return item;
            }
        }
    }
    return task;
}

void Cases::change(const CaseChanged& fact)
{
    Case& whole = m_cases[fact.record.id];
    static_cast<Record&>(whole) = fact.record;
    if (fact.sitrep) {
        whole.sitreps.push_back(*fact.sitrep);
    }
    if (fact.search) {
        whole.searches.push_back(*fact.search);
    }
    std::erase_if(whole.trails, [&](const Trail& trail) { return trail.item == fact.endedTrail; });
    std::erase_if(whole.forecasts,
                  [&](const search::Field& field) { return field.medium == fact.droppedForecast; });
    if (fact.forecast) {
        whole.forecasts.push_back(*fact.forecast);
    }
    tidy();
}

void Cases::observe(const Fact& fact)
{
    const auto writeOwn = [&](CaseId id, const std::string& text) {
        if (m_cases.contains(id) && !text.empty()) {
            write(m_cases.at(id), fact, text);
        }
    };
    if (const auto* changed = fact.as<CaseChanged>()) {
        writeOwn(changed->record.id, changed->text);
    } else if (const auto* stored = fact.as<CaseStored>()) {
        writeOwn(stored->whole.id, stored->text);
    } else if (const Alert* alert = alertOf(fact); alert && m_links.contains(alert->id)) {
        const auto [id, link] = m_links.at(alert->id);
        // An eCall's own words are erased in time, so the case has only ours.
        const auto* news = fact.as<AlertChanged>();
        writeOwn(id, alert->type != "ecall"
                         ? fact.describe().text
                         : fmt::format("{}: {}", findItem(find(id)->links, link)->title,
                                       news ? changeWords(news->change) : say("escalated")));
    } else if (!m_subjects.empty()) {
        const LogLine line = fact.describe();
        for (auto entry = m_subjects.lower_bound({line.subject, 0});
             line.category != "alert" && entry != m_subjects.end() && entry->first == line.subject;
             ++entry) {
            writeOwn(entry->second, line.text);
        }
    }
}

void Cases::write(Case& whole, const Fact& fact, std::string text)
{
    whole.timeline.push_back({fact.time, fact.operatorName, std::move(text)});
    if (whole.timeline.size() > Case::kMaxEntries) {
        whole.timeline.erase(whole.timeline.begin() + kFirstEntriesKept);
        ++whole.entriesDropped;
    }
    ++m_revision;
}

void Cases::follow(const Alert& alert)
{
    if (const auto found = m_links.find(alert.id); found != m_links.end() && alert.position) {
        extend(m_cases.at(found->second.first), found->second.second,
               {alert.positionAt.value_or(alert.raisedAt), *alert.position}, kFixEvery);
        ++m_revision;
    }
}

void Cases::follow(const PositionReported& report)
{
    for (auto [entry, end] = m_tasked.equal_range(report.mmsi); entry != end; ++entry) {
        extend(m_cases.at(entry->second.first), entry->second.second,
               {report.fix.time, report.fix.position}, kUnitEvery);
        ++m_revision;
    }
}

void Cases::tidy()
{
    ++m_revision;
    m_open.clear();
    m_links.clear();
    m_tasked.clear();
    m_subjects.clear();
    m_nextTimer.reset();
    std::set<std::pair<Time, CaseId>> closed;
    std::size_t forecasts = 0;
    for (const auto& [id, whole] : m_cases) {
        forecasts += whole.forecasts.size();
        if (whole.closedAt) {
            closed.emplace(*whole.closedAt, id);
            continue;
        }
        m_open.insert(id);
        m_subjects.emplace(whole.subject(), id);
        if (whole.casualty.mmsi) {
            m_subjects.emplace(whole.casualty.mmsi->toString(), id);
        }
        m_nextTimer = earliest(m_nextTimer, whole.reviewAt);
        for (const Task& task : whole.tasks) {
            m_nextTimer =
                task.isLate || task.doneAt ? m_nextTimer : earliest(m_nextTimer, task.dueAt);
        }
        for (const Link& link : whole.links) {
            m_links[link.alert] = {id, link.id};
            for (const std::string& identity : link.identities) {
                m_subjects.emplace(identity.substr(identity.rfind(' ') + 1), id);
            }
        }
        for (const Assignment& each : whole.assignments) {
            if (each.state == Assignment::State::Tasked && each.unit.mmsi) {
                m_tasked.emplace(*each.unit.mmsi, std::pair(id, each.id));
            }
        }
    }
    for (std::size_t kept = closed.size(); const auto& [time, id] : closed) {
        if (forecasts > kMaxForecasts) {
            forecasts -= std::exchange(m_cases.at(id).forecasts, {}).size();
        }
        // The newest stays, since it keeps the numbering going.
        if (kept > kMaxClosed && id != lastId()) {
            m_cases.erase(id);
            --kept;
        }
    }
}

void Cases::shiftTimes(Duration by)
{
    for (const CaseId id : m_open) {
        Case& whole = m_cases.at(id);
        shiftEach(by, whole.phaseSince, whole.reviewAt);
        for (Task& task : whole.tasks) {
            shiftEach(by, task.dueAt);
        }
        for (Person& person : whole.persons) {
            shiftEach(by, person.inWaterSince);
        }
        for (Assignment& each : whole.assignments) {
            shiftEach(by, each.since, each.commences);
        }
        const auto shift = [by](std::vector<search::Waypoint>& track) {
            std::ranges::for_each(track, [by](search::Waypoint& point) { point.time += by; });
        };
        std::ranges::for_each(whole.trails, shift, &Trail::points);
        std::ranges::for_each(whole.searches, [&](Search& each) { shift(each.sweep.track); });
        if (!whole.isStartTyped) {
            shift(whole.start.track);
        }
    }
    tidy();
}

void Cases::save(Snapshot& snapshot) const
{
    if (m_procedures) {
        snapshot.add(*m_procedures);
    }
    if (!m_units.empty()) {
        snapshot.add(SetRescueUnits{m_units});
    }
    for (const auto& [id, whole] : m_cases) {
        snapshot.add(CaseStored{whole});
    }
}

} // namespace watchdeck
