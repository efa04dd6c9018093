#pragma once

#include "ui/theme/form_dialog.h"

class QPlainTextEdit;

namespace watchdeck {

class Desk;

/// Takes a beacon's hex or SIT 185 messages, and shows how they read before the watch is told. So
/// an ID can be looked up with no alert.
class PasteDialog : public FormDialog {
    Q_OBJECT

public:
    PasteDialog(Desk& desk, QWidget* parent);

private:
    void load(const QString& path);
    [[nodiscard]] QString reading() const;

    Desk& m_desk;
    QPlainTextEdit* m_text;
    QPlainTextEdit* m_reading;
    QString m_file; ///< Its name, until the text is changed.
};

} // namespace watchdeck
