#include "core/base/language.h"
#include "core/geo/units.h"
#include "core/watch/cases/commands.h"
#include "core/watch/cases/wording.h"
#include "core/watch/tracks/tracks.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_page.h"
#include "ui/desk/desk.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"

#include <QPushButton>
#include <QTableView>

namespace watchdeck {

using namespace cases;

namespace {

using State = Assignment::State;

/// Those who could be sent, the soonest first, under those who have been.
class HelpPage : public CasePage {
public:
    explicit HelpPage(CaseWork& work)
        : CasePage(work)
        , m_table(new TextTable({{tr("Unit", "rescue"), 48},
                                 {tr("State"), 30},
                                 {tr("At the datum"), 42},
                                 {tr("Range"), 20},
                                 {tr("Steer"), 14},
                                 {tr("Speed"), 19},
                                 {tr("MMSI"), 23},
                                 {tr("Call sign"), 20},
                                 {tr("Note")}},
                                tr("Who can help"),
                                tr("Vessels within %1 and the station's own units appear here, "
                                   "once a position is known.")
                                    .arg(toQt(formatDistance(150, 0))),
                                this))
        , m_task(makePrimaryButton(tr("Task"), [this] { assign(State::Tasked); }))
        , m_release(makeButton(tr("Release", "rescue unit"), [this] { assign(State::Released); }))
        , m_follow(makeButton(tr("Show on the chart"),
                              [this] { m_desk.goTo({.target = chosen()->unit.mmsi}); }))
        , m_other(makeButton(tr("Another unit…"),
                             [this] { CaseDialogs::setAssignment(m_work, {}, this); }))
    {
        m_table->onChosen([this](auto) { enable(); });
        layOut({m_task, m_release, m_follow, m_other}, m_table->view());
    }

    void refresh() override
    {
        const Time now = m_desk.now();
        const std::vector<search::Waypoint> datum = m_work.datum();
        std::vector<TextTable::Row> rows;
        m_units.clear();
        const auto add = [&](const Assignment& each, const QString& state,
                             const std::optional<Helper>& way) {
            const RescueUnit& unit = each.unit;
            const auto key = static_cast<TextTable::Key>(
                qHash(toQt(unit.mmsi ? unit.mmsi->toString() : unit.name)));
            if (m_units.emplace(key, each).second) {
                QStringList cells = cellsOf(unit, state, way, now);
                // Past the end of the drift, the place steered for is only the last that is known.
                const bool isStale =
                    way && !whole().isAshore && way->meets.time > datum.back().time;
                if (isStale) {
                    cells.back() = tr("▲ To the datum of %1Z, where the drift ends")
                                       .arg(toQt(formatHourMinute(datum.back().time)));
                }
                rows.push_back({key, cells, isStale ? "warning" : "text",
                                each.id != 0 && each.state == State::Tasked});
            }
        };
        for (const Assignment& each : whole().assignments) {
            if (each.state != State::Released) {
                add(each,
                    each.state == State::Tasked
                        ? tr("Tasked %1Z").arg(toQt(formatHourMinute(each.since)))
                        : tr("Proposed"),
                    wayOf(each, datum, now));
            }
        }
        for (const Helper& helper : whole().isOpen()
                                        ? helpersFor(m_desk.picture(), whole(), datum, now)
                                        : std::vector<Helper>()) {
            add({.unit = helper.unit, .state = State::Released, .from = helper.position},
                helper.isOwn ? tr("The station's") : QString(), helper);
        }
        const auto first = rows.empty() ? std::nullopt : std::optional(rows.front().key);
        m_table->setRows(std::move(rows));
        if (!m_table->chosen()) {
            m_table->choose(first);
        }
        enable();
    }

private:
    [[nodiscard]] std::optional<Helper>
    wayOf(const Assignment& each, std::span<const search::Waypoint> datum, Time now) const
    {
        const auto searcher = searcherOf(m_desk.picture(), whole(), each, now);
        if (!searcher || datum.empty()) {
            return std::nullopt;
        }
        const Target* target =
            each.unit.mmsi ? m_desk.picture().tracks().find(*each.unit.mmsi) : nullptr;
        std::string note = say("not on AIS: reckoned");
        if (target != nullptr && target->fix) {
            note = say("{}{} on {}, {} ago", target->isLost(now) ? say("LOST: ") : "",
                       formatSpeed(target->fix->speedKn.value_or(0), 0),
                       formatBearing(target->fix->courseDeg.value_or(0)),
                       formatDuration(std::max<Duration>(now - target->fix->time, 0s)));
        }
        const Time meets =
            search::meetingTime(searcher->position, searcher->setsOut, searcher->transitKn, datum);
        return Helper{
            each.unit, searcher->position, false, {meets, search::positionAt(datum, meets)}, note};
    }

    static QStringList cellsOf(const RescueUnit& unit, const QString& state,
                               const std::optional<Helper>& way, Time now)
    {
        QStringList cells{toQt(unit.name),
                          state,
                          dash(),
                          dash(),
                          dash(),
                          toQt(formatSpeed(std::round(unit.transitKn), 0)),
                          unit.mmsi && unit.mmsi != kOwnShip ? toQt(unit.mmsi->toString()) : dash(),
                          unit.callSign.empty() ? dash() : toQt(unit.callSign),
                          tr("its position is not known")};
        if (way) {
            const auto [rangeM, bearingDeg] = rangeBearing(way->position, way->meets.position);
            const auto minutes = std::chrono::ceil<std::chrono::minutes>(way->meets.time - now);
            cells[2] = tr("%1Z, in %2")
                           .arg(toQt(formatHourMinute(way->meets.time)),
                                minutes < 1h ? tr("%1 min").arg(minutes.count())
                                             : toQt(formatDuration(minutes)));
            cells[3] = toQt(formatRange(rangeM));
            cells[4] = toQt(formatBearing(bearingDeg));
            cells[8] = toQt(way->note);
        }
        return cells;
    }

    [[nodiscard]] const Assignment* chosen() const
    {
        return m_table->chosen() ? &m_units.at(*m_table->chosen()) : nullptr;
    }

    void enable()
    {
        const Assignment* each = chosen();
        const bool canAct = each != nullptr && whole().isOpen();
        m_task->setEnabled(canAct && each->state != State::Tasked);
        m_release->setEnabled(canAct && each->state != State::Released);
        m_follow->setEnabled(each != nullptr && each->unit.mmsi &&
                             m_desk.picture().tracks().find(*each->unit.mmsi) != nullptr);
        m_other->setEnabled(whole().isOpen());
    }

    void assign(State state)
    {
        Assignment each = *chosen();
        each.state = state;
        m_desk.send(Assign{whole().id, {each}});
    }

    TextTable* m_table;
    QPushButton* m_task;
    QPushButton* m_release;
    QPushButton* m_follow;
    QPushButton* m_other;
    /// One that is not in the case has no number, and counts as released.
    std::map<TextTable::Key, Assignment> m_units;
};

} // namespace

CasePage* makeHelpPage(CaseWork& work)
{
    return new HelpPage(work);
}

} // namespace watchdeck
