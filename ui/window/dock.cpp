#include "ui/window/dock.h"

#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QEvent>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace watchdeck {

namespace {

/// Tabs, tools and buttons in one line. Tools that would be squeezed get a line of their own.
class Title : public QWidget {
public:
    Title(QTabBar* tabs, QStackedWidget* tools)
        : m_column(new QVBoxLayout(this))
        , m_row(new QHBoxLayout)
        , m_tools(tools)
    {
        setObjectName("dockTitle");
        m_column->setContentsMargins(0, 0, Theme::space(2), Theme::space(1));
        m_column->setSpacing(Theme::space(1));
        m_column->addLayout(m_row);
        m_row->addWidget(tabs, 0, Qt::AlignBottom);
        m_row->addWidget(tools, 1);
        m_row->addStretch();
        connect(tools, &QStackedWidget::currentChanged, this, &Title::placeTools);
    }

    void addButton(QToolButton* button) { m_row->addWidget(button); }

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
            placeTools();
        }
        return QWidget::event(event);
    }

private:
    void placeTools()
    {
        const QWidget* shown = m_tools->currentWidget();
        const int needed = shown != nullptr ? shown->minimumSizeHint().width() : 0;
        const bool isBelow = m_row->indexOf(m_tools) < 0;
        // The row counts no width for the tools. The extra gap keeps them from going to and fro.
        const int room = width() - m_column->contentsMargins().right() - m_row->sizeHint().width() -
                         (isBelow ? 2 * m_row->spacing() : 0);
        const bool fits = needed <= std::max(room, 0);
        if (fits && isBelow) {
            m_column->removeWidget(m_tools);
            m_row->insertWidget(1, m_tools, 1);
        } else if (!fits && !isBelow) {
            m_row->removeWidget(m_tools);
            m_column->addWidget(m_tools);
        }
    }

    QBoxLayout* m_column;
    QBoxLayout* m_row;
    QStackedWidget* m_tools;
};

} // namespace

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

    auto* title = new Title(m_tabs, m_tools);
    const auto addButton = [title](const QString& icon, const QString& tip,
                                   std::function<void()> action) {
        QToolButton* button = makeIconButton(icon, tip, std::move(action), "faint");
        button->setIconSize({Theme::space(3.5), Theme::space(3.5)});
        title->addButton(button);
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
