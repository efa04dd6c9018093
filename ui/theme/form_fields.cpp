#include "ui/theme/form_fields.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QTimeZone>

namespace watchdeck {

QLineEdit* addLine(QFormLayout& form, const QString& name, const QString& text, const QString& hint)
{
    auto* edit = new QLineEdit(text);
    edit->setAccessibleName(name);
    edit->setPlaceholderText(hint);
    form.addRow(name, edit);
    return edit;
}

std::string typed(const QLineEdit* edit)
{
    return edit->text().trimmed().toStdString();
}

QDate dateOf(Time time)
{
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), QTimeZone::utc()).date();
}

Result<Time> readDay(const QString& text)
{
    QDate date = QDate::fromString(text.trimmed(), "yyyy-M-d");
    for (const char* month : {"yyyy-M", "M/yyyy"}) {
        date = date.isValid() ? date
                              : QDate::fromString(text.trimmed(), month).addMonths(1).addDays(-1);
    }
    if (const auto time =
            date.isValid() ? makeTime(date.year(), date.month(), date.day()) : std::nullopt) {
        return *time;
    }
    return fail("Give the date as 2028-03-14, or as 2028-03.");
}

Result<std::optional<Time>> readPastTime(const QString& text, Time now)
{
    const QString plain = text.trimmed();
    if (plain.isEmpty()) {
        return std::nullopt;
    }
    for (const char* form : {"H:mm", "H:mm:ss", "HHmm"}) {
        if (const QTime clock = QTime::fromString(plain, form); clock.isValid()) {
            const Time time =
                std::chrono::floor<std::chrono::days>(now) + Duration(clock.msecsSinceStartOfDay());
            return time > now + 1min ? time - 24h : time;
        }
    }
    if (const auto time = parseIsoTime(plain.toStdString())) {
        return time;
    }
    return fail("Give the time as 14:05, or as 2026-03-14 14:05.");
}

} // namespace watchdeck
