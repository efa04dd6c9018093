#pragma once

#include "core/watch/cases/wording.h"
#include "ui/desk/desk.h"
#include "ui/theme/field_form.h"

#include <QCoreApplication>

class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace watchdeck {

/// A form about a case: it reads times by the desk's clock, and gives it commands.
class CaseForm : public FieldForm {
    Q_DECLARE_TR_FUNCTIONS(CaseForm)

public:
    CaseForm(Desk& desk, QWidget* parent, const QString& title, const QString& explanation,
             const QString& verb);

    /// It may be left blank.
    Field<std::optional<Time>> time(const QString& name, std::optional<Time> value,
                                    const QString& hint = {}, Duration ahead = 0s);
    [[nodiscard]] std::optional<Time> timeIn(const QLineEdit* edit, Duration ahead);
    [[nodiscard]] static QString timeText(std::optional<Time> time);

    using FieldForm::run;
    /// The same, where what is made is a command.
    template <class Make>
    void run(const Make& make)
    {
        run(make,
            [&desk = m_desk](const auto& command, const Done& done) { desk.send(command, done); });
    }

private:
    Desk& m_desk;
};

/// Each value of an enum in words, in its order.
template <class Enum>
[[nodiscard]] QStringList choicesOf()
{
    QStringList choices;
    for (std::size_t index = 0; index < enumNames(Enum{}).size(); ++index) {
        choices << QString::fromStdString(cases::wordsOf(static_cast<Enum>(index)));
    }
    return choices;
}

} // namespace watchdeck
