#pragma once

#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QPlainTextEdit;

namespace watchdeck {

class Desk;

/// Takes an MSD as hexadecimal, and shows how it reads before the watch is given it.
class MsdDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(MsdDialog)

public:
    MsdDialog(Desk& desk, QWidget* parent);

private:
    [[nodiscard]] QString reading() const;

    Desk& m_desk;
    QPlainTextEdit* m_hex;
};

} // namespace watchdeck
