#pragma once

#include <QCoreApplication>

#include <functional>
#include <string>

class QWidget;

namespace watchdeck {

class Desk;

/// The forms of the Homing panel. `id` names the quarry.
struct HomingDialogs {
    static void text(Desk& desk, QWidget* parent, const std::string& id);
    /// `id` may be empty. `added` is given the name that was typed.
    static void bearing(Desk& desk, QWidget* parent, const std::string& id,
                        const std::function<void(const std::string&)>& added);
    static void join(Desk& desk, QWidget* parent, const std::string& id);
    static void clear(Desk& desk, QWidget* parent, const std::string& id);

    Q_DECLARE_TR_FUNCTIONS(HomingDialogs)
};

} // namespace watchdeck
