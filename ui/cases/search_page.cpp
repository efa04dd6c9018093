#include "core/watch/cases/commands.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_files.h"
#include "ui/cases/case_page.h"
#include "ui/cases/case_print.h"
#include "ui/desk/desk.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"

#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

using namespace cases;

namespace {

using State = Assignment::State;
using Kind = CaseFiles::Kind;

class SearchPage : public CasePage {
public:
    explicit SearchPage(CaseWork& work)
        : CasePage(work)
        , m_table(new TextTable(
              {{tr("Unit", "rescue"), 38},
               {tr("State"), 20},
               {tr("Pattern", "search")},
               {tr("Time"), 34},
               {tr("Sweep", "width"), 18},
               {tr("POC"), 13},
               {tr("POD"), 13},
               {tr("POS"), 13}},
              tr("Search plan"),
              tr("Press Plan for me, or task a unit under Help and give it a pattern."), this))
        , m_task(makeButton(
              tr("Task"), [this] { change([](Assignment& each) { each.state = State::Tasked; }); }))
        , m_pattern(makeButton(tr("Pattern…"),
                               [this] { CaseDialogs::setPattern(m_work, *chosen(), this); }))
        , m_empty(makeButton(tr("Nothing found", "at sea"),
                             [this] { m_desk.send(EndSearch{whole().id, chosen()->id}); }))
        , m_gpx(makeButton(tr("Save GPX…"),
                           [this] { CaseFiles::save(m_work, Kind::Gpx, chosen()->id, this); }))
        , m_more(makeMenuButton(tr("More"), [this](QMenu& menu) { fill(menu); }))
    {
        for (QLabel* label : {m_summary, m_notes}) {
            label->setContentsMargins(Theme::space(2), 0, Theme::space(2), Theme::space(1));
        }
        m_notes->setProperty("error", true);
        m_table->onChosen([this](auto) { refresh(); });
        connect(m_table->view(), &QTableView::activated, m_pattern, &QPushButton::click);
        layOut({m_task, m_pattern, m_empty, m_gpx, m_more},
               stacked({m_table->view(), m_notes, m_summary}));
    }

    void refresh() override
    {
        const Case& shown = whole();
        std::vector<TextTable::Row> rows;
        QStringList notes;
        for (const Assignment& each : shown.assignments) {
            if (each.state != State::Released) {
                rows.push_back({each.id, cellsOf(each, notes)});
            }
        }
        const auto first = rows.empty() ? std::nullopt : std::optional(rows.front().key);
        for (const Search& each : shown.searches) {
            const auto& track = each.sweep.track;
            rows.push_back({-std::ssize(rows) - 1,
                            {toQt(each.unit), tr("Searched"),
                             (each.sweep.isReported ? tr("By its AIS track. ") : "") +
                                 (each.pattern ? toQt(each.pattern->words()) : ""),
                             track.empty() ? "" : spanText(track),
                             tr("%1 NM").arg(each.sweep.widthNm, 0, 'f', 2)},
                            "faint"});
        }
        m_table->setRows(std::move(rows));
        if (!m_table->chosen()) {
            m_table->choose(first);
        }
        const Assignment* each = chosen();
        const bool canAct = each != nullptr && shown.isOpen();
        m_task->setEnabled(canAct && each->state == State::Proposed);
        m_pattern->setEnabled(canAct);
        m_empty->setEnabled(canAct && each->state == State::Tasked);
        m_gpx->setEnabled(each != nullptr && each->pattern);
        m_more->setEnabled(canAct);
        QString summary =
            each != nullptr
                ? tr("Sweep width %1. ").arg(toQt(sweepWidthOf(shown, *each, m_desk.now()).working))
                : "";
        if (const Assessment* found = m_work.assessment()) {
            summary.prepend(found->odds.empty() ? ""
                                                : tr("Chance that this plan succeeds: %1. ")
                                                      .arg(percentText(found->plannedSuccess())));
            summary.prepend(
                found->searched > 0
                    ? tr("The effort so far had a chance of %1. ").arg(percentText(found->searched))
                    : "");
            notes << toQt(m_work.reckoning()->warnings());
        }
        m_summary->setText(summary);
        if (const auto fixes = shown.trailOf(
                shown.beacon && shown.beacon->isWithCasualty ? shown.beacon->link : 0);
            !fixes.empty() && m_desk.now() - fixes.back().time < 10min) {
            notes.prepend(tr("The beacon is giving its position: steer for it first."));
        }
        notes.removeAll(QString());
        m_notes->setText(notes.join(' '));
        m_notes->setVisible(!notes.isEmpty());
    }

private:
    static QString spanText(const std::vector<search::Waypoint>& track)
    {
        const auto days = (track.back().time - track.front().time) / 24h;
        return toQt(formatHourMinute(track.front().time) + "–" +
                    formatHourMinute(track.back().time) + 'Z') +
               (days > 0 ? tr(" +%1 d").arg(days) : "");
    }

    [[nodiscard]] QStringList cellsOf(const Assignment& each, QStringList& notes) const
    {
        const Time now = m_desk.now();
        const double widthNm = sweepWidthOf(whole(), each, each.commences.value_or(now)).nm;
        QStringList cells{toQt(each.unit.name),
                          each.state == State::Tasked ? tr("Tasked") : tr("Proposed"),
                          dash(),
                          dash(),
                          tr("%1 NM").arg(widthNm, 0, 'f', 2),
                          dash(),
                          dash(),
                          dash()};
        if (!each.pattern) {
            return cells;
        }
        const auto track = search::sailed(*each.pattern, *each.commences, each.unit.searchKn);
        cells[2] = toQt(each.pattern->words());
        cells[3] = spanText(track);
        cells[6] = percentText(search::detectionChance(widthNm / each.pattern->sailedSpacingNm()));
        if (const auto searcher = searcherOf(m_desk.picture(), whole(), each, now);
            searcher && track.back().time > searcher->departureFrom(track.back().position) + 2min) {
            notes << tr("The pattern outlasts the endurance of %1.").arg(cells[0]);
        }
        if (const Assessment* found = m_work.assessment();
            found != nullptr && found->odds.contains(each.id)) {
            const Assessment::Odds& odds = found->odds.at(each.id);
            cells[5] = percentText(odds.containment);
            cells[7] = percentText(odds.success);
            if (odds.outlastsDrift) {
                notes << tr("The pattern of %1 outlasts the drift, and the rest does not count.")
                             .arg(cells[0]);
            }
        }
        return cells;
    }

    [[nodiscard]] const Assignment* chosen() const
    {
        return findItem(whole().assignments, static_cast<int>(m_table->chosen().value_or(0)));
    }

    void change(const std::function<void(Assignment&)>& edit)
    {
        if (chosen() != nullptr) {
            Assignment each = *chosen();
            edit(each);
            m_desk.send(Assign{whole().id, {each}});
        }
    }

    void fill(QMenu& menu)
    {
        const Assignment each = *chosen();
        for (const Kind kind : {Kind::Briefing, Kind::Nmea, Kind::GeoJson, Kind::Kml}) {
            menu.addAction(CaseFiles::nameOf(kind) + u'…', this,
                           [=, this] { CaseFiles::save(m_work, kind, each.id, this); });
        }
        menu.addSeparator();
        menu.addAction(tr("Speed, endurance and sweep width…"), this,
                       [=, this] { CaseDialogs::setAssignment(m_work, each, this); });
        menu.addAction(tr("Remove the pattern"), this, [this] {
            change([](Assignment& own) {
                own.pattern.reset();
                own.commences.reset();
            });
        });
        menu.addAction(tr("Release the unit"), this,
                       [this] { change([](Assignment& own) { own.state = State::Released; }); });
    }

    TextTable* m_table;
    QLabel* m_summary = makeParagraph();
    QLabel* m_notes = makeParagraph();
    QPushButton* m_task;
    QPushButton* m_pattern;
    QPushButton* m_empty;
    QPushButton* m_gpx;
    QPushButton* m_more;
};

} // namespace

CasePage* makeSearchPage(CaseWork& work)
{
    return new SearchPage(work);
}

} // namespace watchdeck
