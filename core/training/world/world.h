#pragma once

#include "core/search/leeway.h"
#include "core/simulation/fleet/random.h"
#include "core/simulation/meosar/scene.h"
#include "core/training/happening.h"
#include "core/training/world/voyage.h"
#include "core/watch/fact.h"
#include "core/watch/incident.h"

#include <deque>
#include <map>
#include <set>

namespace watchdeck {
class Watch;
}

namespace watchdeck::training {

inline constexpr const char* kAisLink = "ais";
inline constexpr const char* kSatelliteLink = "satellite";
inline constexpr const char* kVhfLink = "vhf";
inline constexpr const char* kEcallLink = "ecall";
inline constexpr auto kFailingLinks =
    std::to_array<std::string_view>({kAisLink, kSatelliteLink, kVhfLink, kEcallLink});
/// The type of the alerts by which somebody speaks to the trainee.
inline constexpr std::string_view kReportType = "report";
/// Begins the subject of a report that a caller made, and that is no answer to the trainee.
inline constexpr std::string_view kTelephoneSeries = "telephone";

/// Where a watch runs.
enum class Seat { Shore, Bridge };

/// A craft's entry in the register.
[[nodiscard]] Vessel recordOf(const Craft& craft);

struct Body {
    Craft craft;
    Voyage voyage;
    std::optional<Pose> offRoute; ///< While it is steered, adrift or berthed.
    bool isUnit = false;
    bool isRecorded = false; ///< It was sailing in an incident until it was tasked.
    bool isFixed = false;    ///< Nobody can steer it any more.
    bool isSunk = false;
    Time uncoveredUntil;
    Time aisOffUntil;
};

/// Someone or something that drifts, and can be found.
struct Casualty {
    std::string about;
    const search::Object* object = nullptr;
    Position position;
    int persons = 1;
    Body* hull = nullptr;      ///< If it is the vessel itself.
    bool areSurvivors = false; ///< Their vessel has sunk.
    std::optional<int> hand;   ///< Of a crew, if one fell.
    Time since;
    std::vector<search::Waypoint> known; ///< Of a recording: it follows this to its end.
    std::vector<search::Waypoint> track;
    Offset velocityMs;
    /// Its own leeway, in deviations from the table's, and the side to which it drifts.
    double downDraw = 0;
    double crossDraw = 0;
    bool isRight = false;
    /// It is found when the expected number of sightings reaches the number drawn.
    double sightings = 0;
    double sightingsNeeded = 0;
    std::optional<Time> foundAt;
    std::optional<Time> recoveredAt;

    /// `the person from ANNA`.
    [[nodiscard]] std::string words() const;
};

/// An AIS beacon that is with a casualty.
struct AisBeacon {
    Mmsi mmsi;
    const Casualty* casualty = nullptr;
    Time from;
};

/// A recording of 406 MHz that only the solver can read.
struct Burst {
    Time time;
    simulation::Scene scene;
};

/// What the parts of a world share: all that is true, and the way to the watches.
class World {
public:
    static constexpr std::size_t kMaxHappenings = 20'000;

    World(Scenario plan, Time beginning);

    Scenario scenario;
    Time start;
    Time now;
    Weather weather;
    simulation::Random random;
    std::deque<Body> bodies;
    std::deque<Casualty> casualties;
    std::map<std::string, Position> crashes;
    std::vector<AisBeacon> aisBeacons;
    std::vector<Burst> bursts; ///< Until they are taken.
    std::vector<Happening> happenings;
    std::array<const Watch*, 2> watches{};

    [[nodiscard]] Duration elapsed() const { return now - start; }
    [[nodiscard]] Seat traineesSeat() const;
    /// Each is null if there is none.
    [[nodiscard]] const Watch* watch(Seat seat) const;
    [[nodiscard]] Body* body(std::string_view name);
    [[nodiscard]] Body* shipOf(Seat seat);
    /// The latest.
    [[nodiscard]] const Casualty* casualty(std::string_view about) const;

    Body& add(Craft craft);
    Body& addUnit(const cases::RescueUnit& unit, Position base);
    [[nodiscard]] Pose poseOf(const Body& body) const;
    /// Of a vessel or, once it has sunk, of its survivors.
    [[nodiscard]] Pose poseOfSurvivors(const Body& body) const;
    Casualty& setAdrift(const std::string& about, std::string_view object, Position position,
                        int persons);

    /// Alerts with this subject are about that.
    void name(const std::string& subject, const std::string& about) { m_about[subject] = about; }
    [[nodiscard]] std::string about(const std::string& subject) const;

    /// Lost if its link is down, or there is no such seat.
    void hear(Seat seat, Frame frame);
    template <class T>
    void tell(Seat seat, const T& command, const char* by = "")
    {
        m_said.emplace_back(seat, Input{now, makeCommand(command, by)});
    }
    void tell(Seat seat, Input input) { m_said.emplace_back(seat, std::move(input)); }
    /// Somebody speaks to the trainee. News of `about` starts the trainee's clock for it.
    void report(const std::string& title, const std::string& text, Priority priority,
                const std::string& about = {}, std::string_view series = kReportType);
    void note(Happening happening);
    [[nodiscard]] std::vector<std::pair<Seat, Input>> takeSaid()
    {
        return std::exchange(m_said, {});
    }

    void setLink(const std::string& link, bool isUp);
    [[nodiscard]] bool isUp(const std::string& link) const { return !m_down.contains(link); }

private:
    std::map<std::string, std::string> m_about;
    std::array<std::optional<Body*>, 2> m_ships;
    std::set<std::string> m_down;
    std::vector<std::pair<Seat, Input>> m_said;
    int m_reports = 0;
};

/// One side of the world. Each is given every event and fact, and takes what is its own.
class Part {
public:
    explicit Part(World& world)
        : m_world(world)
    {
    }
    Part(const Part&) = delete;
    Part& operator=(const Part&) = delete;
    virtual ~Part() = default;

    /// The event has been checked, and `who` is spelt as its vessel's name is.
    virtual void happen(const Event& /*event*/) {}
    virtual void hear(Seat /*seat*/, const Fact& /*fact*/) {}
    /// The trainee has done it.
    virtual void follow(const Command& /*command*/) {}
    /// Once a second.
    virtual void step() = 0;

protected:
    [[nodiscard]] World& world() const { return m_world; }

private:
    World& m_world;
};

struct Recorded;

/// The weather, and what sinks, falls and drifts.
[[nodiscard]] std::unique_ptr<Part> makeSea(World& world);
/// What the stations are set up with, their links and instruments, NAVTEX and the telephone.
[[nodiscard]] std::unique_ptr<Part> makeStations(World& world, bool isRecorded);
[[nodiscard]] std::unique_ptr<Part> makeAis(World& world);
/// Base units and float-free beacons. `recorded` may be null.
[[nodiscard]] std::unique_ptr<Part> makeSatellite(World& world, const Recorded* recorded);
/// DSC and 406 MHz.
[[nodiscard]] std::unique_ptr<Part> makeRadio(World& world);
[[nodiscard]] std::unique_ptr<Part> makeCrew(World& world);
[[nodiscard]] std::unique_ptr<Part> makeHoming(World& world);
[[nodiscard]] std::unique_ptr<Part> makeCars(World& world, const Recorded* recorded);
/// Tasked units, and own ships that turn back.
[[nodiscard]] std::unique_ptr<Part> makeRescue(World& world);
/// The inputs of an incident that no other part answers for.
[[nodiscard]] std::unique_ptr<Part> makePast(World& world, const Recorded& recorded);

} // namespace watchdeck::training
