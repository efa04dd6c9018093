#include "ui/window/chart_pane.h"

#include "core/watch/ecall/ecalls.h"
#include "core/watch/fences/fences.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "ui/beacons/beacon_entry.h"
#include "ui/cases/case_work.h"
#include "ui/chart/overlay/fleet.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/fences/fence_dialog.h"
#include "ui/theme/widgets.h"

#include "core/watch/gmdss/context.h"
#include "ui/chart/overlay/warnings.h"
#include <QMenu>

namespace watchdeck {

namespace {

/// The first view keeps widening for this long, while the first reports come in.
constexpr Duration kFramingTime = 3s;

/// The best that is known: its symbol, else its beacon, its AIS target or the gateway's estimate.
std::optional<Position> whereIs(const Desk& desk, const FleetEntry& entry)
{
    if (const auto place = placeOf(sceneOf(desk), entry)) {
        return place->position;
    }
    if (const UnitFix* fix = entry.beaconFix()) {
        return fix->position;
    }
    if (const Target* target = entry.mmsi ? desk.picture().tracks().find(*entry.mmsi) : nullptr;
        target && target->fix) {
        return target->fix->position;
    }
    return entry.unit && entry.unit->coarse ? std::optional(entry.unit->coarse->position)
                                            : std::nullopt;
}

} // namespace

ChartScene sceneOf(const Desk& desk, const BeaconScene* beacons, const SearchScene* search)
{
    const Watch& picture = desk.picture();
    return {&picture.tracks().targets(),
            &picture.tracks().ownShip(),
            &picture.alerts().open(),
            &picture.fences().all(),
            &desk.fleet(),
            [&picture](Mmsi mmsi) { return picture.tracks().find(mmsi); },
            beacons,
            &picture.ecalls(),
            &picture.gmdss(),
            picture.settings().gmdss.a3LatitudeDeg,
            &picture.homing(),
            picture.settings().homing.reachM,
            search};
}

ChartPane::ChartPane(Desk& desk, const BeaconScene& beacons, CaseWork& cases)
    : ChartView(sceneOf(desk, &beacons, &cases.scene()))
    , m_desk(desk)
{
    setSimulated(desk.mode() != Desk::Mode::Live);
    for (const auto change : {&Desk::ticked, &Desk::alertsChanged, &Desk::fencesChanged}) {
        connect(&desk, change, this, [this] { refresh(m_desk.now()); });
    }
    connect(&desk, &Desk::ticked, this, &ChartPane::findFirstView);
    connect(&desk, &Desk::selectionChanged, this, [this] { setSelection(m_desk.selection()); });
    connect(&desk, &Desk::showRequested, this, &ChartPane::reveal);
    connect(&cases, &CaseWork::changed, this, [this] { refresh(m_desk.now()); });
    connect(this, &ChartView::patternMoved, this, [&cases](int id, const search::Pattern& pattern) {
        if (const auto* each =
                cases.current() ? cases::findItem(cases.current()->assignments, id) : nullptr) {
            cases.setPattern(*each, pattern);
        }
    });
    connect(this, &ChartView::moved, this, &ChartPane::keepView);
    connect(this, &ChartView::selectionRequested, &desk, &Desk::select);
    connect(this, &ChartView::contextMenuRequested, this, &ChartPane::openMenu);
    connect(this, &ChartView::fenceDrawn, this,
            [this](const Shape& shape) { FenceDialog::add(m_desk, shape, window()); });
    connect(this, &ChartView::fenceReshaped, this, [this](FenceId id, const Shape& shape) {
        if (const auto& fences = m_desk.picture().fences().all(); fences.contains(id)) {
            Fence fence = fences.at(id);
            fence.shape = shape;
            m_desk.send(SetFence{std::move(fence)});
        }
    });
}

void ChartPane::loadCharts(const QStringList& added)
{
    QStringList problems = setChartFiles(m_desk.config().chartFiles + added);
    problems << setBaseMapUrl(m_desk.config().baseMapUrl);
    problems.removeAll(QString());
    m_desk.station().report(
        makeCommand(Fault{.type = "chart",
                          .subject = "console",
                          .title = tr("A chart cannot be shown").toStdString(),
                          .text = problems.join('\n').toStdString(),
                          .advice = tr("The coastline is shown in its place.").toStdString(),
                          .lasts = 24h,
                          .ended = problems.isEmpty()}));
}

void ChartPane::findFirstView()
{
    if (m_hasView) {
        return;
    }
    const Tracks& tracks = m_desk.picture().tracks();
    const auto hasFix = [](const Target& target) { return target.fix.has_value(); };
    if (!hasFix(tracks.ownShip()) && std::ranges::none_of(tracks.targets(), hasFix) &&
        std::ranges::none_of(m_desk.fleet(), [](const FleetEntry& entry) {
            return entry.fix() || entry.beaconFix();
        })) {
        return;
    }
    if (!m_sinceFirstFix.isValid()) {
        m_sinceFirstFix.start();
    }
    showTraffic();
    setFollowOwnShip(hasFix(tracks.ownShip()) && (m_desk.mode() == Desk::Mode::Replay ||
                                                  m_desk.config().watch.role == Role::Bridge));
    m_hasView = m_sinceFirstFix.hasExpired(kFramingTime.count());
}

void ChartPane::reveal(const Selection& selection)
{
    const Watch& picture = m_desk.picture();
    const Alert* alert = picture.alerts().find(selection.alert.value_or(0));
    const Target* target = selection.target ? picture.tracks().find(*selection.target) : nullptr;
    const auto entry = FleetEntry::find(picture, selection.fleet, m_desk.now());
    const auto beacon = BeaconEntry::find(picture, selection.beacon);
    const ecall::Session* session = picture.ecalls().follow(selection.ecall.value_or(0));
    const auto& notices = picture.gmdss().notices;
    const auto notice = notices.find(selection.safety.value_or(0));
    if (const auto extent = notice != notices.end() ? extentOf(notice->second) : std::nullopt) {
        showCircle(*extent->centre, *extent->radiusM);
    } else if (alert != nullptr && alert->position) {
        showPosition(*alert->position);
    } else if (session != nullptr && session->known.position) {
        showPosition(*session->known.position);
    } else if (beacon && !beacon->places().empty()) {
        showPosition(beacon->beacon && beacon->beacon->shown ? beacon->beacon->shown->position
                                                             : beacon->places().front().position);
    } else if (const auto place = entry ? whereIs(m_desk, *entry) : std::nullopt) {
        showPosition(*place);
    } else if (target != nullptr && target->fix) {
        showPosition(target->fix->position);
    } else if (selection.fence) {
        showFence(*selection.fence);
    } else {
        return;
    }
    keepView();
}

void ChartPane::openMenu(Position position, QPoint point)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QString text = toQt(formatPosition(position));
    menu->addAction(tr("Copy %1").arg(text), this, [this, text] { Exports::copy(m_desk, text); });
    if (const auto cover = gmdss::Knowledge::of(m_desk.picture()).cover(position)) {
        menu->addAction(toQt(cover->words()).replace('&', "&&"))->setEnabled(false);
    }
    menu->addAction(tr("Fence round here…"), this, [this, position] {
        FenceDialog::add(m_desk, {.centre = position, .radiusM = kMetresPerNm}, window());
    });
    menu->addSeparator();
    for (const auto& [id, alert] : m_desk.picture().alerts().open()) {
        if (alert.priority == Priority::Distress && !alert.position) {
            menu->addAction(
                tr("Put alert %1 here: %2").arg(id).arg(toQt(alert.title).replace('&', "&&")), this,
                [this, id = id, position] { m_desk.send(PlaceAlert{id, position}); });
        }
    }
    menu->addAction(tr("New man overboard here"), this,
                    [this, position] { m_desk.send(MarkMob{position}); });
    menu->popup(point);
}

} // namespace watchdeck
