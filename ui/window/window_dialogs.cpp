#include "ui/window/window_dialogs.h"

#include "app/station/centre/seat.h"
#include "core/watch/logbook/logbook_facts.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/widgets.h"
#include "ui/window/timeline_bar.h"

#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck {

void WindowDialogs::changeOfficer(Desk& desk, QWidget* parent, std::function<void()> changed)
{
    auto* dialog = new FormDialog(parent, tr("Officer on watch"),
                                  tr("This name is written beside each action in the log."),
                                  tr("Take the watch"));
    auto* name = new QLineEdit(desk.operatorName());
    name->setMaxLength(64);
    name->selectAll();
    dialog->form().addRow(tr("Name"), name);
    dialog->onSubmit([&desk, name, changed = std::move(changed)](const FormDialog::Done& done) {
        const QString before = desk.operatorName();
        const QString after = name->text().simplified();
        if (after.isEmpty()) {
            done(fail(Error{tr("Give a name.").toStdString()}));
            return;
        }
        if (after != before) {
            desk.setOperatorName(after);
            desk.send(Note{say("Took over the watch from {}", before.toStdString())});
            changed();
        }
        done({});
    });
    dialog->show();
    name->setFocus();
}

void WindowDialogs::confirmStop(Desk& desk, QWidget* parent, std::function<void()> stop)
{
    delete parent->findChild<FormDialog*>("confirmStop");
    const QString fate =
        desk.unsavedEntries().empty()
            ? tr("Open alerts come back at the next start.")
            : tr("The journal is not being saved: what is marked NOT SAVED will be lost.");
    const Seat* seat = Seat::of(desk.station());
    auto* dialog =
        seat != nullptr && !seat->state().decides()
            ? new FormDialog(
                  parent, tr("Close this desk?"),
                  tr("No alarm is shown here while it is closed. The other desks go on."),
                  tr("Close the desk"))
            : new FormDialog(
                  parent, tr("Stop the watch?"),
                  tr("No call for help is heard while Watchdeck is closed. %1").arg(fate),
                  tr("Stop the watch"));
    dialog->setObjectName("confirmStop");
    dialog->onSubmit([stop = std::move(stop)](const FormDialog::Done& done) {
        done({});
        stop();
    });
    dialog->show();
}

void WindowDialogs::showKeys(QWidget* parent)
{
    auto* dialog =
        new FormDialog(parent, tr("Keys"), tr("The first six work over any dialog or menu."), {});
    const std::initializer_list<std::pair<QString, QString>> keys{
        {"F12", tr("Man overboard")},
        {"F2", tr("Acknowledge the alert in the banner")},
        {"F3", tr("Silence")},
        {"F4", tr("Show the alert in the banner on the chart")},
        {"F5", tr("Day, dusk, night")},
        {"F6", tr("Take the eCall that is first in the queue")},
        {"F10", tr("Menu")},
        {"Ctrl+F", tr("Find a vessel, or go to a position")},
        {"Ctrl+L", tr("Write in the log")},
        {verbatim("Ctrl+E, Ctrl+R"),
         tr("Enter a beacon's hex or a SIT 185; open a MEOSAR recording")},
        {verbatim("Ctrl+K, Ctrl+N, Ctrl+J"),
         tr("Open a case on the alert; from a report; the Cases panel")},
        {verbatim("Ctrl+G, Ctrl+W"), tr("The Radio panel; words to read out")},
        {"Ctrl+H", tr("The Homing panel")},
        {verbatim("Ctrl+0, Ctrl+M"), tr("The eCall panel; paste an MSD")},
        {"Ctrl+1 … 9", tr("Chart, alerts, traffic, fences, details, log, links, fleet, beacons")},
        {"← ↑ → ↓  + −", tr("On the chart: pan and zoom; Space picks at the cross")},
        {"T  O", tr("Show all traffic; follow own ship")},
        {"R  C  P", tr("Range and bearing; circular fence; polygon fence")},
        {"L  1 … 8", tr("Layers")}};
    for (const auto& [key, meaning] : keys) {
        dialog->form().addRow(makeLabel(key, Theme::Text::Strong), makeLabel(meaning));
    }
    if (parent->findChild<TimelineBar*>() != nullptr) {
        for (const auto& [key, meaning] : TimelineBar::keys()) {
            dialog->form().addRow(makeLabel(key, Theme::Text::Strong), makeLabel(meaning));
        }
    }
    dialog->show();
}

void WindowDialogs::showAbout(QWidget* parent)
{
    (new FormDialog(parent, tr("Watchdeck %1").arg(QCoreApplication::applicationVersion()),
                    tr("A console for search and rescue.\n\nIt is not type-approved equipment, and "
                       "its chart is not for navigation. Keep the watch that the law requires on "
                       "approved equipment as well.\n\nFree software under the GNU GPL, version 3 "
                       "or later, with no warranty. Coastline: GSHHG, by Paul Wessel and Walter H. "
                       "F. Smith."),
                    {}))
        ->show();
}

} // namespace watchdeck
