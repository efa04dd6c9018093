#include "ui/homing/homing_dialogs.h"

#include "core/base/text.h"
#include "core/geo/position_text.h"
#include "core/watch/homing/commands.h"
#include "core/watch/homing/guidance.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck {
namespace {

QComboBox* addChoice(FormDialog& dialog, const QString& name, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->addItems(choices);
    dialog.form().addRow(name, box);
    return box;
}

} // namespace

void HomingDialogs::text(Desk& desk, QWidget* parent, const std::string& id)
{
    auto* dialog = new FormDialog(
        parent, tr("Text to %1").arg(toQt(homing::Knowledge::of(desk.picture()).labelOf(id))),
        tr("Up to 48 letters. It is repeated until the beacon confirms it, or for 10 minutes."),
        tr("Send"));
    QComboBox* words = addChoice(*dialog, tr("Text"),
                                 {tr("Help is coming. Stay where you are."), tr("Are you hurt?"),
                                  tr("Show a light or make a noise."), tr("How many are you?")});
    words->setEditable(true);
    dialog->onSubmit([=, &desk](const FormDialog::Done& done) {
        desk.send(homing::SendText{id, words->currentText().toStdString()}, done);
    });
    dialog->show();
    words->lineEdit()->selectAll();
}

void HomingDialogs::bearing(Desk& desk, QWidget* parent, const std::string& id,
                            const std::function<void(const std::string&)>& added)
{
    auto* dialog = new FormDialog(parent, tr("Add a bearing"),
                                  tr("A true bearing from a direction finder. It joins the fix of "
                                     "the beacon that you choose; "
                                     "a new name starts a plot of its own."),
                                  tr("Add"));
    QStringList names;
    for (const auto& [name, quarry] : desk.picture().homing().quarries) {
        names << toQt(name);
    }
    QComboBox* subject = addChoice(*dialog, tr("Of"), names);
    subject->setEditable(true);
    subject->setCurrentText(id.empty() ? tr("VHF 16") : toQt(id));
    QLineEdit* bearing = addLine(dialog->form(), tr("Bearing, ° true"), {}, tr("045"));
    QDoubleSpinBox* error =
        makeNumberField(homing::AddBearing::kUsualErrorDeg, 0.1, 90, 1, tr("°"));
    error->setAccessibleName(tr("Usual error"));
    dialog->form().addRow(tr("Usual error"), error);
    QLineEdit* from = addLine(dialog->form(), tr("Taken from"), {}, tr("Own position"));
    QLineEdit* time = addLine(dialog->form(), tr("Taken at"), {}, tr("Now, or 14:05"));
    dialog->onSubmit([=, &desk](const FormDialog::Done& done) {
        const auto degrees = parseNumber(bearing->text()
                                             .remove("°")
                                             .remove("T", Qt::CaseInsensitive)
                                             .replace(',', '.')
                                             .trimmed()
                                             .toStdString());
        const auto position = parsePosition(typed(from));
        const auto at = readPastTime(time->text(), desk.now());
        if (!degrees) {
            done(fail("the bearing must be a number of degrees"));
        } else if (!position && !typed(from).empty()) {
            done(fail(position.error()));
        } else if (!at) {
            done(fail(at.error()));
        } else {
            const std::string name = subject->currentText().trimmed().toStdString();
            added(toUpper(name));
            desk.send(homing::AddBearing{name, *degrees,
                                         position ? std::optional(*position) : std::nullopt,
                                         error->value(), desk.now() - at->value_or(desk.now())},
                      done);
        }
    });
    dialog->show();
    bearing->setFocus();
}

void HomingDialogs::join(Desk& desk, QWidget* parent, const std::string& id)
{
    auto* dialog = new FormDialog(
        parent, tr("Whose is %1?").arg(toQt(id)),
        tr("Its own alert ends, and its fix moves the man overboard alarm."), tr("Join"));
    QComboBox* alarm = addChoice(*dialog, tr("Alarm"), {});
    for (const Alert& alert : homing::Knowledge::of(desk.picture()).joinable()) {
        if (const homing::Quarry* quarry = desk.picture().homing().find(id)) {
            alarm->addItem(toQt(joinWords(*quarry, alert)), alert.id);
        }
    }
    dialog->onSubmit([=, &desk](const FormDialog::Done& done) {
        desk.send(homing::Join{id, alarm->currentData().toInt()}, done);
    });
    dialog->show();
}

void HomingDialogs::clear(Desk& desk, QWidget* parent, const std::string& id)
{
    auto* dialog =
        new FormDialog(parent, tr("Clear"), tr("An open alert stays open."), tr("Clear"));
    QComboBox* what = addChoice(*dialog, tr("What"), {});
    if (!id.empty()) {
        what->addItem(tr("The bearings and fix of %1").arg(toQt(id)), toQt(id));
    }
    what->addItem(tr("The ground covered"));
    dialog->onSubmit([=, &desk](const FormDialog::Done& done) {
        desk.send(homing::ClearPlot{what->currentData().toString().toStdString()}, done);
    });
    dialog->show();
}

} // namespace watchdeck
