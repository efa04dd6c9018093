#pragma once

#include "ui/theme/fleet_entry.h"

#include <QCoreApplication>

class QWidget;

namespace watchdeck {

class Desk;

/// Changes to the fleet register, one record at a time.
class RegisterDialogs {
    Q_DECLARE_TR_FUNCTIONS(RegisterDialogs)

public:
    /// Edits the entry's record, or makes one for its unit. An empty entry is a new vessel.
    static void edit(Desk& desk, const FleetEntry& entry, QWidget* parent);
    /// Asks first.
    static void remove(Desk& desk, const FleetEntry& entry, QWidget* parent);
    static void chooseExport(Desk& desk, QWidget* parent);
    static void exportTo(Desk& desk, const QString& path);
};

} // namespace watchdeck
