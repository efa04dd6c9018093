#pragma once

#include "ui/theme/fleet_entry.h"

#include <QCoreApplication>

class QWidget;

namespace watchdeck {

class Desk;

/// The orders about a unit that need a word from the officer first.
class UnitDialogs {
    Q_DECLARE_TR_FUNCTIONS(UnitDialogs)

public:
    static void setInterval(Desk& desk, const FleetEntry& entry, bool ofBeacon, QWidget* parent);
    static void stop(Desk& desk, const FleetEntry& entry, QWidget* parent);
    static void shutDown(Desk& desk, const FleetEntry& entry, QWidget* parent);
    static void recordContact(Desk& desk, const FleetEntry& entry, Attempt::Party party,
                              QWidget* parent);
    /// Shows the dossier, to read out, copy or save.
    static void handOver(Desk& desk, const FleetEntry& entry, QWidget* parent);
};

} // namespace watchdeck
