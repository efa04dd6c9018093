#pragma once

#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QCheckBox;
class QComboBox;
class QGridLayout;

namespace watchdeck {

class Desk;

/// Two eCall sessions side by side, for the officer to merge or to keep apart.
class CompareDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(CompareDialog)

public:
    /// It offers the sessions that are in doubt, and then every other open one.
    CompareDialog(Desk& desk, int session, QWidget* parent);

private:
    void refresh();
    void setCell(int row, int column, const QString& text, bool differs = false);

    Desk& m_desk;
    int m_session;
    QComboBox* m_other;
    QLabel* m_verdict;
    QGridLayout* m_grid;
    QCheckBox* m_despite;
};

} // namespace watchdeck
