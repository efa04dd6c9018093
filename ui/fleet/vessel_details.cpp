#include "ui/fleet/vessel_details.h"

#include "core/watch/monitoring/commands.h"
#include "core/watch/monitoring/wearers.h"
#include "core/watch/outgoing/post.h"
#include "core/watch/tracks/tracks.h"
#include "ui/desk/desk.h"
#include "ui/details/wrapping_row.h"
#include "ui/fleet/beacon_details.h"
#include "ui/fleet/crew_dialog.h"
#include "ui/fleet/fleet_words.h"
#include "ui/fleet/register_dialogs.h"
#include "ui/fleet/report_plot.h"
#include "ui/fleet/text_dialog.h"
#include "ui/fleet/unit_dialogs.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <QBoxLayout>
#include <QPushButton>

#include <ranges>

namespace watchdeck {

namespace {

void fill(FactSheet* sheet, const QList<FactSheet::Row>& rows)
{
    sheet->setRows(rows);
    sheet->parentWidget()->setVisible(
        std::ranges::any_of(rows, [](const FactSheet::Row& row) { return !row.value.isEmpty(); }));
}

} // namespace

VesselDetails::VesselDetails(Desk& desk)
    : m_desk(desk)
    , m_column(new QVBoxLayout(this))
    , m_name(makeParagraph({}, Theme::Text::Title))
    , m_state(makeParagraph({}, Theme::Text::Strong))
    , m_orders(new QWidget)
    , m_monitor(makeButton({},
                           [this] {
                               if (m_entry.unit != nullptr && m_entry.unit->schedule.monitored) {
                                   UnitDialogs::stop(m_desk, m_entry, window());
                               } else {
                                   m_desk.send(StartMonitoring{m_entry.address});
                               }
                           }))
    , m_beacon(new BeaconDetails(desk))
    , m_facts(new FactSheet)
    , m_plot(new ReportPlot)
    , m_texts(new FactSheet)
    , m_outgoing(new FactSheet)
    , m_crew(new FactSheet)
    , m_record(new FactSheet)
    , m_edit(makeButton({}, [this] { RegisterDialogs::edit(m_desk, m_entry, window()); }))
    , m_remove(
          makeButton(tr("Remove…"), [this] { RegisterDialogs::remove(m_desk, m_entry, window()); }))
    , m_handOver(
          makeButton(tr("Dossier…"), [this] { UnitDialogs::handOver(m_desk, m_entry, window()); }))
{
    setAccessibleName(tr("Vessel"));
    m_orders->setLayout(makeWrappingRow(
        {makeButton(tr("Poll"), [this] { m_desk.send(PollUnit{m_entry.address}); }),
         makeButton(tr("Interval…"),
                    [this] { UnitDialogs::setInterval(m_desk, m_entry, false, window()); }),
         makeButton(tr("Text…"), [this] { (new TextDialog(m_desk, m_entry, window()))->show(); }),
         m_monitor}));
    m_orders->layout()->setContentsMargins({});
    m_orders->layout()->setSpacing(Theme::space(1));
    m_orders->setObjectName("orders");
    m_monitor->setToolTip(
        tr("Start or stop expecting its reports. Nothing is sent to the vessel."));
    m_column->setContentsMargins({});
    m_column->setSpacing(Theme::space(2));
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_name, m_state, m_beacon, m_orders, m_facts}) {
        m_column->addWidget(part);
    }
    addSection(tr("Crew"), m_crew);
    static_cast<QBoxLayout*>(m_crew->parentWidget()->layout())
        ->addLayout(makeWrappingRow({makeButton(
            tr("Devices…"), [this] { (new CrewDialog(m_desk, m_entry, window()))->show(); })}));
    addSection(tr("Reports"), m_plot);
    addSection(tr("Messages to it"), m_outgoing);
    addSection(tr("Texts from it"), m_texts);
    addSection(tr("Register", "of vessels"), m_record);
    m_column->addLayout(makeWrappingRow({m_edit, m_remove, m_handOver}));
}

void VesselDetails::addSection(const QString& title, QWidget* content)
{
    auto* section = new QWidget;
    auto* column = new QVBoxLayout(section);
    column->setContentsMargins(0, Theme::space(1), 0, 0);
    column->setSpacing(Theme::space(1));
    column->addWidget(makeLabel(title, Theme::Text::Strong));
    column->addWidget(content);
    m_column->addWidget(section);
}

void VesselDetails::setEntry(const FleetEntry& entry)
{
    m_entry = entry;
    const Unit* unit = entry.unit;
    // A stranger that has only ever sent a beacon's messages is a beacon and nothing else.
    const bool isBeacon = entry.key < 0 && entry.beacon != nullptr && entry.fix() == nullptr &&
                          !unit->schedule.monitored;
    m_name->setText(toQt(entry.label));
    showState();
    m_orders->setVisible(!entry.address.empty() && !isBeacon);
    m_monitor->setText(unit != nullptr && unit->schedule.monitored ? tr("Stop…") : tr("Start"));
    m_beacon->setVisible(entry.beacon != nullptr);
    if (entry.beacon != nullptr) {
        m_beacon->setEntry(entry);
    }
    m_facts->setRows(positionRows() + conditionRows());
    m_facts->setVisible(!isBeacon);
    m_plot->parentWidget()->setVisible(unit != nullptr && !unit->reports.empty());
    if (unit != nullptr) {
        m_plot->setUnit(*unit, m_desk.config().watch.monitoring.window);
    }
    showCrew();
    showMessages();
    fill(m_record, recordRows());
    m_edit->setText(entry.key < 0 ? tr("Register…") : tr("Edit…"));
    m_remove->setVisible(entry.key > 0);
    m_handOver->setVisible(unit != nullptr || entry.beacon != nullptr);
}

void VesselDetails::showCrew()
{
    QList<FactSheet::Row> rows;
    for (const Wearer& wearer : m_desk.picture().wearers().of(m_entry.address).wearers) {
        if (!wearer.name.empty()) {
            rows.append({tr("Device %1").arg(wearer.device),
                         toQt(wearer.name) + (wearer.skipper ? tr(", the skipper") : "")});
        }
    }
    m_crew->setRows(rows);
    m_crew->setVisible(!rows.isEmpty());
    m_crew->parentWidget()->setVisible(!rows.isEmpty() ||
                                       (m_entry.key > 0 && !m_entry.address.empty()));
}

void VesselDetails::showState()
{
    QStringList parts{FleetWords::state(m_entry), FleetWords::next(m_entry, m_desk.now()),
                      m_entry.standing.gatewayDown ? tr("gateway down") : QString(),
                      m_entry.key < 0 ? tr("not registered") : QString()};
    parts.removeAll(QString());
    m_state->setText(parts.join(" · "));
    constexpr std::array looks{"", "test", "caution", "warning", "alarm", "distress"};
    setStyleValue(m_state, "priority", looks.at(static_cast<std::size_t>(m_entry.standing.state)));
}

QList<FactSheet::Row> VesselDetails::positionRows() const
{
    const Time now = m_desk.now();
    const Unit* unit = m_entry.unit;
    QList<FactSheet::Row> rows;
    if (const UnitFix* fix = m_entry.fix()) {
        const bool isStale =
            now - fix->time > m_entry.standing.interval + m_desk.config().watch.monitoring.window;
        rows = {{tr("Position"), toQt(formatPosition(fix->position)), isStale},
                {tr("Fixed"), TargetWords::moment(fix->time, now)},
                {tr("Source"), unit->link.empty() ? tr("base unit")
                                                  : tr("base unit, by %1").arg(toQt(unit->link))},
                {tr("Motion"),
                 TargetWords::bearing(fix->courseDeg) + " · " + TargetWords::speed(fix->speedKn),
                 isStale}};
    } else {
        rows = {{tr("Position"), tr("none by satellite")}};
    }
    if (unit != nullptr && unit->heardAt &&
        (!unit->fix || *unit->heardAt > unit->fix->time + 1min)) {
        rows.append({tr("Heard"), TargetWords::moment(*unit->heardAt, now)});
    }
    if (const Target* target =
            m_entry.mmsi ? m_desk.picture().tracks().find(*m_entry.mmsi) : nullptr) {
        rows.append({tr("AIS"),
                     tr("heard on AIS %1 ago").arg(TargetWords::shortAge(now - target->heardAt))});
    }
    if (unit != nullptr && unit->coarse) {
        rows.append({tr("Coarse"), FleetWords::coarse(*unit->coarse, now), true});
    }
    return rows;
}

QList<FactSheet::Row> VesselDetails::conditionRows() const
{
    const Unit* unit = m_entry.unit;
    if (unit == nullptr) {
        return {};
    }
    const Condition& condition = unit->condition;
    QString persons =
        condition.personsOnBoard ? QString::number(*condition.personsOnBoard) : dash();
    if (condition.devicesInUse) {
        persons += tr(" · devices in use: %1").arg(*condition.devicesInUse);
    }
    QString power = dash();
    if (condition.externalPower) {
        power = *condition.externalPower ? tr("vessel's supply") : tr("ON BATTERY");
        power += condition.powerAt ? tr(" since %1").arg(clockText(*condition.powerAt)) : QString();
    }
    return {{tr("On board"), persons},
            {tr("Power"), power},
            {tr("Interval"), FleetWords::interval(m_entry.standing.interval)},
            {tr("Messages"), tr("%L1 sent · %L2 received")
                                 .arg(m_desk.picture().post().takenFor(unit->id))
                                 .arg(unit->received)},
            {tr("Passed to"), toQt(unit->handedOverTo)}};
}

QList<FactSheet::Row> VesselDetails::recordRows() const
{
    const Vessel* vessel = m_entry.vesselIn(m_desk.picture());
    if (vessel == nullptr) {
        return {};
    }
    return {{tr("Phone"), toQt(vessel->phone)},
            {tr("Owner"), toQt(vessel->owner + '\n' + vessel->ownerPhone).trimmed()},
            {tr("Home port"), toQt(vessel->homePort)},
            {tr("Looks"), toQt(vessel->description)},
            {tr("Call sign"), toQt(vessel->callSign)},
            {tr("MMSI"), vessel->mmsi ? toQt(vessel->mmsi->toString()) : QString()},
            {tr("IMEI"), toQt(vessel->imei)},
            {tr("SMS"), toQt(vessel->smsNumber)},
            {tr("Inmarsat-C"), toQt(vessel->inmarsat)},
            {tr("Beacon ID"), toQt(vessel->beaconId)},
            {tr("Float-free"), toQt(vessel->beaconImei)},
            {tr("Notes"), toQt(vessel->notes)}};
}

void VesselDetails::showMessages()
{
    const Post& post = m_desk.picture().post();
    std::vector<const Outgoing*> messages;
    for (const Outgoing& message : post.messagesTo(m_entry.address)) {
        messages.push_back(&message);
    }
    if (m_entry.beacon != nullptr && m_entry.beacon != m_entry.unit) {
        for (const Outgoing& message : post.messagesTo(m_entry.beacon->id)) {
            messages.push_back(&message);
        }
    }
    std::ranges::sort(messages, std::greater(), &Outgoing::id);
    QList<FactSheet::Row> rows;
    for (const Outgoing* message : messages) {
        rows.append({clockText(message->createdAt),
                     (message->to == m_entry.address ? QString() : tr("Beacon: ")) +
                         toQt(message->words()) + " · " + FleetWords::stage(*message),
                     !message->deadline && message->stage != Stage::Failed});
    }
    fill(m_outgoing, rows);

    rows.clear();
    if (m_entry.unit != nullptr) {
        for (const UnitText& text : std::views::reverse(m_entry.unit->texts)) {
            rows.append({clockText(text.time),
                         (text.priority ? tr("PRIORITY: ") : QString()) + toQt(text.text)});
        }
    }
    fill(m_texts, rows);
}

} // namespace watchdeck
