#include "ui/fleet/unit_dialogs.h"

#include "core/watch/monitoring/commands.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/widgets.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>

namespace watchdeck {

namespace {

constexpr int kMaxTyped = 500;

QLineEdit* addField(FormDialog& dialog, const QString& name, const QString& hint)
{
    auto* field = new QLineEdit;
    field->setMaxLength(kMaxTyped);
    field->setAccessibleName(name);
    field->setPlaceholderText(hint);
    dialog.form().addRow(name, field);
    return field;
}

} // namespace

void UnitDialogs::setInterval(Desk& desk, const FleetEntry& entry, bool ofBeacon, QWidget* parent)
{
    auto* dialog = new FormDialog(
        parent,
        (ofBeacon ? tr("Interval of the beacon of %1") : tr("Report interval of %1"))
            .arg(toQt(entry.label)),
        tr("It is repeated until the unit answers. Each report is a paid message."), tr("Send"));
    const auto minutes = [](Duration time) { return toSeconds(time) / 60; };
    const Duration reporting =
        entry.unit ? entry.standing.interval : desk.config().watch.monitoring.reportInterval;
    const Duration present = ofBeacon ? entry.beacon->beacon->interval : reporting;
    auto* field = makeNumberField(
        minutes(present), minutes(ofBeacon ? SetInterval::kLeastForBeacon : SetInterval::kLeast),
        minutes(SetInterval::kMost), ofBeacon ? 1 : 0, tr("min"));
    dialog->form().addRow(tr("Every (%1 to %2 min)").arg(field->minimum()).arg(field->maximum()),
                          field);
    dialog->onSubmit([&desk, field, subject = ofBeacon ? entry.beacon->id : entry.address](
                         const FormDialog::Done& done) {
        desk.send(SetInterval{subject, fromSeconds(field->value() * 60)}, done);
    });
    dialog->show();
    field->setFocus();
    field->selectAll();
}

void UnitDialogs::stop(Desk& desk, const FleetEntry& entry, QWidget* parent)
{
    auto* dialog = new FormDialog(
        parent, tr("Stop monitoring %1?").arg(toQt(entry.label)),
        tr("Its silence will raise no alarm until it starts again. Distress still does."),
        tr("Stop monitoring"));
    QLineEdit* reason = addField(*dialog, tr("Reason"), tr("For the log; needed if it is overdue"));
    dialog->onSubmit([&desk, reason, subject = entry.address](const FormDialog::Done& done) {
        desk.send(StopMonitoring{subject, reason->text().toStdString()}, done);
    });
    dialog->show();
    reason->setFocus();
}

void UnitDialogs::shutDown(Desk& desk, const FleetEntry& entry, QWidget* parent)
{
    auto* dialog = new FormDialog(
        parent, tr("Shut down the beacon of %1?").arg(toQt(entry.label)),
        tr("It stops sending its position, and keeps listening. Wake makes it send again."),
        tr("Shut down"));
    dialog->onSubmit([&desk, subject = entry.beacon->id](const FormDialog::Done& done) {
        desk.send(ShutDownBeacon{subject}, done);
    });
    dialog->show();
}

void UnitDialogs::recordContact(Desk& desk, const FleetEntry& entry, Attempt::Party party,
                                QWidget* parent)
{
    auto* dialog =
        new FormDialog(parent, tr("Call about %1").arg(toQt(entry.label)), {}, tr("Record"));
    auto* whom = new QComboBox;
    whom->addItems({tr("the vessel"), tr("the owner"), tr("someone else")});
    whom->setCurrentIndex(static_cast<int>(party));
    auto* outcome = new QComboBox;
    outcome->setAccessibleName(tr("Outcome"));
    outcome->addItems(
        {tr("no answer"), tr("the vessel is safe"), tr("no news of it"), tr("it is in trouble")});
    // No outcome is a safe guess.
    outcome->setCurrentIndex(-1);
    dialog->form().addRow(tr("Called"), whom);
    dialog->form().addRow(tr("Outcome"), outcome);
    QLineEdit* note = addField(*dialog, tr("Note"), tr("Who spoke, and what was said"));
    dialog->onSubmit([=, &desk, subject = entry.address](const FormDialog::Done& done) {
        if (outcome->currentIndex() < 0) {
            done(fail(Error{tr("Choose the outcome.").toStdString()}));
            return;
        }
        desk.send(RecordContact{subject,
                                {.party = static_cast<Attempt::Party>(whom->currentIndex()),
                                 .outcome = static_cast<Attempt::Outcome>(outcome->currentIndex()),
                                 .note = note->text().toStdString()}},
                  done);
    });
    dialog->show();
    outcome->setFocus();
}

void UnitDialogs::handOver(Desk& desk, const FleetEntry& entry, QWidget* parent)
{
    const Unit* unit = entry.unit != nullptr ? entry.unit : entry.beacon;
    auto* dialog = new FormDialog(parent, tr("Hand over %1").arg(toQt(entry.label)),
                                  tr("Nothing is sent: read this out, or copy or save it. Handing "
                                     "over logs it, and transfers the vessel's alarms."),
                                  tr("Hand over"));
    auto* dossier = new QPlainTextEdit;
    dossier->setAccessibleName(tr("Dossier"));
    dossier->setReadOnly(true);
    dossier->setTabChangesFocus(true);
    dossier->setFont(Theme::font(Theme::Text::Mono));
    dossier->setObjectName("dossier");
    const auto update = [dossier, unit, &desk] {
        const int place = dossier->verticalScrollBar()->value();
        dossier->setPlainText(
            Exports::marked(desk, toQt(dossierOf(desk.picture(), *unit, desk.now()))));
        dossier->verticalScrollBar()->setValue(place);
        return dossier->toPlainText();
    };
    update();
    QObject::connect(&desk, &Desk::alertsChanged, dossier, update);
    dialog->form().addRow(dossier);
    QPushButton* copy = makeButton(tr("Copy"), [update, &desk] { Exports::copy(desk, update()); });
    QPushButton* save = makeButton(tr("Save…"), [=, &desk] {
        Exports::choose(desk, dialog, tr("Save the dossier"), toQt(unit->id) + ".txt",
                        [update, &desk](const QString& path) {
                            Exports::save(desk, path,
                                          [text = update()] { return text.toUtf8() + '\n'; });
                        });
    });
    dialog->form().addRow(makeRow({copy, save}));
    QLineEdit* to = addField(*dialog, tr("To"), tr("The rescue centre, and who took the call"));
    dialog->onSubmit([&desk, to, unit](const FormDialog::Done& done) {
        desk.send(HandOver{unit->id, to->text().toStdString()}, done);
    });
    dialog->show();
    to->setFocus();
}

} // namespace watchdeck
