#include "ui/alerts/alert_dialogs.h"

#include "core/watch/collision/collision.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/widgets.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck {

namespace {

constexpr int kMaxTyped = 1000;

} // namespace

void AlertDialogs::close(Desk& desk, const Alert& alert, QWidget* parent)
{
    if (alert.priority != Priority::Distress) {
        desk.send(Close{alert.id});
        return;
    }
    auto* dialog = new FormDialog(parent, tr("Close alert %1").arg(alert.id),
                                  tr("%1\nThe reason goes into the log. A beacon that is still "
                                     "transmitting raises a new alert.")
                                      .arg(toQt(alert.title)),
                                  tr("Close the alert"));
    auto* reason = new QComboBox;
    reason->setEditable(true);
    reason->setCompleter(nullptr);
    reason->addItems({tr("Person recovered"), tr("Casualty is safe"), tr("Activated by accident"),
                      tr("Drill"), tr("Search ended")});
    reason->setCurrentIndex(-1);
    reason->lineEdit()->setMaxLength(kMaxTyped);
    reason->lineEdit()->setPlaceholderText(tr("Choose or type"));
    dialog->form().addRow(tr("Reason"), reason);
    dialog->onSubmit([&desk, reason, id = alert.id](const FormDialog::Done& done) {
        if (reason->currentText().trimmed().isEmpty()) {
            done(fail(Error{tr("A distress alert is closed only with a reason.").toStdString()}));
        } else {
            desk.send(Close{id, reason->currentText().toStdString()}, done);
        }
    });
    dialog->show();
    reason->setFocus();
}

void AlertDialogs::transfer(Desk& desk, const Alert& alert, QWidget* parent)
{
    auto* dialog = new FormDialog(
        parent, tr("Transfer alert %1").arg(alert.id),
        tr("%1\nRecords that someone else has taken it on. Nothing is sent: tell them yourself.")
            .arg(toQt(alert.title)),
        tr("Transfer"));
    auto* to = new QLineEdit;
    to->setMaxLength(kMaxTyped);
    to->setPlaceholderText(tr("A rescue centre, vessel or person"));
    dialog->form().addRow(tr("To"), to);
    dialog->onSubmit([&desk, to, id = alert.id](const FormDialog::Done& done) {
        if (to->text().trimmed().isEmpty()) {
            done(fail(Error{tr("Say who has taken it on.").toStdString()}));
        } else {
            desk.send(Transfer{id, to->text().toStdString()}, done);
        }
    });
    dialog->show();
    to->setFocus();
}

void AlertDialogs::setCollisionLimits(Desk& desk, QWidget* parent)
{
    auto* dialog = new FormDialog(parent, tr("Closest-approach alarm"),
                                  tr("A vessel that will pass own ship within both limits raises "
                                     "an alarm. A distance of 0 turns it off."),
                                  tr("Set"));
    const CollisionLimits limits = desk.picture().collision().limits();
    auto* distance = makeNumberField(limits.cpaNm, 0, CollisionLimits::kMaxCpaNm, 2, tr("NM"));
    auto* time = makeNumberField(toSeconds(limits.tcpa) / 60, 1,
                                 toSeconds(CollisionLimits::kMaxTcpa) / 60, 0, tr("min"));
    dialog->form().addRow(tr("Distance (CPA)"), distance);
    dialog->form().addRow(tr("Time (TCPA)"), time);
    dialog->onSubmit([&desk, distance, time](const FormDialog::Done& done) {
        desk.send(CollisionLimits{distance->value(), fromSeconds(time->value() * 60)}, done);
    });
    dialog->show();
    distance->setFocus();
}

} // namespace watchdeck
