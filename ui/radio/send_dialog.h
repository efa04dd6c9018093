#pragma once

#include "core/watch/gmdss/commands.h"
#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace watchdeck {

class Desk;

/// Composes a DSC call. It leaves only when the officer has ticked the box and pressed the button.
class SendDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(SendDialog)

public:
    SendDialog(Desk& desk, const gmdss::SendDsc& draft, QWidget* parent);

private:
    void listOutlets(const std::string& casualty);
    [[nodiscard]] Result<gmdss::SendDsc> command() const;
    void refresh();
    void submit(const Done& done);

    Desk& m_desk;
    QComboBox* m_what;
    QComboBox* m_about;
    QComboBox* m_nature;
    QComboBox* m_outlet;
    QLineEdit* m_casualty = nullptr;
    QLineEdit* m_position = nullptr;
    QLineEdit* m_to = nullptr;
    QLabel* m_preview;
    QLabel* m_caution;
    QCheckBox* m_confirm;
};

} // namespace watchdeck
