#pragma once

#include "ui/theme/fleet_entry.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace watchdeck {

class Desk;
class FactSheet;

/// What to do about an overdue vessel: call it, call its owner, hand over. The step that is next
/// stands out, but none has to wait for another.
class OverdueSteps : public QFrame {
    Q_OBJECT

public:
    explicit OverdueSteps(Desk& desk);
    /// The entry has a unit.
    void setEntry(const FleetEntry& entry);

private:
    struct Step {
        QLabel* mark = nullptr;
        QLabel* words = nullptr;
        QPushButton* action = nullptr;
    };

    void addStep(const QString& title, QPushButton* action, QPushButton* other = nullptr);
    void addCall(const QString& title, Attempt::Party party);

    Desk& m_desk;
    FleetEntry m_entry;
    std::vector<Step> m_steps;
    QLabel* m_safe;
    FactSheet* m_attempts;
};

} // namespace watchdeck
