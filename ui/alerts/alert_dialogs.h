#pragma once

#include "core/watch/alerts/alert.h"

#include <QCoreApplication>

class QWidget;

namespace watchdeck {

class Desk;

/// The questions that go with alerts. None of them is modal.
class AlertDialogs {
    Q_DECLARE_TR_FUNCTIONS(AlertDialogs)

public:
    /// Asks for the reason first, if it is a distress alert.
    static void close(Desk& desk, const Alert& alert, QWidget* parent);
    static void transfer(Desk& desk, const Alert& alert, QWidget* parent);
    static void setCollisionLimits(Desk& desk, QWidget* parent);
};

} // namespace watchdeck
