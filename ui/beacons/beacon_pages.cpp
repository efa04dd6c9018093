#include "ui/beacons/beacon_pages.h"

#include "ui/beacons/beacon_words.h"
#include "ui/beacons/beacons_panel.h"
#include "ui/beacons/bulletin_page.h"
#include "ui/beacons/channel_plot.h"
#include "ui/beacons/channel_table.h"
#include "ui/beacons/recordings_page.h"
#include "ui/beacons/signal_plot.h"
#include "ui/beacons/sky_plot.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

#include <ranges>
#include <span>

namespace watchdeck {

namespace {

constexpr qsizetype kMaxLeftOutLength = 160;

/// Sheets side by side, which scroll together. `above` may be null.
QWidget* inColumns(const QString& name, QWidget* above, std::span<FactSheet* const> sheets)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(Theme::space(3));
    for (FactSheet* sheet : sheets) {
        row->addWidget(sheet, 1, Qt::AlignTop);
    }
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(Theme::space(1), Theme::space(1), 0, 0);
    if (above != nullptr) {
        column->addWidget(above);
    }
    column->addLayout(row);
    column->addStretch(1);
    auto* area = new QScrollArea;
    area->setAccessibleName(name);
    area->setWidget(content);
    area->setWidgetResizable(true);
    return area;
}

QString whyNoRecording(const BeaconEntry& entry)
{
    if (entry.interferer != nullptr) {
        return BeaconPages::tr("An interferer is a bare carrier, with no burst and no message.");
    }
    return BeaconPages::tr("This beacon was reported to us, and was in no recording that was "
                           "solved here. Open one that holds its burst.");
}

} // namespace

BeaconPages::BeaconPages(Desk& desk, RecordingJobs& jobs)
    : m_desk(desk)
    , m_tabs(new QTabBar)
    , m_surface(makeButton(tr("Heat map"), [this] { emit surfaceToggled(); }))
    , m_position(makeButton(tr("Position"),
                            [this] {
                                m_surface->setChecked(false);
                                emit surfaceToggled();
                                emit positionRequested();
                            }))
    , m_pages(new QStackedWidget)
    , m_nothing(makeFaintLabel({}))
    , m_warnings(makeParagraph({}, Theme::Text::Strong))
    , m_summary{new FactSheet, new FactSheet, new FactSheet}
    , m_signal(new SignalPlot)
    , m_channelPlot(new ChannelPlot)
    , m_sky(new SkyPlot)
    , m_leftOut(makeParagraph({}, Theme::Text::Small))
    , m_channels(new ChannelTable(this))
    , m_message{new FactSheet(Theme::space(30)), new FactSheet(Theme::space(30))}
    , m_bulletin(new BulletinPage(desk))
{
    m_warnings->setProperty("error", true);
    m_nothing->setWordWrap(true);
    m_nothing->setAlignment(Qt::AlignCenter);
    m_nothing->setMargin(Theme::space(4));
    m_surface->setCheckable(true);
    m_surface->setToolTip(tr("Show on the chart where the solver looked, and how well each place "
                             "fitted"));
    m_position->setToolTip(tr("Show its positions and ellipse on the chart"));
    m_tabs->setObjectName("pageTabs");
    m_tabs->setAccessibleName(tr("Pages of the beacon"));
    m_tabs->setUsesScrollButtons(false);
    for (const auto& [title, page] : std::initializer_list<std::pair<QString, QWidget*>>{
             {tr("Summary"), inColumns(tr("Summary"), m_warnings, m_summary)},
             {tr("Signal"), m_signal},
             {tr("Satellites"), makeSatellites()},
             {tr("Channels"), makeChannels()},
             {tr("Message"), inColumns(tr("Message"), nullptr, m_message)},
             {tr("Bulletin"), m_bulletin},
             {tr("Recordings"), new RecordingsPage(jobs)}}) {
        m_tabs->addTab(title);
        m_pages->addWidget(page);
    }
    m_pages->addWidget(m_nothing);

    auto* head = new QHBoxLayout;
    head->setSpacing(Theme::space(1.5));
    head->addWidget(m_tabs);
    head->addStretch();
    head->addWidget(m_surface);
    head->addWidget(m_position);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(Theme::space(2), 0, Theme::space(2), Theme::space(1));
    column->setSpacing(Theme::space(1));
    column->addLayout(head);
    column->addWidget(m_pages, 1);
    connect(m_tabs, &QTabBar::currentChanged, this, &BeaconPages::refresh);
    refresh();
}

QWidget* BeaconPages::makeSatellites()
{
    auto* column = new QVBoxLayout;
    column->addWidget(m_channelPlot, 1);
    column->addWidget(m_leftOut);
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins({});
    row->addWidget(m_sky);
    row->addLayout(column, 1);
    return page;
}

QWidget* BeaconPages::makeChannels()
{
    QTableView* table = makeTable(m_channels);
    table->setAccessibleName(tr("Channels"));
    // The figures take no more room than they need, and a reason wraps in what is left.
    QHeaderView* columns = table->horizontalHeader();
    columns->setSectionResizeMode(QHeaderView::ResizeToContents);
    columns->setSectionResizeMode(columns->count() - 1, QHeaderView::Stretch);
    table->setWordWrap(true);
    table->verticalHeader()->setMinimumSectionSize(table->verticalHeader()->defaultSectionSize());
    connect(columns, &QHeaderView::sectionResized, table, &QTableView::resizeRowsToContents,
            Qt::QueuedConnection);
    connect(m_channels, &ChannelTable::modelReset, table, &QTableView::resizeRowsToContents,
            Qt::QueuedConnection);
    return table;
}

void BeaconPages::setEntry(const std::optional<BeaconEntry>& entry,
                           std::shared_ptr<const meosar::Pictures> pictures,
                           BeaconWords::Rows second)
{
    m_second = std::move(second);
    const std::string key = entry ? entry->key : std::string();
    if (std::exchange(m_key, key) != key || !pictures) {
        m_surface->setChecked(false);
    }
    m_pictures = std::move(pictures);
    refresh();
}

void BeaconPages::tick()
{
    if (isVisible() && m_tabs->currentIndex() == Summary) {
        refresh();
    }
}

void BeaconPages::turnTo(Page page)
{
    m_tabs->setCurrentIndex(page);
}

bool BeaconPages::wantsSurface() const
{
    return isVisible() && m_surface->isChecked();
}

void BeaconPages::refresh()
{
    const auto page = static_cast<Page>(m_tabs->currentIndex());
    const auto entry = BeaconEntry::find(m_desk.picture(), m_key);
    m_surface->setEnabled(m_pictures && m_pictures->surface.rows > 1);
    m_position->setEnabled(entry && !entry->places().empty());
    QString why;
    if (entry) {
        why = fill(page, *entry);
    } else if (page != Recordings) {
        why = tr("Open a MEOSAR recording, or watch the folder where the ground station leaves "
                 "them.\nIts bursts are found, read and located here.\nA beacon's hex ID or a SIT "
                 "185 alert can be pasted.");
    }
    m_nothing->setText(why);
    m_pages->setCurrentIndex(why.isEmpty() ? page : m_pages->indexOf(m_nothing));
}

QString BeaconPages::fill(Page page, const BeaconEntry& entry)
{
    if ((page == Satellites || page == Channels) && entry.channels().empty()) {
        return entry.burst() || entry.interferer ? tr("Its report named no satellite.")
                                                 : whyNoRecording(entry);
    }
    switch (page) {
    case Summary:
        fillSummary(entry);
        break;
    case Signal:
        return fillSignal(entry);
    case Satellites:
        fillSatellites(entry);
        break;
    case Channels:
        m_channels->setChannels(entry.channels());
        break;
    case Message:
        return fillMessage(entry);
    case Bulletin:
        return entry.beacon ? m_bulletin->setEntry(entry) : whyNoRecording(entry);
    case Recordings:
        break;
    }
    return {};
}

void BeaconPages::fillSummary(const BeaconEntry& entry)
{
    m_warnings->setText(BeaconWords::warnings(entry));
    m_warnings->setVisible(!m_warnings->text().isEmpty());
    const auto& [who, where, how] = m_summary;
    const BeaconWords::Rows identity = BeaconWords::identity(entry);
    who->setRows(identity);
    who->setVisible(!identity.isEmpty());
    where->setRows(m_second + BeaconWords::positions(entry, m_desk.now()));
    how->setRows(BeaconWords::signal(entry, m_desk.now()));
}

QString BeaconPages::fillSignal(const BeaconEntry& entry)
{
    if (entry.burst() == nullptr) {
        return whyNoRecording(entry);
    }
    if (m_pictures && m_pictures->sum.rows > 0 && m_pictures->single.rows > 0) {
        meosar::Burst burst = *entry.burst();
        burst.pictures = m_pictures;
        m_signal->setBurst(burst);
        return {};
    }
    if (m_pictures) {
        return tr("The solver made no waterfall of this burst.");
    }
    const auto history = std::views::reverse(entry.beacon->history);
    const auto solved =
        std::ranges::find(history, epirb::Report::Origin::Solver, &epirb::Report::origin);
    return tr("The waterfall and the heat map are not kept in the journal. They are there only "
              "for the last %1 bursts that were solved in this window since it opened.\nTo see "
              "them, open the recording%2 again. That raises no second alert.")
        .arg(QString::number(BeaconsPanel::kMaxPictures),
             solved != history.end() ? " “" + toQt(solved->source) + "”" : QString());
}

void BeaconPages::fillSatellites(const BeaconEntry& entry)
{
    m_sky->setChannels(entry.channels());
    m_channelPlot->setChannels(entry.channels());
    QString leftOut = BeaconWords::leftOut(entry.channels());
    if (leftOut.size() > kMaxLeftOutLength) {
        leftOut = tr("%1… Channels has them all").arg(leftOut.left(kMaxLeftOutLength));
    }
    m_leftOut->setText((entry.origin() ? tr("The sky as the beacon sees it. %1.")
                                       : tr("The sky as the ground station sees it. %1."))
                           .arg(leftOut.isEmpty() ? tr("No channel was left out") : leftOut));
}

QString BeaconPages::fillMessage(const BeaconEntry& entry)
{
    if (entry.beacon == nullptr) {
        return whyNoRecording(entry);
    }
    const std::string& hex =
        entry.beacon->hex.empty() ? entry.beacon->identity.hexId : entry.beacon->hex;
    BeaconWords::Rows rows = BeaconWords::message(hex);
    if (rows.isEmpty()) {
        return hex.empty() ? tr("Its message has not been read.")
                           : tr("%1 cannot be decoded.").arg(toQt(hex));
    }
    // In groups, so that it wraps.
    QStringList groups;
    for (std::size_t at = 0; at < hex.size(); at += 5) {
        groups << toQt(hex.substr(at, 5));
    }
    rows.append({tr("As received"), groups.join(' ')});
    m_message[0]->setRows(rows.first((rows.size() + 1) / 2));
    m_message[1]->setRows(rows.last(rows.size() / 2));
    return {};
}

} // namespace watchdeck
