#pragma once

#include "ui/theme/fleet_entry.h"

#include <QFrame>

class QPushButton;

namespace watchdeck {

class Desk;
class FactSheet;

/// A float-free beacon that has left its bracket, and the orders that it takes.
class BeaconDetails : public QFrame {
    Q_OBJECT

public:
    explicit BeaconDetails(Desk& desk);
    /// The entry has a beacon.
    void setEntry(const FleetEntry& entry);

private:
    [[nodiscard]] QString state() const;

    Desk& m_desk;
    FleetEntry m_entry;
    FactSheet* m_facts;
    QPushButton* m_shutDown;
    QPushButton* m_wake;
};

} // namespace watchdeck
