#pragma once

#include "core/watch/gmdss/equipment.h"
#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QCheckBox;
class QComboBox;
class QPlainTextEdit;
class QSpinBox;

namespace watchdeck {

class Desk;

/// The sea areas of a route, and the equipment that they require against what a vessel carries.
class VoyageDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(VoyageDialog)

public:
    VoyageDialog(Desk& desk, QWidget* parent);

private:
    struct Line {
        QSpinBox* carried = nullptr;
        QLabel* required = nullptr;
    };

    void load();
    void judge();
    [[nodiscard]] gmdss::Equipment carried() const;
    [[nodiscard]] Result<std::vector<Position>> route() const;

    Desk& m_desk;
    QComboBox* m_vessel;
    QPlainTextEdit* m_route;
    QCheckBox* m_isSmall;
    std::vector<Line> m_lines;
    QLabel* m_verdict;
};

} // namespace watchdeck
