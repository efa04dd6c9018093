#pragma once

#include "core/base/result.h"

#include <QDialog>

#include <functional>

class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace watchdeck {

/// A short form that never blocks the window behind it. It stays open, with what was typed, until
/// the work that it starts has succeeded, and deletes itself on closing.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    using Done = std::function<void(const Result<void>&)>;

    FormDialog(QWidget* parent, const QString& title, const QString& explanation,
               const QString& verb);

    [[nodiscard]] QFormLayout& form() { return *m_form; }
    /// `work` calls its argument with the outcome, at once or later.
    void onSubmit(std::function<void(Done)> work) { m_work = std::move(work); }
    void accept() override;

private:
    QFormLayout* m_form;
    QLabel* m_error;
    QPushButton* m_submit;
    std::function<void(Done)> m_work;
};

[[nodiscard]] QDoubleSpinBox* makeNumberField(double value, double least, double most, int decimals,
                                              const QString& unit);

} // namespace watchdeck
