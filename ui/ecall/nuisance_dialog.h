#pragma once

#include "core/watch/ecall/session.h"
#include "ui/theme/form_dialog.h"

#include <QCoreApplication>

class QStandardItemModel;

namespace watchdeck {

class Desk;

/// The nuisance list, and a caller to add to it.
class NuisanceDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(NuisanceDialog)

public:
    /// It offers the VIN, IMEI and number of `known`.
    NuisanceDialog(Desk& desk, const ecall::Evidence& known, QWidget* parent);

private:
    void addList();
    void addFields(const ecall::Evidence& known);
    void refresh();

    Desk& m_desk;
    QStandardItemModel* m_model;
    QList<QStringList> m_rows;
};

} // namespace watchdeck
