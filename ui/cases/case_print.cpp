#include "ui/cases/case_print.h"

#include "core/base/language.h"
#include "core/search/survival.h"
#include "core/watch/cases/out/routes.h"
#include "core/watch/cases/wording.h"
#include "ui/cases/case_work.h"
#include "ui/cases/printed_chart.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/paper.h"
#include "ui/theme/widgets.h"

namespace watchdeck {

using namespace cases;

namespace {

QString when(Time time)
{
    return toQt(search::dayAndTime(time));
}

} // namespace

QString percentText(double part)
{
    // A search is never certain, so 100 is not shown.
    return part > 0 && part < 0.005 ? "<1 %"
                                    : QString("%1 %").arg(std::min(qRound(100 * part), 99));
}

CasePrint::CasePrint(const CaseWork& work)
    : whole(*work.current())
    , reckoning(work.reckoning())
    , worksheet(work.worksheet())
    , scene(work.scene())
    , station(work.desk().config().name)
    , mark(Exports::mark(work.desk()))
    , now(work.desk().now())
{
    if (work.assessment() != nullptr) {
        assessment = *work.assessment();
        warnings = {reckoning->warnings(), reckoning->estimate.beaconNote};
    }
}

QString CasePrint::subtitle() const
{
    return tr("%1 · case %2 · printed %3 · times are UTC")
        .arg(station, QString::number(whole.id), dateTimeText(now));
}

QList<QStringList> CasePrint::casualtyRows() const
{
    const Casualty& casualty = whole.casualty;
    const auto last = whole.lastKnown();
    return {{tr("Casualty"),
             toQt(joined({casualty.name, casualty.mmsi ? "MMSI " + casualty.mmsi->toString() : "",
                          casualty.callSign},
                         ", "))},
            {tr("Situation"), toQt(casualty.situation)},
            {tr("Description"), toQt(casualty.description)},
            {tr("Persons"), toQt(personsWords(whole))},
            {tr("Last known"), last ? toQt(formatPosition(last->position)) + ", " + when(last->time)
                                    : tr("no position")}};
}

QList<QStringList> CasePrint::driftRows() const
{
    if (whole.isAshore) {
        return {};
    }
    const auto water = whole.conditions.waterC;
    return {
        {tr("Search object"), toQt(translated(search::findObject(whole.start.object)->name))},
        {tr("Drift from"), toQt(wordsOf(startOf(whole)))},
        {tr("Weather"), toQt(weatherWords(whole, assessment ? assessment->at : now))},
        {tr("Datum"),
         assessment ? toQt(formatPosition(assessment->datum)) + ", " + when(assessment->at) : ""},
        {tr("Note"), toQt(joined(warnings, " "))},
        {tr("Cold water"), water ? toQt(search::survivalIn(*water).words()) : ""}};
}

void CasePrint::addChart(Paper& paper) const
{
    if (const QImage chart = printedChart(scene); !chart.isNull()) {
        paper.picture(chart);
        paper.paragraph(
            (assessment ? tr("The bands hold 25, 50, 75, 90 and 99 % of the probability at %1. ")
                              .arg(when(assessment->at))
                        : "") +
            tr("Not for navigation."));
    }
}

void CasePrint::addSearch(Paper& paper) const
{
    paper.heading(tr("Drift"));
    paper.facts(driftRows());
    if (worksheet) {
        paper.heading(tr("Datum worksheet"));
        Paper::Rows rows{{tr("Step"), tr("Working", "arithmetic"), tr("Result")}};
        for (const search::Worksheet::Line& line : worksheet->lines) {
            rows.append({toQt(line.name), toQt(line.working), toQt(line.result)});
        }
        paper.table(rows, {26, 44, 30});
    }
    paper.heading(tr("Units and searches"));
    const std::array states{tr("proposed"), tr("tasked"), tr("released", "rescue unit")};
    Paper::Rows rows{{tr("Unit", "rescue"), tr("State"), tr("Search", "at sea")}};
    for (const Assignment& each : whole.assignments) {
        rows.append({toQt(wordsOf(each.unit)),
                     states.at(static_cast<std::size_t>(each.state)) + ", " + when(each.since),
                     each.pattern ? toQt(each.pattern->words()) : ""});
    }
    for (const Search& each : whole.searches) {
        rows.append(
            {toQt(each.unit),
             each.sweep.track.empty()
                 ? ""
                 : tr("searched until %1").arg(when(each.sweep.track.back().time)),
             toQt(joined({each.pattern ? each.pattern->words() : "",
                          say("sweep width {:.2f} NM", each.sweep.widthNm),
                          each.sweep.isReported ? say("by its AIS track") : say("as planned")},
                         "; "))});
    }
    paper.table(rows, {30, 26, 44});
    if (assessment && assessment->searched > 0) {
        paper.paragraph(tr("The effort so far had a probability of success of %1.")
                            .arg(percentText(assessment->searched)));
    }
}

QByteArray CasePrint::report() const
{
    Paper paper(tr("Case report: %1").arg(toQt(whole.casualty.name)), subtitle(), mark);
    paper.facts(
        Paper::Rows{{tr("State"), toQt(joined({standingWords(whole), whole.conclusion}, ". "))},
                    {tr("Opened", "case"), dateTimeText(whole.openedAt)},
                    {tr("Closed", "case"), whole.closedAt ? dateTimeText(*whole.closedAt) : ""},
                    {tr("Came as"), toQt(whole.origin)}} +
        casualtyRows() +
        Paper::Rows{{tr("Contact"), toQt(whole.casualty.contact)},
                    {tr("Told"), toQt(joined(whole.parties, ", "))}});
    addChart(paper);
    const auto list = [&](const QString& title, const auto& items, const QStringList& header,
                          const QList<int>& widths, const auto& rowOf) {
        paper.heading(title);
        Paper::Rows rows{header};
        std::ranges::transform(items, std::back_inserter(rows), rowOf);
        paper.table(rows, widths);
    };
    list(tr("Alerts"), whole.links, {tr("Raised"), tr("Alert"), tr("Why it is in this case")},
         {18, 46, 36}, [](const Link& link) {
             return QStringList{when(link.raisedAt), toQt(link.title), toQt(link.reason)};
         });
    list(tr("Persons"), whole.persons, {tr("Who"), tr("Fate"), tr("Note")}, {36, 18, 46},
         [](const Person& person) {
             return QStringList{toQt(wordsOf(person)), toQt(wordsOf(person.fate)),
                                toQt(person.note)};
         });
    if (!whole.casualty.particulars.empty()) {
        paper.heading(tr("Particulars"));
        paper.paragraph(toQt(whole.casualty.particulars));
    }
    if (!whole.isAshore) {
        addSearch(paper);
    }
    list(tr("Checklists and tasks"), whole.tasks, {tr("Task", "to do"), tr("Done", "task")},
         {68, 32}, [](const Task& task) {
             return QStringList{toQt(task.text), task.doneAt
                                                     ? when(*task.doneAt) + ' ' + toQt(task.doneBy)
                                                     : tr("not done")};
         });
    list(whole.entriesDropped == 0
             ? tr("Timeline")
             : tr("Timeline, less %1 entries that are only in the log").arg(whole.entriesDropped),
         whole.timeline, {tr("Time"), tr("Entry"), tr("By")}, {21, 67, 12}, [](const Entry& entry) {
             return QStringList{dateTimeText(entry.time), toQt(entry.text), toQt(entry.by)};
         });
    for (const Sitrep& sitrep : whole.sitreps) {
        paper.heading(tr("SITREP %1").arg(sitrep.number));
        paper.paragraph(toQt(sitrep.text()), true);
    }
    return paper.pdf();
}

QByteArray CasePrint::briefing(const Assignment& each) const
{
    const search::Pattern& pattern = *each.pattern;
    const auto track = search::sailed(pattern, *each.commences, each.unit.searchKn);
    const Width width = sweepWidthOf(whole, each, *each.commences);
    const double coverage = width.nm / pattern.sailedSpacingNm();
    std::vector<std::string> others;
    others.reserve(whole.assignments.size());
    for (const Assignment& other : whole.assignments) {
        others.push_back(other.id != each.id && other.state == Assignment::State::Tasked
                             ? wordsOf(other.unit)
                             : "");
    }
    Paper paper(tr("Briefing: %1").arg(toQt(each.unit.name)), subtitle(), mark);
    paper.facts(
        casualtyRows() +
        Paper::Rows{{tr("Pattern", "search"), toQt(pattern.words())},
                    {tr("Commence at"), toQt(formatPosition(track.front().position)) + ", " +
                                            when(track.front().time)},
                    {tr("Track", "to sail"), tr("%1 NM at %2 kn, until about %3")
                                                 .arg(pattern.trackNm(), 0, 'f', 1)
                                                 .arg(each.unit.searchKn)
                                                 .arg(when(track.back().time))},
                    {tr("Sweep width"), toQt(width.working)},
                    {tr("Detection"), tr("%1, at a coverage of %2")
                                          .arg(percentText(search::detectionChance(coverage)))
                                          .arg(coverage, 0, 'f', 2)},
                    {tr("Other units"), toQt(joined(others, "; "))}});
    CasePrint own = *this;
    if (assessment) {
        own.assessment = reckoning->assessedAt(track.front().time +
                                               (track.back().time - track.front().time) / 2);
        CaseWork::show(own.scene, *reckoning, *own.assessment);
    }
    std::erase_if(own.scene.plans,
                  [&](const SearchScene::Plan& plan) { return plan.assignment != each.id; });
    own.addChart(paper);
    paper.facts(own.driftRows());
    paper.heading(tr("Waypoints"));
    Paper::Rows rows{
        {tr("Point"), tr("Position"), tr("Time"), tr("Then steer"), tr("For", "distance")}};
    for (std::size_t index = 0; index < track.size(); ++index) {
        QStringList row{toQt(waypointName(index)), toQt(formatPosition(track[index].position)),
                        toQt(formatHourMinute(track[index].time))};
        if (index + 1 < track.size()) {
            const auto [rangeM, bearingDeg] =
                rangeBearing(track[index].position, track[index + 1].position);
            row << toQt(formatBearing(bearingDeg))
                << tr("%1 NM").arg(rangeM / kMetresPerNm, 0, 'f', 2);
        }
        rows.append(row);
    }
    paper.table(rows, {12, 40, 14, 17, 17});
    paper.paragraph(
        tr("The pattern is fixed to the ground, and takes no account of land or shoals."));
    return paper.pdf();
}

} // namespace watchdeck
