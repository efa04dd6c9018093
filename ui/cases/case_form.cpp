#include "ui/cases/case_form.h"

#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>

namespace watchdeck {

CaseForm::CaseForm(Desk& desk, QWidget* parent, const QString& title, const QString& explanation,
                   const QString& verb)
    : FieldForm(parent, title, explanation, verb)
    , m_desk(desk)
{
}

CaseForm::Field<std::optional<Time>> CaseForm::time(const QString& name, std::optional<Time> value,
                                                    const QString& hint, Duration ahead)
{
    QLineEdit* edit = addLine(form(), name, timeText(value), hint);
    echo(edit, [this, edit, ahead] {
        const auto time = timeIn(edit, ahead);
        const Duration age = m_desk.now() - time.value_or(Time());
        return time ? (age >= 0s ? tr("Read as %1, %2 ago") : tr("Read as %1, in %2"))
                          .arg(toQt(search::dayAndTime(*time)), toQt(formatDuration(abs(age))))
                    : tr("Not yet a time");
    });
    return [=, this] { return edit->text() == timeText(value) ? value : timeIn(edit, ahead); };
}

std::optional<Time> CaseForm::timeIn(const QLineEdit* edit, Duration ahead)
{
    QString plain = edit->text().trimmed().toUpper();
    plain.remove(QRegularExpression(" ?(Z|UTC)$"));
    const auto read = readPastTime(plain, m_desk.now() + ahead);
    if (!read) {
        refuse(edit->accessibleName(), toQt(read.error().message));
    }
    return read.value_or(std::nullopt);
}

QString CaseForm::timeText(std::optional<Time> time)
{
    return time ? dateTimeText(*time).chopped(
                      *time == std::chrono::floor<std::chrono::minutes>(*time) ? 4 : 1)
                : QString();
}

} // namespace watchdeck
