#pragma once

#include <QDockWidget>

class QStackedWidget;
class QTabBar;

namespace watchdeck {

/// A movable panel with one or more pages, whose tabs are its title.
class Dock : public QDockWidget {
    Q_OBJECT

public:
    /// The name is its key in a saved layout.
    Dock(const QString& name, bool closable);

    /// `tools` stand beside the tabs while their page is shown.
    void addPage(const QString& title, QWidget* page, QWidget* tools = nullptr);
    void setPageTitle(QWidget* page, const QString& title);
    void turnTo(QWidget* page);
    /// Brings the dock back too, if it was closed.
    void showPage(QWidget* page);

private:
    QTabBar* m_tabs;
    QStackedWidget* m_tools;
    QStackedWidget* m_pages;
};

} // namespace watchdeck
