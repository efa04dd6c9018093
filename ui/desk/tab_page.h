#pragma once

#include <QCoreApplication>
#include <QWidget>

class QBoxLayout;
class QStackedWidget;
class QTabBar;

namespace watchdeck {

class Desk;
class TextTable;

/// A page of a panel that has tabs of its own.
class TabPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TabPage)

public:
    explicit TabPage(Desk& desk)
        : m_desk(desk)
    {
    }

    /// Called while it is in view, whenever what it shows may have changed.
    virtual void refresh() = 0;
    /// Its buttons, which stand beside the tabs.
    [[nodiscard]] QWidget* tools() const { return m_tools; }

    /// Puts the pages into the stack, and returns the row of their tabs and tools.
    [[nodiscard]] static QBoxLayout* head(QTabBar& tabs, QStackedWidget& stack,
                                          const QStringList& titles,
                                          const std::vector<TabPage*>& pages);

protected:
    void layOut(std::initializer_list<QWidget*> tools, QWidget* body);

    Desk& m_desk;
    QWidget* m_tools = new QWidget;
};

} // namespace watchdeck
