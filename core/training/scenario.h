#pragma once

#include "core/base/language.h"
#include "core/watch/cases/rescue_unit.h"
#include "core/watch/fences/fence.h"
#include "core/watch/fleet/vessel.h"

/// Exercises: a made-up world round the real watch. docs/scenarios.md has the format.
namespace watchdeck::training {

enum class Ais { None, ClassA, ClassB, Aid, VirtualAid, BaseStation, Aircraft };

constexpr auto enumNames(Ais)
{
    return std::to_array<std::string_view>(
        {"none", "a", "b", "aid", "virtual_aid", "base_station", "aircraft"});
}

struct Waypoint {
    Position position;
    double limitKn = 0; ///< For the leg that starts here; 0 for none.

    bool operator==(const Waypoint&) const = default;
};

/// One of a crew, numbered from 0 in the order of the list. The first is the skipper.
struct Hand {
    std::string name;
    bool wearsTag = false; ///< Else a two-way device.
    std::optional<Mmsi> beacon;

    static void fields(auto& self, auto& field)
    {
        field.required("name", self.name);
        field("tag", self.wearsTag);
        field("ais_beacon", self.beacon);
    }
};

/// A vessel, an aircraft or an aid.
struct Craft {
    int line = 0;
    std::string name;
    std::optional<Mmsi> mmsi;
    std::string callSign;
    Ais ais = Ais::None;
    int type = 0; ///< The AIS ship type, or the type of an aid.
    int status = 0;
    int lengthM = 12;
    std::string destination;

    double speedKn = 0;
    std::vector<Waypoint> route; ///< One waypoint is a berth.
    bool isOneWay = false;       ///< Else it goes on from the last waypoint to `loopTo`.
    int loopTo = 0;
    /// Where it is at the start: 2.5 is half way from waypoint 2 to waypoint 3.
    double startLeg = 0;

    std::string imei;
    std::string beaconImei;
    bool hasEpirb = false;
    Duration sailed = -2h; ///< When its base unit was started.
    int persons = 2;
    std::vector<Hand> crew;
    bool hasBridge = false;    ///< Watchdeck runs on board.
    bool steersItself = false; ///< Its helmsman turns back with no word from the trainee.
    std::string phone;
    std::string owner;
    std::string ownerPhone;
    std::string homePort;
    std::string description;

    [[nodiscard]] bool isRegistered() const { return !imei.empty() || !owner.empty() || hasEpirb; }

    static void fields(auto& self, auto& field)
    {
        field.required("name", self.name);
        field("mmsi", self.mmsi);
        field("call_sign", self.callSign);
        field("ais", self.ais);
        field("type", self.type);
        field("status", self.status);
        field("length_m", self.lengthM);
        field("destination", self.destination);
        field("speed_kn", self.speedKn);
        field.required("route", self.route);
        field("one_way", self.isOneWay);
        field("loop_to", self.loopTo);
        field("start_leg", self.startLeg);
        field("imei", self.imei);
        field("beacon_imei", self.beaconImei);
        field("epirb", self.hasEpirb);
        field("sailed", self.sailed);
        field("persons", self.persons);
        field("crew", self.crew);
        field("bridge", self.hasBridge);
        field("steers_itself", self.steersItself);
        field("phone", self.phone);
        field("owner", self.owner);
        field("owner_phone", self.ownerPhone);
        field("home_port", self.homePort);
        field("description", self.description);
    }
};

/// As it truly is.
struct Weather {
    double windFromDeg = 240;
    double windKn = 10;
    double currentTowardsDeg = 0;
    double currentKn = 0;
    double visibilityNm = 10;
    double seaM = 0.5;

    /// `Wind 240° 10 kn, current towards ...`.
    [[nodiscard]] std::string words() const;
    static void fields(auto& self, auto& field)
    {
        field.required("wind_from_deg", self.windFromDeg);
        field.required("wind_kn", self.windKn);
        field("current_towards_deg", self.currentTowardsDeg);
        field("current_kn", self.currentKn);
        field("visibility_nm", self.visibilityNm);
        field("sea_m", self.seaM);
    }
};

/// Something that happens, by the file or at the instructor's word.
struct Event {
    enum class Kind {
        Sink,
        Disable,
        Overboard,
        Panic,
        Button,
        DscAlert,
        DscRelay,
        DscCancel,
        Epirb,
        SearchBeacon,
        Missing,
        Crash,
        Telephone,
        Navtex,
        Text,
        Stop,
        NoCoverage,
        AisOff,
        LinkDown,
        Weather,
    };

    int line = 0;
    Duration at{};
    Kind kind = Kind::Telephone;
    std::string who; ///< A vessel, a link, or the name of what has no vessel.
    std::string by;  ///< Who calls, relays or is near.
    std::optional<Duration> lasts;
    std::optional<Position> position;
    std::string text;
    std::string object; ///< What drifts, by its key in the leeway table.
    std::optional<int> number;
    std::optional<int> persons;
    std::optional<Mmsi> beacon;
    std::optional<double> cn0DbHz; ///< Of a burst that only the solver can read.
    bool hasNoFix = false;
    std::string vin;
    std::optional<Weather> weather;

    /// Whether `who` must be a vessel of the scenario.
    [[nodiscard]] bool needsVessel() const;
    /// `PAPER HALIBUT sinks`.
    [[nodiscard]] std::string words() const;

    static void fields(auto& self, auto& field)
    {
        field.required("at", self.at);
        field.required("what", self.kind);
        field("who", self.who);
        field("by", self.by);
        field("for", self.lasts);
        field("position", self.position);
        field("object", self.object);
        field("number", self.number);
        field("persons", self.persons);
        field("ais_beacon", self.beacon);
        field("cn0_dbhz", self.cn0DbHz);
        field("no_fix", self.hasNoFix);
        field("vin", self.vin);
        field("weather", self.weather);
        field("text", self.text);
    }
};

constexpr auto enumNames(Event::Kind)
{
    return std::to_array<std::string_view>(
        {"sink",       "disable", "overboard",     "panic",   "button",    "dsc_alert", "dsc_relay",
         "dsc_cancel", "epirb",   "search_beacon", "missing", "crash",     "telephone", "navtex",
         "text",       "stop",    "no_coverage",   "ais_off", "link_down", "weather"});
}

/// What someone says when the trainee rings them, from a time on. With no words, nobody answers.
struct Contact {
    std::string name;
    std::string about;
    Duration from = -24h;
    std::string says;

    static void fields(auto& self, auto& field)
    {
        field.required("name", self.name);
        field("about", self.about);
        field("from", self.from);
        field("says", self.says);
    }
};

struct Objective {
    enum class Kind { Acknowledge, Poll, Ring, OpenCase, Task, Step, Checklist, Datum, Find, Hold };

    int line = 0;
    Kind kind = Kind::Acknowledge;
    std::string about;              ///< The `who` of an event.
    std::optional<Duration> within; ///< From the first alert about it.
    std::optional<double> withinNm;
    std::string step; ///< A command, or `command:which`.
    std::string text; ///< In place of the usual words.
    int weight = 1;

    [[nodiscard]] std::string words() const;
    static void fields(auto& self, auto& field)
    {
        field.required("what", self.kind);
        field.required("about", self.about);
        field("step", self.step);
        field("within", self.within);
        field("within_nm", self.withinNm);
        field("weight", self.weight);
        field("text", self.text);
    }
};

constexpr auto enumNames(Objective::Kind)
{
    return std::to_array<std::string_view>({"acknowledge", "poll", "ring", "open_case", "task",
                                            "step", "checklist", "datum", "find", "hold"});
}

/// A step of a guided tour. With no `until`, the trainee moves it on.
struct TourStep {
    std::string text;
    std::string until;

    static void fields(auto& self, auto& field)
    {
        field.required("text", self.text);
        field("until", self.until);
    }
};

/// The station ashore, and where the trainee sits.
struct Post {
    std::string name = verbatim("Exercise Coastguard");
    Mmsi mmsi{2'329'990};
    std::optional<Position> aerial;
    std::string ownShip;   ///< The vessel whose instruments the desk has.
    bool isAboard = false; ///< The trainee is on the bridge of the vessel that has one.
    Duration reportInterval = 1h;
    std::string vehicles; ///< A registry file.

    static void fields(auto& self, auto& field)
    {
        field("name", self.name);
        field("mmsi", self.mmsi);
        field("aerial", self.aerial);
        field("own_ship", self.ownShip);
        field("aboard", self.isAboard);
        field("report_interval", self.reportInterval);
        field("vehicles", self.vehicles);
    }
};

/// Times are from the start, and may be negative.
struct Scenario {
    static constexpr int kFormat = 1;
    static constexpr Duration kLongest = 72h;
    static constexpr Duration kLongestHistory = 24h;
    static constexpr std::size_t kMaxItems = 2000; ///< In each list.
    static constexpr std::size_t kMaxTextBytes = 3500;
    static constexpr std::size_t kMaxFileBytes = std::size_t{4} << 20;

    int format = kFormat;
    std::string title;
    std::string summary;
    std::string briefing;
    std::string lesson; ///< For the debrief.
    std::optional<Time> start;
    Duration length = 1h;
    int seed = 1;
    int passMark = 70;
    std::optional<Position> centre;
    double widthNm = 20;
    std::vector<std::string> includes;
    std::string incident; ///< A recording that plays under all the rest.

    Post station;
    Weather weather;
    Phrasebook phrasebook;
    std::vector<Craft> vessels;
    std::vector<cases::RescueUnit> units;
    std::vector<Fence> fences;
    std::vector<Event> events;
    std::vector<Contact> contacts;
    std::vector<Objective> objectives;
    std::vector<TourStep> tour;

    /// Each is null if there is none. Letter case does not matter.
    [[nodiscard]] const Craft* find(std::string_view name) const;
    [[nodiscard]] const Craft* bridge() const;
    /// Takes in another's lists. Its own vessels and units stand in for those of the same name.
    void include(const Scenario& other);

    static void fields(auto& self, auto& field)
    {
        field.required("format", self.format);
        field.required("title", self.title);
        field("summary", self.summary);
        field("start", self.start);
        field("length", self.length);
        field("seed", self.seed);
        field("pass_mark", self.passMark);
        field("centre", self.centre);
        field("width_nm", self.widthNm);
        field("include", self.includes);
        field("incident", self.incident);
        field("briefing", self.briefing);
        field("lesson", self.lesson);
        field("station", self.station);
        field("weather", self.weather);
        field("phrasebook", self.phrasebook);
        field("vessel", self.vessels);
        field("unit", self.units);
        field("fence", self.fences);
        field("event", self.events);
        field("contact", self.contacts);
        field("objective", self.objectives);
        field("tour", self.tour);
    }
};

/// The names that an exercise makes up begin so. They are keys, and the same in every language.
inline constexpr std::string_view kOwnerOf = verbatim("Owner of ");
inline constexpr std::string_view kCrashOf = verbatim("the crash of ");
/// Ends the title of an edited scenario of the course.
inline constexpr std::string_view kMyCopy = verbatim(" (my copy)");

/// A scenario's prose as the trainee reads it: translated if the course has it, else as written.
[[nodiscard]] std::string courseWords(std::string_view text);
/// The same for a `who`, a `by` or a contact, such as `the kayaker`.
[[nodiscard]] std::string nameWords(std::string_view name);

[[nodiscard]] bool isSameName(std::string_view a, std::string_view b);
/// `90s`, `-5h 14min 15s`; parseSpan() also takes `1:30:00`.
[[nodiscard]] std::string formatSpan(Duration span);
[[nodiscard]] Result<Duration> parseSpan(std::string_view text);

} // namespace watchdeck::training
