#pragma once

#include "core/geo/position.h"
#include <QWidget>

class QTabBar;

namespace watchdeck {

class Desk;
class TabPage;

/// The radio operator's desk: DSC calls, the inbox, the radio log, tests and sea areas.
class RadioPanel : public QWidget {
    Q_OBJECT

public:
    explicit RadioPanel(Desk& desk);

    [[nodiscard]] QSize minimumSizeHint() const override { return {}; }

signals:
    void titleChanged(const QString& title);
    void shownChanged(bool isShown);
    void showRequested(watchdeck::Position centre, double radiusM);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();

    Desk& m_desk;
    QTabBar* m_tabs;
    std::vector<TabPage*> m_pages;
    std::uint64_t m_revision = 0;
};

} // namespace watchdeck
