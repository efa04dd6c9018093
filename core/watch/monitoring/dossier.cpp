// dossierOf(), of standing.h.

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
        return fmt::format("{} ({} ago)", clock(time), formatDuration(m_now - time));
    }

    void addFix(std::string_view name, const std::optional<UnitFix>& fix)
    {
        if (fix) {
            add(name, fmt::format("{} at {}, {} {:.1f} kn", formatPosition(fix->position),
                                  moment(fix->time), formatBearing(fix->courseDeg), fix->speedKn));
        }
    }

    void addEarlier(std::string_view name, const Track& track)
    {
        for (const TrackPoint& point : track.points() | std::views::reverse | std::views::drop(1) |
                                           std::views::take(kTrackPoints)) {
            add(name,
                fmt::format("{} at {}", formatPosition(point.position()), clock(point.time())));
        }
    }

    [[nodiscard]] std::string take() { return std::move(m_text); }

private:
    Time m_now;
    std::string m_text;
};

void addRecord(Dossier& dossier, const Vessel& vessel)
{
    dossier.add("Description", vessel.description);
    dossier.add("MMSI", vessel.mmsi ? vessel.mmsi->toString() : "");
    dossier.add("Call sign", vessel.callSign);
    dossier.add("406 MHz beacon", vessel.beaconId);
    dossier.add("Home port", vessel.homePort);
    dossier.add("Telephone on board", vessel.phone);
    dossier.add("Owner", vessel.owner);
    dossier.add("Owner's telephone", vessel.ownerPhone);
    dossier.add("Notes", vessel.notes);
}

void addVoyage(Dossier& dossier, const Unit& unit)
{
    const Condition& condition = unit.condition;
    dossier.add("Persons on board",
                condition.personsOnBoard ? std::to_string(*condition.personsOnBoard) : "not known");
    dossier.add("Personal devices in use",
                condition.devicesInUse ? std::to_string(*condition.devicesInUse) : "");
    dossier.add("Last position", unit.fix ? "" : "not known");
    dossier.addFix("Last position", unit.fix);
    dossier.addEarlier("Earlier", unit.track);
    dossier.add("Last heard", unit.heardAt ? dossier.moment(*unit.heardAt) : "never");
    if (const Schedule& plan = unit.schedule; plan.monitored) {
        dossier.add("Sailed",
                    dossier.moment(plan.startedAt.value_or(plan.dueAt)) +
                        (condition.origin ? " from " + formatPosition(*condition.origin) : ""));
        dossier.add("Report missed",
                    plan.polls > 0 || plan.overdue ? dossier.moment(plan.dueAt) : "");
    }
    if (condition.externalPower == false && condition.powerAt) {
        dossier.add("On battery since", dossier.moment(*condition.powerAt));
    }
    if (unit.coarse) {
        dossier.add("Network's estimate, not a fix",
                    fmt::format("{} within about {:g} km at {}",
                                formatPosition(unit.coarse->position), unit.coarse->radiusKm,
                                dossier.moment(unit.coarse->time)));
    }
    for (const UnitText& text : unit.texts) {
        if (text.time >= unit.schedule.startedAt) {
            dossier.add("Text", fmt::format("\"{}\" at {}", text.text, Dossier::clock(text.time)));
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
    dossier.add("Vessel", vessel != nullptr ? vessel->label() : "not in the register");
    dossier.add("As of", Dossier::clock(now));
    for (const Alert* alert : alertsAbout(watch, unit)) {
        dossier.add("Alert",
                    fmt::format("{}, raised {}{}. {}", alert->title,
                                dossier.moment(alert->raisedAt),
                                alert->position ? ", at " + formatPosition(*alert->position) : "",
                                alert->text));
    }
    addVoyage(dossier, aboard);
    const Unit& afloat = beacon != nullptr && beacon->beacon ? *beacon : aboard;
    dossier.addFix("Float-free beacon", afloat.beaconFix);
    dossier.addEarlier("Beacon earlier", afloat.drift);
    if (const Target* target =
            vessel != nullptr && vessel->mmsi ? watch.tracks().find(*vessel->mmsi) : nullptr;
        target != nullptr && target->fix) {
        dossier.add("Last heard on AIS",
                    fmt::format("{} at {}", formatPosition(target->fix->position),
                                dossier.moment(target->fix->time)));
    }
    dossier.add("Base unit", aboard.id);
    if (vessel != nullptr) {
        addRecord(dossier, *vessel);
    }
    for (const Attempt& attempt : unit.attempts) {
        dossier.add(
            "Inquiry",
            fmt::format("{} {}{}", Dossier::clock(attempt.time), attempt.words(),
                        attempt.operatorName.empty() ? "" : " (" + attempt.operatorName + ')'));
    }
    return dossier.take();
}

} // namespace watchdeck
