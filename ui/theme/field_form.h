#pragma once

#include "core/codec/ais/mmsi.h"
#include "core/geo/position.h"
#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QLineEdit;
class QPlainTextEdit;

namespace watchdeck {

/// A dialog whose fields are text, read when it is submitted. The first that cannot be read is
/// named in the error.
class FieldForm : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(FieldForm)

public:
    /// Each gives what is in its field at the time of the call.
    template <class T>
    using Field = std::function<T()>;

    FieldForm(QWidget* parent, const QString& title, const QString& explanation,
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
    Field<std::optional<Mmsi>> mmsi(std::optional<Mmsi> value);

    // For fields that are laid out otherwise.
    [[nodiscard]] std::optional<double> numberIn(const QLineEdit* edit);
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

protected:
    /// Says back what was understood, since 54.37 or 0930 can each mean two things.
    void echo(QLineEdit* edit, const std::function<QString()>& reading);

private:
    void showWithFocus();

    QString m_refusal;
};

} // namespace watchdeck
