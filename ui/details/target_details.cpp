#include "ui/details/target_details.h"

#include "core/base/language.h"
#include "core/codec/ais/names.h"
#include "core/watch/collision/approach.h"
#include "core/watch/tracks/tracks.h"
#include "ui/desk/desk.h"
#include "ui/details/motion_plot.h"
#include "ui/details/track_model.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

TargetDetails::TargetDetails(const Desk& desk)
    : m_desk(desk)
    , m_name(makeParagraph({}, Theme::Text::Title))
    , m_flag(makeLabel({}, Theme::Text::Strong))
    , m_kind(makeParagraph())
    , m_facts(new FactSheet)
    , m_plot(new MotionPlot)
    , m_track(new TrackModel(this))
    , m_history(new QWidget)
{
    m_flag->setObjectName("badge");
    m_kind->setProperty("faint", true);
    auto* identity = new QHBoxLayout;
    identity->addWidget(m_flag, 0, Qt::AlignTop);
    identity->addWidget(m_kind, 1);

    QTableView* table = makeTable(m_track);
    table->setAccessibleName(tr("Past positions"));
    table->setFont(Theme::font(Theme::Text::Small));
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setStretchLastSection(true);
    table->setColumnWidth(TrackModel::When, Theme::space(19));
    table->setFixedHeight(Theme::space(36));
    const auto choose = [this](const QModelIndex& index) {
        if (const TrackPoint* point = m_track->pointAt(index)) {
            emit positionChosen(point->position());
        }
    };
    connect(table, &QTableView::clicked, this, choose);
    connect(table, &QTableView::activated, this, choose);

    auto* history = new QVBoxLayout(m_history);
    history->setContentsMargins({});
    history->addWidget(m_plot);
    history->addWidget(makeFaintLabel(tr("Past positions"), Theme::Text::Strong));
    history->addWidget(table);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(2));
    column->addWidget(m_name);
    column->addLayout(identity);
    column->addWidget(m_facts);
    column->addWidget(m_history);
    column->addLayout(makeRow({makeButton(
        tr("Show in the log"), [this] { emit logRequested(toQt(m_mmsi.toString())); })}));
}

void TargetDetails::setTarget(const Target& target)
{
    m_mmsi = target.mmsi;
    const auto mmsi = target.mmsi == kOwnShip ? m_desk.picture().tracks().ownMmsi() : target.mmsi;
    const auto flag = mmsi ? ais::flagOf(*mmsi) : std::nullopt;
    m_name->setText(toQt(target.label()));
    m_flag->setText(flag ? toQt(flag->code) : QString());
    m_flag->setVisible(flag.has_value());
    m_kind->setText((flag ? toQt(translated(flag->country)) + " · " : QString()) +
                    TargetWords::kind(target));
    m_facts->setRows(
        motionRows(target) +
        QList<FactSheet::Row>{{tr("MMSI"), mmsi ? toQt(mmsi->toString()) : QString()}} +
        particularsRows(target.particulars));
    m_history->setVisible(target.fix && target.kind != TargetKind::Aid &&
                          target.kind != TargetKind::BaseStation);
    m_plot->setTarget(target);
    m_track->setTrack(target.track);
}

QList<FactSheet::Row> TargetDetails::motionRows(const Target& target) const
{
    if (!target.fix) {
        return {{tr("Position"), tr("none received")}};
    }
    const TargetFix& fix = *target.fix;
    const bool isLost = target.isLost(m_desk.now());
    const Target& own = m_desk.picture().tracks().ownShip();
    QList<FactSheet::Row> rows{
        {tr("Position"), toQt(formatPosition(fix.position)), isLost},
        {isLost ? tr("LOST") : tr("Fixed"), TargetWords::moment(fix.time, m_desk.now())},
        {tr("Source"), toQt(fix.source)}};
    if (target.kind != TargetKind::Aid && target.kind != TargetKind::BaseStation) {
        rows.append({tr("Speed"), TargetWords::speed(fix.speedKn), isLost});
        rows.append({tr("Course"), TargetWords::bearing(fix.courseDeg), isLost});
    }
    if (target.isVessel()) {
        rows.append({tr("Heading"), TargetWords::bearing(fix.headingDeg), isLost});
    }
    rows.append(
        {tr("Altitude"), fix.altitudeM ? tr("%1 m").arg(*fix.altitudeM) : QString(), isLost});
    rows.append(
        {tr("Status"), fix.status ? toQt(ais::statusName(*fix.status)) : QString(), isLost});
    if (&target != &own) {
        rows.append({tr("From us"), TargetWords::fromOwnShip(own, fix.position), isLost});
        rows.append({tr("CPA"), approach(target), isLost});
    }
    return rows;
}

QString TargetDetails::approach(const Target& target) const
{
    const Target& own = m_desk.picture().tracks().ownShip();
    if (!own.fix || !target.isVessel()) {
        return {};
    }
    const auto closest = closestApproach(*own.fix, *target.fix, m_desk.now());
    if (!closest || own.isLost(m_desk.now())) {
        return dash();
    }
    if (!closest->timeTo) {
        return tr("range steady");
    }
    return *closest->timeTo < 0s ? tr("opening", "range")
                                 : tr("%1 in %2")
                                       .arg(toQt(formatRange(closest->distanceM)),
                                            toQt(formatDuration(*closest->timeTo)));
}

QList<FactSheet::Row> TargetDetails::particularsRows(const Particulars& particulars)
{
    const auto& size = particulars.dimensions;
    return {{tr("Call sign"), toQt(particulars.callSign)},
            {tr("IMO"), particulars.imo ? QString::number(*particulars.imo) : QString()},
            {tr("Size"), size ? tr("%1 × %2 m")
                                    .arg(size->toBow + size->toStern)
                                    .arg(size->toPort + size->toStarboard)
                              : QString()},
            {tr("Draught"),
             particulars.draughtM ? tr("%1 m").arg(*particulars.draughtM, 0, 'f', 1) : QString()},
            {tr("Bound for"), toQt(particulars.destination)},
            {tr("ETA"), toQt(particulars.eta)}};
}

} // namespace watchdeck
