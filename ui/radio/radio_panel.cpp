#include "ui/radio/radio_panel.h"

#include "core/watch/gmdss/state.h"
#include "ui/desk/desk.h"
#include "ui/radio/calls_page.h"
#include "ui/radio/coast_page.h"
#include "ui/radio/duties_page.h"
#include "ui/radio/inbox_page.h"
#include "ui/radio/radio_log_page.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QHideEvent>
#include <QPushButton>
#include <QShowEvent>
#include <QStackedWidget>
#include <QTabBar>

namespace watchdeck {

namespace {

constexpr int kInbox = 1;
constexpr int kTests = 3;

QString counted(const QString& title, std::ptrdiff_t count)
{
    return count == 0 ? title : QString("%1 · %2").arg(title).arg(count);
}

} // namespace

RadioPanel::RadioPanel(Desk& desk)
    : m_desk(desk)
    , m_tabs(new QTabBar)
{
    auto* pages = new QStackedWidget;
    m_tabs->setAccessibleName(tr("Pages of the radio desk"));
    const auto show = [this](Position centre, double radiusM) {
        emit showRequested(centre, radiusM);
    };
    m_pages = {new CallsPage(desk), new InboxPage(desk), new RadioLogPage(desk),
               new DutiesPage(desk), new CoastPage(desk, show)};
    QBoxLayout* head = TabPage::head(
        *m_tabs, *pages, {tr("DSC"), tr("Inbox"), tr("Radio log"), tr("Tests"), tr("Sea areas")},
        m_pages);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(1));
    column->addLayout(head);
    column->addWidget(pages, 1);
    setFocusProxy(m_tabs);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(m_tabs, &QTabBar::currentChanged, this, &RadioPanel::refresh);
    connect(&desk, &Desk::startedAfresh, this, &RadioPanel::refresh);
    connect(&desk, &Desk::ticked, this, [this] {
        if (m_desk.picture().gmdss().revision != m_revision) {
            refresh();
        }
    });
    connect(&desk, &Desk::selectionChanged, this, [this] {
        if (m_desk.selection().safety) {
            m_tabs->setCurrentIndex(kInbox);
        }
    });
}

void RadioPanel::refresh()
{
    const gmdss::State& state = m_desk.picture().gmdss();
    m_revision = state.revision;
    const auto unread = std::ranges::count_if(state.notices, [&](const auto& entry) {
        return !entry.second.status.isRead && state.shows(entry.second);
    });
    const auto due =
        std::ranges::count_if(state.duties, [](const auto& entry) { return entry.second.isDue(); });
    m_tabs->setTabText(kInbox, counted(tr("Inbox"), unread));
    m_tabs->setTabText(kTests, counted(tr("Tests"), due));
    emit titleChanged(counted(tr("Radio"), unread));
    if (isVisible()) {
        m_pages.at(static_cast<std::size_t>(m_tabs->currentIndex()))->refresh();
    }
}

void RadioPanel::showEvent(QShowEvent* event)
{
    refresh();
    if (!event->spontaneous()) {
        emit shownChanged(true);
    }
}

void RadioPanel::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        emit shownChanged(false);
    }
}

} // namespace watchdeck
