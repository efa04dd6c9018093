#include "ui/ecall/ecall_dialogs.h"

#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/dispatch_cap.h"
#include "core/watch/ecall/ecalls.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/ecall/ecall_words.h"
#include "ui/ecall/registry_file.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck {

using namespace ecall;

namespace {

constexpr int kMaxTyped = 200;

/// Selects it too, so that its card stays behind the dialog. May be null.
const Session* choose(Desk& desk, SessionId id)
{
    desk.select({.ecall = id});
    return desk.picture().ecalls().find(id);
}

QComboBox* makeChoice(const QString& name, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setEditable(true);
    box->setCompleter(nullptr);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItems(choices);
    box->setCurrentIndex(-1);
    box->lineEdit()->setMaxLength(kMaxTyped);
    box->lineEdit()->setPlaceholderText(EcallDialogs::tr("Choose or type"));
    return box;
}

} // namespace

void EcallDialogs::dispatch(Desk& desk, const RegistryFile& registry, int id, QWidget* parent)
{
    const Session* session = choose(desk, id);
    if (session == nullptr) {
        return;
    }
    auto* dialog = new FormDialog(
        parent, tr("Dispatch eCall %1").arg(id),
        tr("%1\nRecords, once, that help is sent, and makes the CAP message. Nothing is sent from "
           "here: call the responders, transfer the call, or export the message.")
            .arg(EcallWords::title(*session)),
        tr("Record the dispatch"));
    QStringList responders;
    for (const auto& responder : desk.config().watch.ecall.responders) {
        responders << toQt(responder.name);
    }
    QComboBox* to = makeChoice(tr("To", "eCall"), responders);
    to->setCurrentIndex(0);
    auto* note = new QLineEdit;
    note->setAccessibleName(tr("Note"));
    note->setMaxLength(kMaxTyped);
    note->setPlaceholderText(tr("Injuries, the road, what the caller said"));
    dialog->form().addRow(tr("To", "eCall"), to);
    dialog->form().addRow(tr("Note"), note);
    dialog->onSubmit([&desk, &registry, id, to, note](const FormDialog::Done& done) {
        // The VIN may have come, or the session been merged, while the officer typed.
        const Session* now = desk.picture().ecalls().follow(id);
        const auto listed = now != nullptr ? registry.find(now->known.vin()) : std::nullopt;
        const Config& config = desk.config();
        desk.send(
            RecordDispatch{
                now != nullptr ? now->id : id, to->currentText().toStdString(),
                note->text().toStdString(),
                listed ? toQt(listed->summary()).left(kMaxTyped).toStdString() : "",
                (config.capSender.isEmpty() ? config.name : config.capSender).toStdString()},
            done);
    });
    dialog->show();
    to->setFocus();
}

void EcallDialogs::exportCap(Desk& desk, int id, QWidget* parent)
{
    const auto write = [&desk, id](const QString& path) {
        const Session* session = desk.picture().ecalls().follow(id);
        const Result<std::string> cap = session != nullptr
                                            ? capOf(*session, desk.mode() != Desk::Mode::Live)
                                            : fail("eCall {} has expired", id);
        if (!cap) {
            emit desk.notice(toQt(cap.error().message), true);
            return;
        }
        Exports::save(
            desk, path, [bytes = QByteArray::fromStdString(*cap)] { return bytes; },
            tr("The CAP message is saved as %1."));
    };
    Exports::choose(desk, parent, tr("Export the dispatch as CAP 1.2"),
                    QString("ecall-%1.xml").arg(id), write);
}

void EcallDialogs::end(Desk& desk, int id, QWidget* parent)
{
    const Session* session = choose(desk, id);
    if (session == nullptr) {
        return;
    }
    auto* dialog = new FormDialog(
        parent, tr("End eCall %1").arg(id),
        tr("%1\nA vehicle on the line is told not to call again, and the line is cleared. The "
           "alert closes, and the temporary identity is erased.")
            .arg(EcallWords::title(*session)),
        tr("End the session"));
    const bool needsReason = session->dispatches.empty() && !session->test;
    if (needsReason) {
        dialog->form().addRow(
            makeLabel(tr("▲ No help has been sent."), Theme::Text::Strong, "error"));
    }
    QComboBox* reason = makeChoice(
        tr("Reason"), needsReason ? QStringList{tr("Pressed by accident"), tr("No help is needed"),
                                                tr("Another centre has it"), tr("Nuisance call")}
                                  : QStringList{tr("Help has arrived"), tr("Responders have it")});
    dialog->form().addRow(tr("Reason"), reason);
    dialog->onSubmit(
        [&desk, id, reason, last = session->calls.empty() ? 0 : session->calls.back().id](
            const FormDialog::Done& done) {
            desk.send(EndSession{id, reason->currentText().toStdString(), last}, done);
        });
    dialog->show();
    reason->setFocus();
}

void EcallDialogs::hangUp(Desk& desk, int id, QWidget* parent)
{
    const Session* session = choose(desk, id);
    if (session == nullptr || !session->known.number.empty()) {
        desk.send(HangUp{{id}});
        return;
    }
    auto* dialog = new FormDialog(parent, tr("Hang up on eCall %1?").arg(id),
                                  tr("The vehicle has no number, so you cannot call it back, and "
                                     "it will not redial. The session stays open."),
                                  tr("Hang up"));
    dialog->onSubmit([&desk, id](const FormDialog::Done& done) { desk.send(HangUp{{id}}, done); });
    // The question is about this call, and not about the next.
    const auto callOf = [&desk, id] {
        const Session* now = desk.picture().ecalls().find(id);
        return now != nullptr && now->present() != nullptr ? now->present()->id : 0;
    };
    QObject::connect(&desk, &Desk::ticked, dialog, [dialog, callOf, call = callOf()] {
        if (callOf() != call) {
            dialog->reject();
        }
    });
    dialog->show();
}

void EcallDialogs::split(Desk& desk, int id, int call, QWidget* parent)
{
    const Session* session = choose(desk, id);
    if (session == nullptr) {
        return;
    }
    const auto found = std::ranges::find(session->calls, call, &Call::id);
    if (found == session->calls.end()) {
        return;
    }
    auto* dialog = new FormDialog(
        parent, tr("Split eCall %1").arg(id),
        tr("%1\nThis call gets a session and an alert of its own, and needs its own dispatch. The "
           "two will not be joined again unless you merge them.")
            .arg(EcallWords::callHeading(*found, desk.now())),
        tr("Split", "eCall"));
    dialog->onSubmit(
        [&desk, id, call](const FormDialog::Done& done) { desk.send(Split{id, call}, done); });
    dialog->show();
}

} // namespace watchdeck
