#include "ui/ecall/nuisance_dialog.h"

#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTableView>

namespace watchdeck {

namespace {

constexpr int kMaxTyped = 200;

} // namespace

NuisanceDialog::NuisanceDialog(Desk& desk, const ecall::Evidence& known, QWidget* parent)
    : FormDialog(parent, tr("Nuisance list"),
                 tr("A listed caller waits behind the others, and its alert is less loud. Its "
                    "calls are still answered, and never hidden."),
                 canHandleCalls(desk) ? tr("Add to the list") : QString())
    , m_desk(desk)
    , m_model(new QStandardItemModel(this))
{
    addList();
    refresh();
    connect(&desk, &Desk::ticked, this, [this] { refresh(); });
    if (canHandleCalls(desk)) {
        addFields(known);
    }
}

void NuisanceDialog::addFields(const ecall::Evidence& known)
{
    QStringList offers{toQt(known.vin()), toQt(known.imei), toQt(known.number)};
    offers.removeAll(QString());
    auto* caller = new QComboBox;
    caller->setAccessibleName(tr("Caller"));
    caller->setEditable(true);
    caller->setInsertPolicy(QComboBox::NoInsert);
    caller->addItems(offers);
    caller->lineEdit()->setMaxLength(kMaxTyped);
    caller->lineEdit()->setPlaceholderText(tr("A VIN, IMEI or telephone number"));
    auto* reason = new QLineEdit;
    reason->setAccessibleName(tr("Reason"));
    reason->setMaxLength(kMaxTyped);
    form().addRow(tr("Caller"), caller);
    form().addRow(tr("Reason"), reason);
    (offers.isEmpty() ? static_cast<QWidget*>(caller) : reason)->setFocus();
    onSubmit([this, caller, reason](const Done& done) {
        m_desk.send(
            ecall::ListNuisance{caller->currentText().toStdString(), reason->text().toStdString()},
            done);
    });
}

void NuisanceDialog::addList()
{
    m_model->setHorizontalHeaderLabels({tr("Caller"), tr("Reason"), tr("Listed")});
    QTableView* table = makeTable(m_model);
    table->setAccessibleName(tr("Listed callers"));
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setFixedSize(Theme::space(140), Theme::space(40));
    table->setColumnWidth(0, Theme::space(44));
    table->setColumnWidth(2, Theme::space(40));
    table->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    showWhenEmpty(table, tr("No caller is listed."));
    QPushButton* remove = makeButton(tr("Take off the list"), [this, table] {
        for (const QModelIndex& index : table->selectionModel()->selectedRows()) {
            m_desk.send(ecall::UnlistNuisance{index.data().toString().toStdString()});
        }
    });
    remove->setAutoDefault(false);
    remove->setEnabled(false);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, remove,
            [remove](const QItemSelection& selected) { remove->setEnabled(!selected.isEmpty()); });
    connect(m_model, &QAbstractItemModel::rowsAboutToBeRemoved, table,
            [table] { table->selectionModel()->clear(); });
    form().addRow(table);
    form().addRow(makeRow({remove}));
    remove->setVisible(canHandleCalls(m_desk));
}

void NuisanceDialog::refresh()
{
    QList<QStringList> rows;
    for (const auto& [caller, entry] : m_desk.picture().ecalls().nuisances()) {
        rows.append({toQt(caller), toQt(entry.reason),
                     dateTimeText(entry.listedAt).left(10) + ' ' + toQt(entry.by)});
    }
    if (std::exchange(m_rows, rows) == rows) {
        return;
    }
    m_model->setRowCount(0);
    for (const QStringList& row : std::as_const(rows)) {
        m_model->appendRow(
            {new QStandardItem(row[0]), new QStandardItem(row[1]), new QStandardItem(row[2])});
    }
}

} // namespace watchdeck
