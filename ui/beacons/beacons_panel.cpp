#include "ui/beacons/beacons_panel.h"

#include "app/station/beacons/recording_jobs.h"
#include "core/watch/epirb/epirbs.h"
#include "ui/beacons/beacon_list.h"
#include "ui/beacons/beacon_pages.h"
#include "ui/beacons/beacon_tools.h"
#include "ui/beacons/beacon_words.h"
#include "ui/desk/desk.h"
#include "ui/desk/focus.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QShowEvent>
#include <QTableView>

#include <cmath>
#include <ranges>

namespace watchdeck {

namespace {

constexpr double kMetresPerDegree = 60 * kMetresPerNm;
constexpr double kLeastViewM = 500;
constexpr double kWidestSurfaceM = 3'000'000;

} // namespace

BeaconsPanel::BeaconsPanel(Desk& desk, RecordingJobs& jobs, BeaconScene& scene)
    : m_desk(desk)
    , m_scene(scene)
    , m_tools(new BeaconTools(desk, jobs))
    , m_list(new BeaconList(desk, this))
    , m_pages(new BeaconPages(desk, jobs))
{
    QTableView* table = m_list->makeView();
    table->setFixedWidth(Theme::space(62));
    showWhenEmpty(table, tr("No 406 MHz beacon has been heard."));
    auto* rule = new QWidget;
    rule->setObjectName("rule");
    rule->setFixedWidth(1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(table);
    row->addWidget(rule);
    row->addWidget(m_pages, 1);
    // The first to take the keys.
    setFocusProxy(table);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    m_list->drive(
        table, [this] { return m_list->rowKeyOf(m_shown); },
        [this](KeyedModel::Key key) {
            if (const auto entry = m_list->entryOf(key)) {
                m_desk.goTo({.beacon = entry->key});
            }
        });
    connect(table, &QTableView::clicked, this, [this] {
        // A row is shown even while it is not selected.
        if (m_desk.selection().beacon != m_shown) {
            m_desk.goTo({.beacon = m_shown});
        }
    });
    connect(&desk, &Desk::selectionChanged, this, &BeaconsPanel::refresh);
    connect(&desk, &Desk::ticked, this, [this] {
        const auto beacon = focusOf(m_desk).beacon;
        if (m_desk.picture().epirbs().revision() != m_revision ||
            (beacon && beacon->key != m_shown) || abs(m_desk.now() - m_refreshedAt) > 5s) {
            refresh();
        } else {
            m_pages->tick();
        }
    });
    // Many alerts at once make one refresh, at the next tick.
    connect(&desk, &Desk::alertsChanged, this, [this] { m_refreshedAt = {}; });
    connect(&jobs, &RecordingJobs::pictured, this, &BeaconsPanel::keep);
    connect(&jobs, &RecordingJobs::foundToCompare, this, [this](const meosar::Burst& burst) {
        m_secondFixes.add(burst);
        m_refreshedAt = {};
    });
    connect(&jobs, &RecordingJobs::finished, this, &BeaconsPanel::announce);
    connect(m_pages, &BeaconPages::surfaceToggled, this, &BeaconsPanel::showSurface);
    connect(m_pages, &BeaconPages::positionRequested, this, &BeaconsPanel::showPosition);
    refresh();
}

QSize BeaconsPanel::minimumSizeHint() const
{
    return {};
}

void BeaconsPanel::showEvent(QShowEvent* event)
{
    refresh();
    if (!event->spontaneous()) {
        emit shownChanged(true);
    }
}

void BeaconsPanel::hideEvent(QHideEvent* event)
{
    m_refreshedAt = {};
    if (!event->spontaneous()) {
        emit shownChanged(false);
    }
}

void BeaconsPanel::keep(const meosar::Burst& burst)
{
    if (m_pictures.size() == kMaxPictures) {
        // A busy band must not push out those of a beacon whose alert is open.
        const auto entries = BeaconEntry::all(m_desk.picture());
        const auto spare = std::ranges::find_if(m_pictures, [&](const Pictured& old) {
            return std::ranges::none_of(entries, [&](const BeaconEntry& entry) {
                return entry.alert && picturesOf(entry.burst()) == old.pictures;
            });
        });
        m_pictures.erase(spare != m_pictures.end() ? spare : m_pictures.begin());
    }
    m_pictures.push_back({burst.time, burst.frequencyHz, burst.pictures});
    m_refreshedAt = {};
}

std::shared_ptr<const meosar::Pictures> BeaconsPanel::picturesOf(const meosar::Burst* burst) const
{
    const auto newestFirst = std::views::reverse(m_pictures);
    const auto found = std::ranges::find_if(newestFirst, [&](const auto& kept) {
        return burst != nullptr && abs(kept.time - burst->time) < 50ms &&
               std::abs(kept.frequencyHz - burst->frequencyHz) < 20;
    });
    return found != newestFirst.end() ? found->pictures : nullptr;
}

void BeaconsPanel::refresh()
{
    const Watch& picture = m_desk.picture();
    m_revision = picture.epirbs().revision();
    m_refreshedAt = m_desk.now();
    const std::vector<BeaconEntry> entries = BeaconEntry::all(picture);
    if (!m_desk.selection().beacon.empty()) {
        m_chosen = m_desk.selection().beacon;
    }
    auto chosen = focusOf(m_desk).beacon;
    if (!chosen) {
        chosen = BeaconEntry::find(picture, m_chosen);
    }
    if (!chosen && !entries.empty()) {
        chosen = entries.front();
    }
    m_shown = chosen ? chosen->key : std::string();
    m_list->setEntries(entries);
    m_list->showSelection();
    if (isVisible()) {
        m_pages->setEntry(chosen, chosen ? picturesOf(chosen->burst()) : nullptr,
                          chosen ? m_secondFixes.rows(*chosen) : BeaconWords::Rows());
    }
    updateScene(entries,
                isVisible() || m_desk.selection().beacon == m_shown ? chosen : std::nullopt);
}

std::vector<BeaconPlace> BeaconsPanel::placesOf(const BeaconEntry& entry) const
{
    std::vector<BeaconPlace> places = entry.places();
    if (auto second = m_secondFixes.place(entry)) {
        places.push_back(std::move(*second));
    }
    return places;
}

void BeaconsPanel::updateScene(const std::vector<BeaconEntry>& entries,
                               const std::optional<BeaconEntry>& chosen)
{
    m_scene = {.places = m_secondFixes.unmatched(entries)};
    for (const BeaconEntry& entry : entries) {
        if (entry.alert != nullptr) {
            m_scene.names.emplace(entry.alert->subject, BeaconWords::label(entry));
        }
        if (entry.alert != nullptr || (chosen && chosen->key == entry.key) ||
            (entry.interferer != nullptr && m_desk.now() - entry.heardAt() < kInterfererShownFor)) {
            std::ranges::move(placesOf(entry), std::back_inserter(m_scene.places));
        }
    }
    if (chosen) {
        m_scene.origin = chosen->origin();
        m_scene.channels = chosen->channels();
        m_scene.pictures = m_pages->wantsSurface() ? picturesOf(chosen->burst()) : nullptr;
    }
    emit sceneChanged();
}

void BeaconsPanel::showSurface()
{
    refresh();
    if (!m_scene.pictures) {
        return;
    }
    const meosar::Grid& grid = m_scene.pictures->surface;
    const double halfDeg = grid.rowStep * (grid.rows - 1) / 2;
    const Position middle{
        grid.firstRow + halfDeg,
        wrapLongitude(grid.firstColumn + grid.columnStep * (grid.columns - 1) / 2)};
    // Its inner half, where the peak and its sidelobes are.
    emit showRequested(m_scene.origin.value_or(middle),
                       std::min(kWidestSurfaceM, std::abs(halfDeg) * kMetresPerDegree / 2));
}

void BeaconsPanel::showPosition()
{
    const auto entry = BeaconEntry::find(m_desk.picture(), m_shown);
    const auto places = entry ? placesOf(*entry) : std::vector<BeaconPlace>();
    if (places.empty()) {
        return;
    }
    // Half way to the one that is furthest from the most trusted.
    const Position first = places.front().position;
    RangeBearing furthest;
    for (const BeaconPlace& place : places) {
        const RangeBearing leg = rangeBearing(first, place.position);
        furthest = leg.rangeM > furthest.rangeM ? leg : furthest;
    }
    const Position centre = travel(first, furthest.bearingDeg, furthest.rangeM / 2);
    double radiusM = kLeastViewM;
    for (const BeaconPlace& place : places) {
        radiusM = std::max(radiusM, rangeBearing(centre, place.position).rangeM +
                                        (place.ellipse ? place.ellipse->majorM : 0));
    }
    emit showRequested(centre, radiusM * 1.2);
}

/// The folder's recordings speak through their alerts and the log.
void BeaconsPanel::announce(const RecordingJob& job)
{
    if (job.isFromFolder) {
        return;
    }
    const bool isFailed = job.state == RecordingJob::State::Failed;
    if (isFailed || !job.remarks.isEmpty()) {
        emit m_desk.notice(
            isFailed
                ? tr("Recording %1: %2").arg(job.name, job.outcome())
                : tr("Recording %1: %2. %3").arg(job.name, job.outcome(), job.remarks.front()) +
                      (job.remarks.size() > 1 ? tr(" (More under Recordings.)") : QString()),
            isFailed);
    }
    if (m_shown.empty() && job.read + job.unread + job.interferers == 0) {
        m_pages->turnTo(BeaconPages::Recordings);
    }
}

} // namespace watchdeck
