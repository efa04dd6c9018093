#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QMenu;
class QPushButton;
class QTabBar;

namespace watchdeck {

class CasePage;
class CaseWork;
class OfferStrip;
class TimeStrip;

/// The case in hand, from its phase to its reports.
class CasesPanel : public QWidget {
    Q_OBJECT

public:
    explicit CasesPanel(CaseWork& work);

    /// The choice of case, and what is not about one page. It stands beside the dock's tabs.
    [[nodiscard]] QWidget* tools() const { return m_tools; }

signals:
    void titleChanged(const QString& title);
    void shownChanged(bool isShown);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeTools();
    void fillStationMenu(QMenu& menu);
    void listCases();
    void refresh();
    void tellView();

    CaseWork& m_work;
    QWidget* m_tools;
    QComboBox* m_chooser;
    QPushButton* m_plan = nullptr;
    QLabel* m_empty;
    QWidget* m_body;
    QTabBar* m_tabs;
    OfferStrip* m_offers;
    TimeStrip* m_time;
    std::vector<CasePage*> m_pages;
    QStringList m_listed;
    int m_ticks = 0;
};

} // namespace watchdeck
