#include "ui/cases/case_dialogs.h"

#include "core/base/language.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "core/watch/cases/out/messages.h"
#include "ui/cases/case_form.h"
#include "ui/cases/case_work.h"
#include "ui/theme/widgets.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QScrollArea>

namespace watchdeck {

using namespace cases;

void CaseDialogs::report(CaseWork& work, QWidget* parent)
{
    auto* form = new CaseForm(work.desk(), parent, tr("New case from a report"),
                              tr("Only a name is needed now. What the register and AIS know of the "
                                 "vessel is added. Times are UTC."),
                              tr("Open the case"));
    const auto name = form->text(tr("Casualty"), {}, tr("A vessel's or a person's name"));
    const auto situation = form->text(tr("What has happened"));
    const auto phase = form->choice(tr("Phase"), choicesOf<Phase>());
    const auto persons = form->maybeNumber(tr("Persons at risk"), {}, tr("Not known"));
    const auto start = startFields(*form, work.desk(), {.positionErrorNm = 1});
    const auto mmsi = form->mmsi({});
    const auto callSign = form->text(tr("Call sign"));
    const auto contact = form->text(tr("Reported by"), {}, tr("Name and telephone number"));
    form->run(
        [=] {
            ReportCase command{{name(), mmsi(), callSign(), situation(), {}, contact()},
                               static_cast<Phase>(phase()),
                               {},
                               start()};
            if (const auto count = persons()) {
                command.persons = static_cast<int>(std::clamp(std::ceil(*count), -1.0, 1e6));
            }
            return command;
        },
        [&work](const ReportCase& command, const FormDialog::Done& done) {
            work.desk().send(command, work.showingNew(done));
        });
}

void CaseDialogs::describe(CaseWork& work, QWidget* parent)
{
    const Casualty& old = work.current()->casualty;
    auto* form = new CaseForm(work.desk(), parent, tr("The casualty"), {}, tr("Save"));
    const auto name = form->text(tr("Casualty"), old.name);
    const auto mmsi = form->mmsi(old.mmsi);
    const auto callSign = form->text(tr("Call sign"), old.callSign);
    const auto situation = form->text(tr("What has happened"), old.situation);
    const auto description =
        form->text(tr("Description"), old.description, tr("Length, colour, rig, survival gear"));
    const auto contact = form->text(tr("Contact"), old.contact);
    const auto particulars = form->paragraph(tr("Particulars"), old.particulars, 10);
    form->run([=, id = work.current()->id] {
        return DescribeCasualty{
            id, {name(), mmsi(), callSign(), situation(), description(), contact(), particulars()}};
    });
}

void CaseDialogs::declarePhase(CaseWork& work, QWidget* parent)
{
    auto* form = new CaseForm(work.desk(), parent, tr("Declare the phase"),
                              tr("Uncertainty: someone is missing or overdue. Alert: inquiries "
                                 "gave nothing. Distress: help is "
                                 "needed now. The same phase again starts its timer anew."),
                              tr("Declare"));
    const auto phase =
        form->choice(tr("Phase"), choicesOf<Phase>(), static_cast<int>(work.current()->phase));
    const auto reason = form->text(tr("Why"));
    form->run([=, id = work.current()->id] {
        return DeclarePhase{id, static_cast<Phase>(phase()), reason()};
    });
}

void CaseDialogs::setPerson(CaseWork& work, const Person& person, QWidget* parent)
{
    auto* form = new CaseForm(
        work.desk(), parent, person.id == 0 ? tr("Add persons") : tr("Their fate"),
        person.count > 1 ? tr("With another fate and a smaller number, the rest keep theirs.") : "",
        tr("Save"));
    const auto fate = form->choice(tr("Fate"), choicesOf<Fate>(), static_cast<int>(person.fate));
    const auto count = form->number(tr("How many"), person.count, 1, 10'000, 0, {});
    const auto name = form->text(tr("Name"), person.name);
    const auto since = form->time(tr("In the water since"), person.inWaterSince,
                                  tr("Not in the water, or not known"));
    const auto note = form->text(tr("Note"), person.note, tr("Clothing, injuries, where landed"));
    const auto removes =
        person.id != 0 ? form->flag(tr("Entered by mistake: take off the list"), false) : nullptr;
    form->run([=, id = work.current()->id] {
        return SetPerson{id,
                         {person.id, name(), static_cast<int>(count()), static_cast<Fate>(fate()),
                          note(), since()},
                         removes && removes()};
    });
}

void CaseDialogs::addTask(CaseWork& work, QWidget* parent)
{
    auto* form = new CaseForm(work.desk(), parent, tr("Add a task"),
                              tr("If it is not ticked in time, a warning sounds."), tr("Add"));
    const auto text = form->text(tr("Task", "to do"));
    const auto minutes = form->maybeNumber(tr("Due in minutes"), {}, tr("No time"));
    form->run([=, &desk = work.desk(), id = work.current()->id] {
        AddTask command{id, text()};
        if (const auto wait = minutes(); wait && (*wait <= 0 || *wait > 10'080)) {
            form->refuse(tr("Due in minutes"), tr("give more than 0, and up to a week."));
        } else if (wait) {
            command.dueAt = desk.now() + fromSeconds(*wait * 60);
        }
        return command;
    });
}

void CaseDialogs::tell(CaseWork& work, QWidget* parent)
{
    auto* form = new CaseForm(
        work.desk(), parent, tr("Someone has been told"),
        tr("They are listed again when the case ends, and are in the next SITREP's TO."),
        tr("Save"));
    const auto who = form->text(tr("Who"));
    const auto what = form->text(tr("What"));
    form->run([=, id = work.current()->id] { return WriteInCase{id, what(), who()}; });
}

void CaseDialogs::join(CaseWork& work, QWidget* parent)
{
    const Watch& picture = work.desk().picture();
    const CaseId id = work.current()->id;
    QStringList names;
    std::vector<JoinCase> commands;
    for (const CaseId other : picture.cases().open()) {
        if (other != id) {
            names << tr("Case %1: %2")
                         .arg(other)
                         .arg(toQt(picture.cases().find(other)->casualty.name));
            commands.push_back({id, {}, other});
        }
    }
    for (const AlertId each : work.desk().alertOrder()) {
        if (const Alert& alert = *picture.alerts().find(each);
            picture.cases().ofAlert(alert) == nullptr) {
            names << tr("Alert %1: %2").arg(each).arg(toQt(alert.title));
            commands.push_back({id, each});
        }
    }
    if (commands.empty()) {
        emit work.desk().notice(tr("There is no other open case, and no alert without one."),
                                false);
        return;
    }
    auto* form = new CaseForm(work.desk(), parent, tr("Merge into case %1").arg(id),
                              tr("No alert is silenced or acknowledged by this."), tr("Merge"));
    const auto which = form->choice(tr("Take in"), names);
    form->run([=] { return commands.at(static_cast<std::size_t>(which())); });
}

void CaseDialogs::split(CaseWork& work, QWidget* parent)
{
    const std::vector<Link> links = work.current()->links;
    QStringList names;
    for (const Link& link : links) {
        names << toQt(link.title);
    }
    auto* form = new CaseForm(work.desk(), parent, tr("Split the case"),
                              tr("The alert gets a case of its own. A case that was merged comes "
                                 "back whole if it is reopened."),
                              tr("Split"));
    const auto which = form->choice(tr("Alert"), names, static_cast<int>(links.size()) - 1);
    form->run(
        [=, id = work.current()->id] {
            return SplitCase{id, links.at(static_cast<std::size_t>(which())).id};
        },
        [&work](const SplitCase& command, const FormDialog::Done& done) {
            work.desk().send(command, work.showingNew(done));
        });
}

void CaseDialogs::close(CaseWork& work, QWidget* parent)
{
    const Case& whole = *work.current();
    Desk& desk = work.desk();
    auto* form = new CaseForm(
        desk, parent, tr("Close case %1").arg(whole.id),
        tr("Persons: %1.").arg(toQt(personsWords(whole))) +
            (whole.parties.empty()
                 ? ""
                 : ' ' + tr("Tell of the end: %1.").arg(toQt(joined(whole.parties, ", ")))),
        tr("Close the case"));
    QStringList outcomes = choicesOf<Outcome>();
    outcomes.removeLast();
    const auto outcome = form->choice(tr("Outcome"), outcomes);
    const auto conclusion = form->paragraph(tr("Conclusion"), {}, 3);
    // One that nobody has acknowledged, or that comes while this is open, is never closed unseen.
    std::vector<AlertId> alerts;
    for (const Link& link : whole.links) {
        const Alert* alert = desk.picture().alerts().find(link.alert);
        if (alert != nullptr && !alert->selfClearing && !alert->needsAcknowledgement() &&
            alert->type != "ecall") {
            alerts.push_back(alert->id);
        }
    }
    const auto closesAlerts =
        alerts.empty()
            ? nullptr
            : form->flag(tr("Close its acknowledged alerts too (%1)").arg(alerts.size()), false);
    form->run(
        [=, id = whole.id] { return CloseCase{id, static_cast<Outcome>(outcome()), conclusion()}; },
        [=, &desk](const CloseCase& command, const FormDialog::Done& done) {
            const bool isAsked = closesAlerts && closesAlerts();
            desk.send(command, [=, &desk](const Result<void>& result) {
                for (const AlertId id : result&& isAsked ? alerts : std::vector<AlertId>()) {
                    desk.send(Close{id, say("Case {}: {}", command.id, wordsOf(command.outcome))});
                }
                done(result);
            });
        });
}

void CaseDialogs::reopen(CaseWork& work, QWidget* parent)
{
    auto* form = new CaseForm(work.desk(), parent, tr("Reopen case %1").arg(work.current()->id), {},
                              tr("Reopen"));
    const auto reason = form->text(tr("Why"));
    form->run([=, id = work.current()->id] { return ReopenCase{id, reason()}; });
}

void CaseDialogs::issueSitrep(CaseWork& work, QWidget* parent)
{
    const Sitrep draft =
        draftSitrep(*work.current(), work.assessment(), work.desk().config().name.toStdString());
    auto* form = new CaseForm(work.desk(), parent, tr("SITREP %1").arg(draft.number),
                              tr("Filled in from the case. An empty section is left out. Once "
                                 "issued it cannot be changed; copy or save it to send it."),
                              tr("Issue"));
    const auto to = form->text(tr("To", "recipient"), draft.to);
    const auto priority =
        form->choice(tr("Priority"), {tr("Distress"), tr("Urgency"), tr("Safety"), tr("Routine")},
                     static_cast<int>(draft.priority));
    const auto isShort =
        form->flag(tr("Short form: A to F only"), draft.number == 1 && work.current()->isOpen());
    const auto isFinal = form->flag(tr("And final"), draft.isFinal);
    auto* sheet = new QWidget;
    auto* rows = new QFormLayout(sheet);
    rows->setContentsMargins(0, 0, Theme::space(2), 0);
    std::vector<QPlainTextEdit*> sections;
    for (const auto& [letter, title] : Sitrep::kHeadings) {
        const QString text = toQt(draft.sections.at(sections.size()));
        auto* edit = sections.emplace_back(new QPlainTextEdit(text));
        const QString name =
            QString("%1. %2").arg(letter).arg(toQt(title.substr(0, title.find(" /"))));
        edit->setAccessibleName(name);
        edit->setTabChangesFocus(true);
        CaseForm::setLines(*edit, static_cast<int>(std::min<qsizetype>(
                                      1 + text.size() / 48 + text.count('\n'), 12)));
        rows->addRow(name, edit);
    }
    const auto dim = [sections](bool isShortForm) {
        for (QPlainTextEdit* edit : std::span(sections).subspan(Sitrep::kShortForm)) {
            edit->setDisabled(isShortForm);
        }
    };
    QObject::connect(form->findChild<QCheckBox*>(), &QCheckBox::toggled, form, dim);
    dim(isShort());
    auto* scroll = new QScrollArea;
    scroll->setWidget(sheet);
    scroll->setWidgetResizable(true);
    scroll->setFixedSize(Theme::space(190), Theme::space(88));
    form->form().addRow(scroll);
    form->run([=, id = work.current()->id] {
        Sitrep sitrep{.priority = static_cast<Sitrep::Priority>(priority()),
                      .from = draft.from,
                      .to = to(),
                      .isFinal = isFinal()};
        for (const QPlainTextEdit* edit :
             std::span(sections).first(isShort() ? Sitrep::kShortForm : sections.size())) {
            sitrep.sections.push_back(edit->toPlainText().toStdString());
        }
        return IssueSitrep{id, sitrep};
    });
}

} // namespace watchdeck
