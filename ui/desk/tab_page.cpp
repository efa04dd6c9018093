#include "ui/desk/tab_page.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>

namespace watchdeck {

QBoxLayout* TabPage::head(QTabBar& tabs, QStackedWidget& stack, const QStringList& titles,
                          const std::vector<TabPage*>& pages)
{
    auto* tools = new QStackedWidget;
    tabs.setObjectName("pageTabs");
    tabs.setUsesScrollButtons(false);
    tabs.setDrawBase(false);
    for (TabPage* page : pages) {
        tabs.addTab(titles.at(tabs.count()));
        stack.addWidget(page);
        tools->addWidget(page->tools());
    }
    for (QStackedWidget* each : {&stack, tools}) {
        connect(&tabs, &QTabBar::currentChanged, each, &QStackedWidget::setCurrentIndex);
    }
    auto* row = new QHBoxLayout;
    row->addWidget(&tabs);
    row->addWidget(tools, 1);
    return row;
}

void TabPage::layOut(std::initializer_list<QWidget*> tools, QWidget* body)
{
    auto* row = new QHBoxLayout(m_tools);
    row->setContentsMargins(0, 0, Theme::space(2), 0);
    row->setSpacing(Theme::space(1.5));
    row->addStretch();
    for (QWidget* tool : tools) {
        row->addWidget(tool);
    }
    m_tools->setObjectName("orders");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(body);
}

} // namespace watchdeck
