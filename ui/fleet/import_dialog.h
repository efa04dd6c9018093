#pragma once

#include "ui/theme/form_dialog.h"

namespace watchdeck {

class Desk;
struct FleetCsv;

/// What each row of a file would do to the register. Nothing is stored until it is accepted.
class ImportDialog : public FormDialog {
    Q_OBJECT

public:
    static void choose(Desk& desk, QWidget* parent);
    /// Reads the file in the background, then shows the preview or a notice.
    static void preview(Desk& desk, const QString& path, QWidget* parent);

private:
    ImportDialog(Desk& desk, const QString& fileName, const FleetCsv& list, QWidget* parent);
};

} // namespace watchdeck
