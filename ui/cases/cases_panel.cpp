#include "ui/cases/cases_panel.h"

#include "core/watch/cases/cases.h"
#include "core/watch/cases/wording.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_files.h"
#include "ui/cases/case_page.h"
#include "ui/cases/case_strips.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QShowEvent>
#include <QStackedWidget>
#include <QTabBar>

namespace watchdeck {

namespace {

constexpr int kDrift = 3;
constexpr int kSearch = 4;

} // namespace

CasesPanel::CasesPanel(CaseWork& work)
    : m_work(work)
    , m_tools(new QWidget)
    , m_chooser(new QComboBox)
    , m_empty(makeFaintLabel(tr("No case is open.\nChoose an alert and press Open case, or press "
                                "New for a telephone report.")))
    , m_body(new QWidget)
    , m_tabs(new QTabBar)
    , m_offers(new OfferStrip(work))
    , m_time(new TimeStrip(work))
{
    auto* pages = new QStackedWidget;
    m_pages = {makeOverviewPage(work), makeTimelinePage(work), makeHelpPage(work),
               makeDriftPage(work),    makeSearchPage(work),   makeReportsPage(work)};
    auto* column = new QVBoxLayout(m_body);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(1));
    column->addWidget(m_offers);
    column->addLayout(TabPage::head(*m_tabs, *pages,
                                    {tr("Overview"), tr("Timeline"), tr("Help", "rescue"),
                                     tr("Drift"), tr("Search", "at sea"), tr("Reports")},
                                    {m_pages.begin(), m_pages.end()}));
    column->addWidget(m_time);
    column->addWidget(pages, 1);
    m_tabs->setAccessibleName(tr("Pages of the case"));
    m_empty->setAlignment(Qt::AlignCenter);
    auto* all = new QVBoxLayout(this);
    all->setContentsMargins({});
    all->addWidget(m_empty);
    all->addWidget(m_body);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    makeTools();

    connect(m_tabs, &QTabBar::currentChanged, this, &CasesPanel::tellView);
    connect(&work, &CaseWork::changed, this, &CasesPanel::refresh);
    connect(&work, &CaseWork::showRequested, this, [this] { m_tabs->setCurrentIndex(0); });
    connect(&work.desk(), &Desk::ticked, this, [this] {
        if (++m_ticks % 4 == 0) {
            refresh();
        }
    });
    refresh();
}

void CasesPanel::makeTools()
{
    m_chooser->setAccessibleName(tr("Case"));
    m_chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_chooser->setMinimumContentsLength(3);
    m_chooser->setMaxVisibleItems(16);
    connect(m_chooser, &QComboBox::activated, this,
            [this](int index) { m_work.chooseAndFrame(m_chooser->itemData(index).toInt()); });
    m_plan = makePrimaryButton({}, [this] {
        if (m_work.isPlanning()) {
            m_work.cancelPlan();
        } else {
            m_tabs->setCurrentIndex(kSearch);
            m_work.plan();
        }
    });
    m_tools->setObjectName("orders");
    auto* row = new QHBoxLayout(m_tools);
    row->setContentsMargins(Theme::space(2), Theme::space(1), 0, 0);
    row->setSpacing(Theme::space(1.5));
    row->addWidget(m_chooser, 10);
    row->addStretch(1);
    row->addWidget(m_plan);
    row->addWidget(makeButton(tr("New…"), [this] { CaseDialogs::report(m_work, this); }));
    row->addWidget(makeMenuButton(tr("Station"), [this](QMenu& menu) { fillStationMenu(menu); }));
}

void CasesPanel::fillStationMenu(QMenu& menu)
{
    Desk& desk = m_work.desk();
    menu.addAction(tr("Hand over the watch…"), this,
                   [this, &desk] { CaseDialogs::handOver(desk, this); });
    menu.addAction(tr("Open a case file…"), this, [this] { CaseFiles::open(m_work, this); });
    menu.addSeparator();
    menu.addAction(tr("Rescue units…"), this,
                   [this, &desk] { CaseDialogs::listUnits(desk, this); });
    menu.addAction(tr("Timers and checklists…"), this,
                   [this, &desk] { CaseDialogs::setProcedures(desk, this); });
}

void CasesPanel::listCases()
{
    const Cases& all = m_work.desk().picture().cases();
    std::vector<const cases::Case*> order;
    for (const auto& [id, whole] : all.all()) {
        order.push_back(&whole);
    }
    std::ranges::sort(order, {}, [](const cases::Case* whole) {
        return std::pair(!whole->isOpen(), -whole->id);
    });
    QStringList names;
    for (const cases::Case* whole : order) {
        names << QString("%1 · %2 · %3")
                     .arg(QString::number(whole->id),
                          toQt(whole->casualty.name).simplified().left(60),
                          toQt(standingWords(*whole)));
        if (whole->isOpen() && !whole->officer.empty()) {
            names.back() += " · " + toQt(whole->officer).simplified().left(30);
        }
    }
    if (std::exchange(m_listed, names) != names) {
        m_chooser->clear();
        for (qsizetype index = 0; const cases::Case* whole : order) {
            m_chooser->addItem(names[index++], whole->id);
        }
    }
    m_chooser->setVisible(!order.empty());
    if (!m_chooser->view()->isVisible()) {
        m_chooser->setCurrentIndex(
            m_chooser->findData(m_work.current() != nullptr ? m_work.current()->id : 0));
    }
    emit titleChanged(all.open().empty() ? tr("Cases") : tr("Cases · %1").arg(all.open().size()));
}

void CasesPanel::refresh()
{
    listCases();
    const cases::Case* whole = m_work.current();
    m_empty->setVisible(whole == nullptr);
    m_body->setVisible(whole != nullptr);
    m_plan->setVisible(whole != nullptr && whole->isOpen() && !whole->isAshore);
    m_plan->setText(m_work.isPlanning() ? tr("Stop planning") : tr("Plan for me"));
    if (whole == nullptr || !isVisible()) {
        return;
    }
    const int page = m_tabs->currentIndex();
    m_offers->refresh();
    m_time->setVisible(page == kDrift || page == kSearch);
    m_time->refresh();
    m_pages.at(static_cast<std::size_t>(page))->refresh();
}

void CasesPanel::tellView()
{
    const int page = m_tabs->currentIndex();
    m_work.setInView(isVisible(), isVisible() && (page == kDrift || page == kSearch),
                     isVisible() && page == kDrift);
}

void CasesPanel::showEvent(QShowEvent* event)
{
    tellView();
    if (!event->spontaneous()) {
        emit shownChanged(true);
    }
}

void CasesPanel::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        tellView();
        emit shownChanged(false);
    }
}

} // namespace watchdeck
