// dossierOf(), of standing.h.

#include "core/base/language.h"
#include "core/watch/monitoring/context.h"
#include "core/watch/monitoring/standing.h"
#include "core/watch/tracks/tracks.h"
#include "core/watch/watch.h"

#include <ranges>

namespace watchdeck {

namespace {

constexpr std::size_t kTrackPoints = 6;

class Dossier {
public:
    explicit Dossier(Time now)
        : m_now(now)
    {
    }

    /// A line with no value is left out.
    void add(std::string_view name, const std::string& value)
    {
        if (!value.empty()) {
            m_text += fmt::format("{}: {}\n", name, value);
        }
    }

    [[nodiscard]] static std::string clock(Time time)
    {
        return formatIsoTime(std::chrono::floor<std::chrono::seconds>(time)).replace(10, 1, " ");
    }

    [[nodiscard]] std::string moment(Time time) const
    {
        return say("{} ({} ago)", clock(time), formatDuration(m_now - time));
    }

    void addFix(std::string_view name, const std::optional<UnitFix>& fix)
    {
        if (fix) {
            add(name, say("{} at {}, {} {:.1f} kn", formatPosition(fix->position),
                          moment(fix->time), formatBearing(fix->courseDeg), fix->speedKn));
        }
    }

    void addEarlier(std::string_view name, const Track& track)
    {
        for (const TrackPoint& point : track.points() | std::views::reverse | std::views::drop(1) |
                                           std::views::take(kTrackPoints)) {
            add(name, say("{0} at {1}", formatPosition(point.position()), clock(point.time())));
        }
    }

    [[nodiscard]] std::string take() { return std::move(m_text); }

private:
    Time m_now;
    std::string m_text;
};

void addRecord(Dossier& dossier, const Vessel& vessel)
{
    dossier.add(say("Description"), vessel.description);
    dossier.add("MMSI", vessel.mmsi ? vessel.mmsi->toString() : "");
    dossier.add(say("Call sign"), vessel.callSign);
    dossier.add(say("406 MHz beacon"), vessel.beaconId);
    dossier.add(say("Home port"), vessel.homePort);
    dossier.add(say("Telephone on board"), vessel.phone);
    dossier.add(say("Owner"), vessel.owner);
    dossier.add(say("Owner's telephone"), vessel.ownerPhone);
    dossier.add(say("Notes"), vessel.notes);
}

void addVoyage(Dossier& dossier, const Unit& unit)
{
    const Condition& condition = unit.condition;
    dossier.add(say("Persons on board"), condition.personsOnBoard
                                             ? std::to_string(*condition.personsOnBoard)
                                             : say("not known"));
    dossier.add(say("Personal devices in use"),
                condition.devicesInUse ? std::to_string(*condition.devicesInUse) : "");
    dossier.add(say("Last position"), unit.fix ? "" : say("not known"));
    dossier.addFix(say("Last position"), unit.fix);
    dossier.addEarlier(say("Earlier"), unit.track);
    dossier.add(say("Last heard"), unit.heardAt ? dossier.moment(*unit.heardAt) : say("never"));
    if (const Schedule& plan = unit.schedule; plan.monitored) {
        dossier.add(
            say("Sailed"),
            dossier.moment(plan.startedAt.value_or(plan.dueAt)) +
                (condition.origin ? say(" from {}", formatPosition(*condition.origin)) : ""));
        dossier.add(say("Report missed"),
                    plan.polls > 0 || plan.overdue ? dossier.moment(plan.dueAt) : "");
    }
    if (condition.externalPower == false && condition.powerAt) {
        dossier.add(say("On battery since"), dossier.moment(*condition.powerAt));
    }
    if (unit.coarse) {
        dossier.add(say("Network's estimate, not a fix"),
                    say("{} within about {:g} km at {}", formatPosition(unit.coarse->position),
                        unit.coarse->radiusKm, dossier.moment(unit.coarse->time)));
    }
    for (const UnitText& text : unit.texts) {
        if (text.time >= unit.schedule.startedAt) {
            dossier.add(say("Text"), say("\"{}\" at {}", text.text, Dossier::clock(text.time)));
        }
    }
}

} // namespace

std::string dossierOf(const Watch& watch, const Unit& unit, Time now)
{
    const Vessel* vessel = watch.fleet().find(unit.id);
    const Unit* parent = vessel != nullptr ? watch.units().find(vessel->unitId()) : nullptr;
    const Unit* beacon = vessel != nullptr ? watch.units().find(vessel->beaconImei) : nullptr;
    const Unit& aboard = parent != nullptr ? *parent : unit;

    Dossier dossier(now);
    dossier.add(say("Vessel"), vessel != nullptr ? vessel->label() : say("not in the register"));
    dossier.add(say("As of"), Dossier::clock(now));
    for (const Alert* alert : alertsAbout(watch, unit)) {
        dossier.add(say("Alert"),
                    say("{}, raised {}{}. {}", alert->title, dossier.moment(alert->raisedAt),
                        alert->position ? say(", at {}", formatPosition(*alert->position)) : "",
                        alert->text));
    }
    addVoyage(dossier, aboard);
    const Unit& afloat = beacon != nullptr && beacon->beacon ? *beacon : aboard;
    dossier.addFix(say("Float-free beacon"), afloat.beaconFix);
    dossier.addEarlier(say("Beacon earlier"), afloat.drift);
    if (const Target* target =
            vessel != nullptr && vessel->mmsi ? watch.tracks().find(*vessel->mmsi) : nullptr;
        target != nullptr && target->fix) {
        dossier.add(say("Last heard on AIS"),
                    say("{0} at {1}", formatPosition(target->fix->position),
                        dossier.moment(target->fix->time)));
    }
    dossier.add(say("Base unit"), aboard.id);
    if (vessel != nullptr) {
        addRecord(dossier, *vessel);
    }
    for (const Attempt& attempt : unit.attempts) {
        dossier.add(
            say("Inquiry"),
            fmt::format("{} {}{}", Dossier::clock(attempt.time), attempt.words(),
                        attempt.operatorName.empty() ? "" : " (" + attempt.operatorName + ')'));
    }
    return dossier.take();
}

} // namespace watchdeck
