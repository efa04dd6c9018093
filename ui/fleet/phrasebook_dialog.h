#pragma once

#include "core/watch/fleet/vessel.h"
#include "ui/theme/form_dialog.h"

class QPlainTextEdit;
class QTabBar;

namespace watchdeck {

class Desk;

/// The phrasebook's four lists, each as lines of a number and its text, so that a list can be
/// pasted from a spreadsheet.
class PhrasebookDialog : public FormDialog {
    Q_OBJECT

public:
    PhrasebookDialog(Desk& desk, QWidget* parent);

private:
    [[nodiscard]] Result<Phrasebook> read() const;

    QTabBar* m_tabs;
    std::vector<QPlainTextEdit*> m_editors;
};

} // namespace watchdeck
