#pragma once

#include "core/base/result.h"
#include "core/base/time.h"
#include <QDate>

class QFormLayout;
class QLineEdit;

namespace watchdeck {

// What forms share.

QLineEdit* addLine(QFormLayout& form, const QString& name, const QString& text = {},
                   const QString& hint = {});
[[nodiscard]] std::string typed(const QLineEdit* edit);
[[nodiscard]] QDate dateOf(Time time);
/// `2026-03-14`; or `2026-03` and `03/2026`, as on a battery, which are good to the month's end.
[[nodiscard]] Result<Time> readDay(const QString& text);
/// Nothing is now, and `14:05` is the last time that it was.
[[nodiscard]] Result<std::optional<Time>> readPastTime(const QString& text, Time now);

} // namespace watchdeck
