#include "ui/window/dock.h"

#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace watchdeck {

Dock::Dock(const QString& name, bool closable)
    : m_tabs(new QTabBar)
    , m_tools(new QStackedWidget)
    , m_pages(new QStackedWidget)
{
    setObjectName(name);
    setFeatures(features().setFlag(DockWidgetClosable, closable));
    setWidget(m_pages);
    m_tabs->setUsesScrollButtons(false);
    // Long tabs must not make the window wider than the screen.
    m_tools->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    for (QStackedWidget* stack : {m_tools, m_pages}) {
        connect(m_tabs, &QTabBar::currentChanged, stack, &QStackedWidget::setCurrentIndex);
    }

    auto* title = new QWidget;
    title->setObjectName("dockTitle");
    auto* row = new QHBoxLayout(title);
    row->setContentsMargins(0, 0, Theme::space(2), Theme::space(1));
    row->setSpacing(Theme::space(1));
    row->addWidget(m_tabs, 0, Qt::AlignBottom);
    row->addWidget(m_tools, 1);
    const auto addButton = [row](const QString& icon, const QString& tip,
                                 std::function<void()> action) {
        QToolButton* button = makeIconButton(icon, tip, std::move(action), "faint");
        button->setIconSize({Theme::space(3.5), Theme::space(3.5)});
        row->addWidget(button);
    };
    addButton("float", tr("Move to a window of its own, or back"),
              [this] { setFloating(!isFloating()); });
    if (closable) {
        addButton("close", tr("Hide; the menu brings it back"), [this] { close(); });
    }
    setTitleBarWidget(title);
    connect(this, &QDockWidget::topLevelChanged, this, [this, title](bool floats) {
        setStyleValue(title, "floats", floats);
        setStyleValue(m_pages, "floats", floats);
    });
}

void Dock::addPage(const QString& title, QWidget* page, QWidget* tools)
{
    m_tools->addWidget(tools != nullptr ? tools : new QWidget);
    m_pages->addWidget(page);
    m_tabs->addTab(title);
    setWindowTitle(windowTitle().isEmpty() ? title : windowTitle() + ", " + title);
}

void Dock::setPageTitle(QWidget* page, const QString& title)
{
    m_tabs->setTabText(m_pages->indexOf(page), title);
}

void Dock::turnTo(QWidget* page)
{
    m_tabs->setCurrentIndex(m_pages->indexOf(page));
}

void Dock::showPage(QWidget* page)
{
    turnTo(page);
    show();
    raise();
    if (isFloating()) {
        activateWindow();
    }
}

} // namespace watchdeck
