#pragma once

#include <QCoreApplication>

#include <functional>

class QWidget;

namespace watchdeck {

class Desk;

/// The small dialogs of the main menu. None of them is modal.
class WindowDialogs {
    Q_DECLARE_TR_FUNCTIONS(WindowDialogs)

public:
    static void changeOfficer(Desk& desk, QWidget* parent, std::function<void()> changed);
    static void confirmStop(Desk& desk, QWidget* parent, std::function<void()> stop);
    static void showKeys(QWidget* parent);
    static void showAbout(QWidget* parent);
};

} // namespace watchdeck
