// The forms of CaseDialogs for units and their patterns, and for what the station sets up.

#include "app/station/centre/seat.h"
#include "core/geo/units.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_form.h"
#include "ui/cases/case_work.h"
#include "ui/desk/exports.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

using namespace cases;
using search::Pattern;

namespace {

/// A square on the datum, down the drift, at a coverage of one, for as long as the unit searches.
Pattern firstGuess(const CaseWork& work, const Assignment& each)
{
    const Time now = work.desk().now();
    const std::vector<search::Waypoint> datum = work.datum();
    const auto searcher = searcherOf(work.desk().picture(), *work.current(), each, now);
    const Time arrives = searcher ? search::meetingTime(searcher->position, searcher->setsOut,
                                                        searcher->transitKn, datum)
                                  : now;
    const Position centre = search::positionAt(datum, arrives);
    const double headingDeg =
        rangeBearing(centre, search::positionAt(datum, arrives + 1h)).bearingDeg;
    return search::squareOf(
        rounded(centre), search::wrapBearing(std::round(headingDeg)),
        std::max(std::round(sweepWidthOf(*work.current(), each, arrives).nm * 100) / 100, 0.1),
        search::toHours(each.longestSearch) * each.unit.searchKn * search::kSearchingPart);
}

} // namespace

std::function<RescueUnit()> CaseDialogs::unitFields(CaseForm& form, const RescueUnit& unit)
{
    const auto name = form.text(tr("Name"), unit.name);
    const auto craft =
        form.choice(tr("Kind"), choicesOf<search::Craft>(), static_cast<int>(unit.craft));
    const auto mmsi = form.mmsi(unit.mmsi);
    const auto callSign = form.text(tr("Call sign"), unit.callSign);
    const auto base =
        form.position(tr("Base"), unit.base, tr("Where it waits, and must get back to"));
    const auto transit = form.number(tr("Speed in transit"), unit.transitKn, 1, 400, 1, tr("kn"));
    const auto searching = form.number(tr("Speed in search"), unit.searchKn, 1, 400, 1, tr("kn"));
    const auto endurance =
        form.number(tr("Endurance"), search::toHours(unit.endurance), 0.1, 240, 1, tr("h"));
    const auto readiness =
        form.number(tr("Under way in"), toSeconds(unit.readiness) / 60, 0, 1440, 0, tr("min"));
    return [=] {
        return RescueUnit{name(),
                          static_cast<search::Craft>(craft()),
                          mmsi(),
                          callSign(),
                          base(),
                          transit(),
                          searching(),
                          search::fromHours(endurance()),
                          fromSeconds(readiness() * 60)};
    };
}

void CaseDialogs::setAssignment(CaseWork& work, const Assignment& assignment, QWidget* parent)
{
    const bool isNew = assignment.id == 0;
    auto* form = new CaseForm(work.desk(), parent,
                              isNew ? tr("Task another unit") : tr("The unit in this case"), {},
                              isNew ? tr("Task") : tr("Save"));
    const auto unit = unitFields(*form, assignment.unit);
    const auto from = form->position(tr("Now at"), assignment.from, tr("By AIS, or at its base"));
    const auto hours =
        form->number(tr("One search lasts"), search::toHours(assignment.longestSearch), 0.1, 48, 1,
                     tr("h at most"));
    const auto width = form->maybeNumber(tr("Sweep width, NM"), assignment.sweepWidthNm,
                                         tr("From the tables, for eyes by day"));
    const auto isTired = form->flag(tr("The crew is tired"), assignment.isTired);
    form->run([=, id = work.current()->id] {
        Assignment each = assignment;
        each.unit = unit();
        each.from = from();
        each.longestSearch = search::fromHours(hours());
        each.sweepWidthNm = width();
        each.isTired = isTired();
        if (!each.from && !each.unit.base && !each.unit.mmsi) {
            form->refuse(tr("Now at"), tr("give this, its base or its MMSI."));
        }
        return Assign{id, {each}};
    });
}

void CaseDialogs::setPattern(CaseWork& work, const Assignment& assignment, QWidget* parent)
{
    if (work.datum().empty()) {
        emit work.desk().notice(tr("No position is known. Give the drift a start."), true);
        return;
    }
    const Pattern old = assignment.pattern ? *assignment.pattern : firstGuess(work, assignment);
    auto* form = new CaseForm(
        work.desk(), parent, tr("Pattern for %1").arg(toQt(assignment.unit.name)),
        tr("Sweep width: %1. On the chart, drag its middle to move it and the handle ahead to turn "
           "it. A track "
           "line follows the route of the drift's start.")
            .arg(toQt(sweepWidthOf(*work.current(), assignment, work.desk().now()).working)),
        tr("Save"));
    QStringList kinds;
    for (std::size_t kind = 0; kind < enumNames(Pattern::Kind{}).size(); ++kind) {
        kinds << toQt(Pattern{static_cast<Pattern::Kind>(kind)}.name());
    }
    const auto kind = form->choice(tr("Pattern", "search"), kinds, static_cast<int>(old.kind));
    const auto centre = form->position(tr("Centre", "middle"), old.centre);
    const auto heading = form->number(tr("First leg"), old.headingDeg, 0, 360, 0, tr("° true"));
    const auto length = form->number(tr("Length, side or diameter"), old.lengthNm,
                                     Pattern::kLeastNm, Pattern::kMaxSideNm, 2, tr("NM"));
    const auto width = form->number(tr("Width of a rectangle"), old.widthNm, Pattern::kLeastNm,
                                    Pattern::kMaxSideNm, 2, tr("NM"));
    const auto spacing = form->number(tr("Track spacing"), old.spacingNm, Pattern::kLeastNm,
                                      Pattern::kMaxSideNm, 2, tr("NM"));
    const auto commences =
        form->time(tr("Commences, UTC"), {}, tr("When the unit can be there"), 12h);
    const auto toPort =
        form->flag(tr("A rectangle advances to port of the first leg"), old.creepsToPort);
    form->run(
        [=, track = startOf(*work.current()).track] {
            Pattern pattern = old.movedTo(centre().value_or(old.centre));
            pattern = {static_cast<Pattern::Kind>(kind()),
                       pattern.centre,
                       heading(),
                       length(),
                       width(),
                       spacing(),
                       toPort(),
                       pattern.route};
            if (pattern.kind != Pattern::Kind::TrackLine) {
                pattern.route.clear();
            } else if (pattern.route.empty() && !track.empty()) {
                const std::size_t stride = track.size() / (Pattern::kMaxLegs / 2) + 1;
                for (std::size_t index = 0; index < track.size() + stride - 1; index += stride) {
                    pattern.route.push_back(track[std::min(index, track.size() - 1)].position);
                }
                pattern.centre = rounded(search::positionAt(
                    track, track.front().time + (track.back().time - track.front().time) / 2));
                pattern.headingDeg = 0;
            }
            return std::pair(pattern, commences());
        },
        [&work, id = work.current()->id, unit = assignment.id](const auto& sortie,
                                                               const FormDialog::Done& done) {
            work.choose(id);
            work.setPattern(*findItem(work.current()->assignments, unit), sortie.first,
                            sortie.second, done);
        });
}

void CaseDialogs::editUnit(Desk& desk, const RescueUnit& unit, QWidget* parent)
{
    auto* form = new CaseForm(desk, parent, tr("Rescue unit"), {}, tr("Save"));
    const auto typed = unitFields(*form, unit);
    const auto isOff = form->flag(tr("Off service"), unit.isOffService);
    const auto removes =
        unit.name.empty() ? nullptr : form->flag(tr("Take it off the list"), false);
    form->run([=, &desk] {
        SetRescueUnits command{desk.picture().cases().units()};
        auto place = std::ranges::find(command.units, unit.name, &RescueUnit::name);
        place = place != command.units.end() ? command.units.erase(place) : place;
        if (!removes || !removes()) {
            command.units.insert(place, typed())->isOffService = isOff();
        }
        return command;
    });
}

void CaseDialogs::listUnits(Desk& desk, QWidget* parent)
{
    auto* dialog = new FormDialog(
        parent->window(), tr("The station's rescue units"),
        tr("They are offered in every case. One with an MMSI is followed by AIS."), {});
    auto* table = new TextTable({{tr("Name")},
                                 {tr("Kind"), 28},
                                 {tr("MMSI"), 22},
                                 {tr("Speed"), 16},
                                 {tr("Endurance"), 22}},
                                tr("Rescue units"), tr("None is listed yet."), dialog);
    table->view()->setFixedSize(Theme::space(140), Theme::space(56));
    const auto edit = [&desk, dialog, table] {
        if (const auto row = table->chosen()) {
            editUnit(desk, desk.picture().cases().units().at(static_cast<std::size_t>(*row)),
                     dialog);
        }
    };
    const auto refresh = [&desk, table] {
        std::vector<TextTable::Row> rows;
        for (const RescueUnit& unit : desk.picture().cases().units()) {
            rows.push_back(
                {std::ssize(rows),
                 {toQt(unit.name) + (unit.isOffService ? tr(" (off service)") : ""),
                  toQt(wordsOf(unit.craft)), unit.mmsi ? toQt(unit.mmsi->toString()) : dash(),
                  toQt(formatSpeed(unit.transitKn, kAnyDecimals)),
                  toQt(formatDuration(unit.endurance))},
                 unit.isOffService ? "faint" : "text"});
        }
        table->setRows(std::move(rows));
    };
    dialog->form().addRow(table->view());
    dialog->form().addRow(
        makeRow({makeButton(tr("Add…"), [&desk, dialog] { editUnit(desk, {}, dialog); }),
                 makeButton(tr("Change…"), edit)}));
    QObject::connect(table->view(), &QTableView::activated, dialog, edit);
    QObject::connect(&desk, &Desk::logged, dialog, refresh);
    refresh();
    dialog->show();
}

void CaseDialogs::setProcedures(Desk& desk, QWidget* parent)
{
    auto* form = new CaseForm(desk, parent, tr("Timers and checklists"),
                              tr("One item a line. They hold from the next time that a phase is "
                                 "declared. A timer of 0 never sounds."),
                              tr("Save"));
    static_cast<QBoxLayout*>(form->layout())->addStrut(Theme::space(170));
    std::vector<std::function<Procedure()>> phases;
    for (const Phase phase : {Phase::Uncertainty, Phase::Alert, Phase::Distress}) {
        const Procedure old = desk.picture().cases().procedures().of(phase);
        const QString name = toQt(wordsOf(phase));
        const auto minutes = form->number(tr("%1: review after").arg(name),
                                          toSeconds(old.reviewAfter) / 60, 0, 2880, 0, tr("min"));
        const auto items =
            form->paragraph(tr("%1: checklist").arg(name), joined(old.checklist, "\n"), 6);
        phases.emplace_back([=] {
            Procedure procedure{fromSeconds(minutes() * 60)};
            for (const QString& line : toQt(items()).split('\n')) {
                if (!line.trimmed().isEmpty()) {
                    procedure.checklist.push_back(line.trimmed().toStdString());
                }
            }
            return procedure;
        });
    }
    form->run([phases] { return SetProcedures{phases[0](), phases[1](), phases[2]()}; });
}

void CaseDialogs::handOver(Desk& desk, QWidget* parent)
{
    auto* form = new CaseForm(
        desk, parent, tr("Hand over the watch"),
        tr("This summary goes into the log. From then on, actions carry the new officer's name."),
        tr("Hand over"));
    const auto to = form->text(tr("To", "recipient"), {}, tr("The officer who takes the watch"));
    auto* summary = new QPlainTextEdit(
        Exports::marked(desk, toQt(handOverSummary(desk.picture(), desk.now()))));
    summary->setAccessibleName(tr("Summary"));
    summary->setReadOnly(true);
    summary->setTabChangesFocus(true);
    summary->setFixedSize(Theme::space(180), Theme::space(90));
    form->form().addRow(summary);
    form->form().addRow(makeRow({makeButton(
        tr("Copy"), [&desk, summary] { Exports::copy(desk, summary->toPlainText()); })}));
    form->run([=] { return HandOverWatch{to()}; },
              [&desk](const HandOverWatch& command, const FormDialog::Done& done) {
                  desk.send(command, [&desk, command, done](const Result<void>& result) {
                      if (Seat* seat = Seat::of(desk.station()); result && seat != nullptr) {
                          seat->signOut(); // A name comes only from the database.
                      } else if (result) {
                          desk.setOperatorName(toQt(command.to));
                      }
                      done(result);
                  });
              });
}

} // namespace watchdeck
