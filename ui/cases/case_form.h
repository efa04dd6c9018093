#pragma once

#include "core/watch/cases/wording.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace watchdeck {

/// A dialog whose fields are text, read when it is submitted. The first that cannot be read is
/// named in the error.
class CaseForm : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(CaseForm)

public:
    /// Each gives what is in its field at the time of the call.
    template <class T>
    using Field = std::function<T()>;

    CaseForm(Desk& desk, QWidget* parent, const QString& title, const QString& explanation,
             const QString& verb);

    Field<std::string> text(const QString& name, const std::string& value = {},
                            const QString& hint = {});
    Field<std::string> paragraph(const QString& name, const std::string& value, int lines,
                                 const QString& hint = {});
    Field<double> number(const QString& name, double value, double least, double most, int decimals,
                         const QString& unit);
    Field<int> choice(const QString& name, const QStringList& choices, int chosen = 0);
    Field<bool> flag(const QString& name, bool value);
    // These may be left blank.
    Field<std::optional<double>> maybeNumber(const QString& name, std::optional<double> value,
                                             const QString& hint = {});
    Field<std::optional<Position>> position(const QString& name, std::optional<Position> value,
                                            const QString& hint = {});
    Field<std::optional<Time>> time(const QString& name, std::optional<Time> value,
                                    const QString& hint = {}, Duration ahead = 0s);
    Field<std::optional<Mmsi>> mmsi(std::optional<Mmsi> value);

    // For fields that are laid out otherwise.
    [[nodiscard]] std::optional<double> numberIn(const QLineEdit* edit);
    [[nodiscard]] std::optional<Time> timeIn(const QLineEdit* edit, Duration ahead);
    [[nodiscard]] static QString timeText(std::optional<Time> time);
    static void setLines(QPlainTextEdit& edit, int lines);
    void refuse(const QString& name, const QString& why);

    /// Shows it. On submitting, `make` reads the fields, and `send` runs if all could be read.
    template <class Make, class Send>
    void run(const Make& make, const Send& send)
    {
        onSubmit([this, make, send](const Done& done) {
            m_refusal.clear();
            const auto made = make();
            if (m_refusal.isEmpty()) {
                send(made, done);
            } else {
                done(fail("{}", m_refusal.toStdString()));
            }
        });
        showWithFocus();
    }

    /// The same, where what is made is a command.
    template <class Make>
    void run(const Make& make)
    {
        run(make,
            [&desk = m_desk](const auto& command, const Done& done) { desk.send(command, done); });
    }

private:
    /// Says back what was understood, since 54.37 or 0930 can each mean two things.
    void echo(QLineEdit* edit, const std::function<QString()>& reading);
    void showWithFocus();

    Desk& m_desk;
    QString m_refusal;
};

/// Each value of an enum in words, in its order.
template <class Enum>
[[nodiscard]] QStringList choicesOf()
{
    QStringList choices;
    for (std::size_t index = 0; index < enumNames(Enum{}).size(); ++index) {
        choices << QString::fromStdString(std::string(cases::wordsOf(static_cast<Enum>(index))));
    }
    return choices;
}

} // namespace watchdeck
