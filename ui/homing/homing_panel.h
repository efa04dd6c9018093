#pragma once

#include "core/watch/homing/guidance.h"
#include "ui/sound/homing_tone.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace watchdeck {

class Desk;
class HomingCard;
class TextTable;

/// The search beacons that are heard, and the way to the chosen one.
class HomingPanel : public QWidget {
    Q_OBJECT

public:
    explicit HomingPanel(Desk& desk);

    [[nodiscard]] QWidget* tools() const { return m_tools; }

signals:
    void titleChanged(const QString& title);
    void showRequested(watchdeck::Position centre, double radiusM);
    void shownChanged(bool isShown);
    /// The officer has selected the alert of a beacon.
    void wanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addTools();
    /// May be null.
    [[nodiscard]] const homing::Quarry* chosen() const;
    void refresh();
    void list(const homing::Knowledge& knowledge);
    void enableTools(const homing::Knowledge& knowledge);
    void followSelection();
    void showOnChart();
    void joinOrPart();

    Desk& m_desk;
    std::string m_chosen;
    std::ptrdiff_t m_calling = 0;
    HomingTone m_tone;
    TextTable* m_table;
    HomingCard* m_card;
    QLabel* m_scan;
    QWidget* m_tools = new QWidget;
    QPushButton* m_reply = nullptr;
    QPushButton* m_text = nullptr;
    QPushButton* m_show = nullptr;
    QPushButton* m_sound = nullptr;
    QPushButton* m_join = nullptr;
    QPushButton* m_wake = nullptr;
};

} // namespace watchdeck
