#pragma once

#include "core/watch/alerts/alert.h"

#include <QColor>
#include <QCoreApplication>

namespace watchdeck {

/// How an alert is put on screen, the same in the list, the banner and the details.
class AlertWords {
    Q_DECLARE_TR_FUNCTIONS(AlertWords)

public:
    /// `Distress`, or `Test`.
    [[nodiscard]] static QString priority(const Alert& alert);
    [[nodiscard]] static QString state(const Alert& alert, Time now);
    /// The countdown, that it has run out, or nothing.
    [[nodiscard]] static QString escalation(const Alert& alert, Time now);
    /// Says first if its cause has ended.
    [[nodiscard]] static QString title(const Alert& alert);
    /// For where the title would be cut short: the person's name comes before the vessel's.
    [[nodiscard]] static QString shortTitle(const Alert& alert);
    /// Priority, age, and the escalation or else the state. A `brief` one fits beside a button.
    [[nodiscard]] static QString summary(const Alert& alert, Time now, bool unsaved, bool brief);

    [[nodiscard]] static QColor color(const Alert& alert);
    /// Each priority has its own shape, since colour is never the only cue.
    [[nodiscard]] static QString icon(const Alert& alert);
};

} // namespace watchdeck
