#include "ui/fleet/beacon_details.h"

#include "core/watch/monitoring/commands.h"
#include "core/watch/outgoing/post.h"
#include "ui/desk/desk.h"
#include "ui/details/wrapping_row.h"
#include "ui/fleet/fleet_words.h"
#include "ui/fleet/unit_dialogs.h"
#include "ui/theme/fact_sheet.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <QBoxLayout>
#include <QPushButton>

namespace watchdeck {

BeaconDetails::BeaconDetails(Desk& desk)
    : m_desk(desk)
    , m_facts(new FactSheet)
    , m_shutDown(makeButton(tr("Shut down…"),
                            [this] { UnitDialogs::shutDown(m_desk, m_entry, window()); }))
    , m_wake(makeButton(tr("Wake"), [this] { m_desk.send(WakeBeacon{m_entry.beacon->id}); }))
{
    setObjectName("card");
    setAccessibleName(tr("Float-free beacon"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(QMargins() + Theme::space(2));
    column->setSpacing(Theme::space(1.5));
    column->addWidget(makeLabel(tr("Float-free beacon"), Theme::Text::Strong));
    column->addWidget(m_facts);
    column->addLayout(makeWrappingRow(
        {makeButton(tr("Poll"), [this] { m_desk.send(PollUnit{m_entry.beacon->id}); }),
         makeButton(tr("Interval…"),
                    [this] { UnitDialogs::setInterval(m_desk, m_entry, true, window()); }),
         m_shutDown, m_wake}));
}

QString BeaconDetails::state() const
{
    using Kind = base_unit::Order::Kind;
    const BeaconState& beacon = *m_entry.beacon->beacon;
    const Post& post = m_desk.picture().post();
    if (post.open(m_entry.beacon->id, Kind::Wake) != nullptr) {
        return tr("told to wake");
    }
    if (beacon.shutDown) {
        return post.open(m_entry.beacon->id, Kind::ShutDown) != nullptr
                   ? tr("told to shut down")
                   : tr("shut down, listening");
    }
    if (m_desk.now() - beacon.heardAt >
        2 * beacon.interval + m_desk.config().watch.monitoring.window) {
        return tr("SILENT for %1").arg(TargetWords::shortAge(m_desk.now() - beacon.heardAt));
    }
    return beacon.settled ? tr("sends every %1").arg(FleetWords::interval(beacon.interval))
                          : tr("sends until acknowledged");
}

void BeaconDetails::setEntry(const FleetEntry& entry)
{
    m_entry = entry;
    const Unit& unit = *entry.beacon;
    const Time now = m_desk.now();
    const UnitFix* fix = entry.beaconFix();
    QString parent = entry.key > 0 ? toQt(entry.label) : tr("not in the register");
    if (fix != nullptr && entry.fix() != nullptr) {
        const RangeBearing away = rangeBearing(entry.fix()->position, fix->position);
        parent += tr("\n%1 · %2 from its last position")
                      .arg(toQt(formatBearing(away.bearingDeg)), toQt(formatRange(away.rangeM)));
    }
    const bool isApart = entry.beacon != entry.unit || entry.fix() == nullptr;
    m_facts->setRows(
        {{tr("State"), state()},
         {tr("Position"), fix != nullptr ? toQt(formatPosition(fix->position)) : tr("no fix yet")},
         {tr("Fixed"), fix != nullptr ? TargetWords::moment(fix->time, now) : QString()},
         {tr("Drift"), fix != nullptr ? TargetWords::bearing(fix->courseDeg) + " · " +
                                            TargetWords::speed(fix->speedKn)
                                      : QString()},
         {tr("Coarse"), isApart && unit.coarse ? FleetWords::coarse(*unit.coarse, now) : QString(),
          true},
         {tr("Afloat"), TargetWords::moment(unit.beacon->since, now)},
         {tr("Parent"), parent},
         {tr("Messages"), isApart ? tr("%L1 sent · %L2 received")
                                        .arg(m_desk.picture().post().takenFor(unit.id))
                                        .arg(unit.received)
                                  : QString()}});
    m_shutDown->setVisible(!unit.beacon->shutDown);
    m_wake->setVisible(unit.beacon->shutDown);
}

} // namespace watchdeck
