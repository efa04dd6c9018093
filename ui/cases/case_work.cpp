#include "ui/cases/case_work.h"

#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

namespace watchdeck {

namespace {

/// How often the clock alone, or a unit's track, has the case worked out again.
constexpr Duration kByClock = 20s;
constexpr Duration kAtMostEvery = 1s;
constexpr std::array kColours{"chartPattern", "chartPattern2", "chartPattern3"};

} // namespace

CaseWork::CaseWork(Desk& desk)
    : m_desk(desk)
{
    m_sinceReckoned.start();
    connect(&desk, &Desk::ticked, this, [this] { poll(false); });
    connect(&desk, &Desk::logged, this, [this](const std::vector<LogEntry>& entries) {
        const bool isOurs = std::ranges::any_of(
            entries, [](const LogEntry& entry) { return entry.line.category == "case"; });
        poll(isOurs);
    });
    connect(&desk, &Desk::startedAfresh, this, [this] {
        const cases::CaseId kept = current() != nullptr ? m_id : 0;
        m_reckoning.reset();
        m_id = -1; // So that it is chosen anew, and all work on it is dropped.
        choose(kept);
    });
    connect(&desk, &Desk::selectionChanged, this, [this] {
        const Watch& picture = m_desk.picture();
        const Alert* alert = picture.alerts().find(m_desk.selection().alert.value_or(0));
        if (const cases::Case* whole =
                alert != nullptr ? picture.cases().ofAlert(*alert) : nullptr) {
            choose(whole->id);
        }
    });
}

CaseWork::~CaseWork()
{
    for (const auto& flag : {m_cancelled, m_planCancelled}) {
        if (flag) {
            *flag = true;
        }
    }
}

const cases::Case* CaseWork::current() const
{
    return m_desk.picture().cases().find(m_id);
}

void CaseWork::choose(cases::CaseId id)
{
    if (std::exchange(m_id, id) != id) {
        cancelPlan();
        m_shownAt.reset();
        m_isStale = true;
        if (m_cancelled) {
            *m_cancelled = true;
        }
        draw();
        poll(true);
    }
}

void CaseWork::chooseAndFrame(cases::CaseId id)
{
    m_wantsFrame = m_isStale = true;
    choose(id);
    poll(true);
}

void CaseWork::openOn(const Alert& alert)
{
    if (const cases::Case* whole = m_desk.picture().cases().ofAlert(alert)) {
        choose(whole->id);
        emit showRequested();
    } else {
        m_desk.send(cases::OpenCase{alert.id}, showingNew());
    }
}

Station::Reply CaseWork::showingNew(Station::Reply reply)
{
    const cases::CaseId next = m_desk.picture().cases().lastId() + 1;
    return [self = QPointer(this), next, reply = std::move(reply)](const Result<void>& result) {
        if (reply) {
            reply(result);
        } else if (self && !result) {
            emit self->m_desk.notice(toQt(result.error().message), true);
        }
        if (self && result) {
            self->chooseAndFrame(next);
            emit self->showRequested();
        }
    };
}

std::shared_ptr<const Reckoning> CaseWork::reckoning() const
{
    return m_reckoning && m_reckoning->id == m_id ? m_reckoning : nullptr;
}

const cases::Assessment* CaseWork::assessment() const
{
    return reckoning() != nullptr && m_reckoning->cloud ? &m_reckoning->assessment : nullptr;
}

std::vector<search::Waypoint> CaseWork::datum() const
{
    if (assessment() != nullptr) {
        return m_reckoning->datum;
    }
    const auto last = current() != nullptr ? current()->lastKnown() : std::nullopt;
    return last ? std::vector{*last} : std::vector<search::Waypoint>();
}

Result<search::Worksheet> CaseWork::worksheet() const
{
    const cases::Case& whole = *current();
    const auto estimate = cases::estimateOf(whole, m_desk.now());
    if (!estimate) {
        return fail(estimate.error());
    }
    const search::Start& start = estimate->run.start;
    return search::workOut(start.track.front(), start.positionErrorNm,
                           *search::findObject(start.object), cases::environmentOf(whole),
                           whole.worksheet, std::max(shownTime(), start.track.front().time));
}

void CaseWork::setInView(bool isInView, bool showsSlider, bool showsWorksheet)
{
    m_isInView = isInView;
    m_showsSlider = showsSlider;
    m_showsWorksheet = showsWorksheet;
    // With the slider out of sight, a map of another hour would be taken for the present.
    if (!showsSlider && m_shownAt) {
        showTime(std::nullopt);
    }
    draw();
}

void CaseWork::showTime(std::optional<Time> time)
{
    m_shownAt = time;
    m_isStale = true;
    poll(true);
}

Time CaseWork::shownTime() const
{
    const cases::Case* whole = current();
    return m_shownAt.value_or(whole != nullptr ? whole->closedAt.value_or(m_desk.now())
                                               : m_desk.now());
}

void CaseWork::poll(bool isUrgent)
{
    const Cases& all = m_desk.picture().cases();
    if (m_id == 0 && !all.open().empty()) {
        m_id = *all.open().rbegin();
    }
    if (std::exchange(m_revision, all.revision()) != all.revision()) {
        m_isStale = true;
        draw();
    }
    const cases::Case* whole = current();
    const Time now = m_desk.now();
    const bool isDue =
        m_isStale || (whole != nullptr && whole->isOpen() && abs(now - m_reckonedAt) >= kByClock);
    if (whole == nullptr || m_cancelled || !isDue ||
        (!isUrgent && !m_sinceReckoned.hasExpired(kAtMostEvery.count()))) {
        return;
    }
    m_isStale = false;
    m_reckonedAt = now;
    m_cancelled = std::make_shared<std::atomic<bool>>();
    inBackground(
        this,
        [whole = *whole, now, at = shownTime(), last = m_reckoning, cancelled = m_cancelled] {
            return reckon(whole, now, at, last.get(), *cancelled);
        },
        [this](std::shared_ptr<const Reckoning> next) { take(std::move(next)); });
}

void CaseWork::take(std::shared_ptr<const Reckoning> reckoning)
{
    m_sinceReckoned.restart();
    if (!*std::exchange(m_cancelled, nullptr)) {
        m_reckoning = std::move(reckoning);
        draw();
        if (current() != nullptr && std::exchange(m_wantsFrame, false)) {
            emit frameRequested();
        }
    }
    if (m_wantsPlan && this->reckoning() != nullptr) {
        startPlan();
    }
    // The slider may have moved on meanwhile.
    poll(m_shownAt || m_wantsPlan || this->reckoning() == nullptr);
}

void CaseWork::show(SearchScene& scene, const Reckoning& reckoning,
                    const cases::Assessment& assessment)
{
    scene.map = assessment.map;
    scene.drift = search::placesOf(search::until(reckoning.datum, assessment.at));
    scene.datumLabel = tr("Datum %1Z").arg(toQt(formatHourMinute(assessment.at)));
}

void CaseWork::draw()
{
    m_scene = {};
    const cases::Case* whole = current();
    if (whole != nullptr && (whole->isOpen() || m_isInView)) {
        m_scene.start = search::placesOf(cases::startOf(*whole).track);
        m_scene.canMove = whole->isOpen();
        for (const cases::Assignment& each : whole->assignments) {
            if (each.pattern) {
                m_scene.plans.push_back({each.id, toQt(each.unit.name), *each.pattern,
                                         each.state == cases::Assignment::State::Tasked,
                                         kColours.at(m_scene.plans.size() % kColours.size())});
            }
        }
        for (const search::Sweep& sweep : cases::sweepsOf(*whole, m_desk.now())) {
            m_scene.searched.push_back(search::placesOf(sweep.track));
        }
        if (const cases::Assessment* found = assessment()) {
            show(m_scene, *m_reckoning, *found);
        }
        if (const auto sheet = m_showsWorksheet ? worksheet() : fail("")) {
            m_scene.worksheetArea = {sheet->corners.begin(), sheet->corners.end()};
        }
    }
    emit changed();
}

} // namespace watchdeck
