#pragma once

#include "core/geo/shape.h"
#include "core/vessel/terminal.h"

namespace watchdeck::vessel {

struct Periods {
    Duration interval = 1h;
    Duration roundTrip = 270s;
    Duration reminder = 15min; ///< Between repeats of a distress that has been acknowledged.
};

/// Something to show or sound on board.
struct Indication {
    enum class Kind {
        Started,
        Stopped,
        StartFailed,
        StopFailed,
        LeftHarbour,
        CrewDetailsWanted,
        Acknowledged, ///< The shore has heard `heading`: a distress, or the all clear.
        Attended,     ///< An officer ashore has taken `heading`.
        IntervalChanged,
        Text,
        FixLost,
        FixRegained
    };

    Kind kind = Kind::Text;
    base_unit::Heading heading;
    std::optional<int> device; ///< Of a text for a personal device.
    std::string text;
};

/// The vessel's end of the protocol, by the rules in docs/base-unit.md: a deterministic function
/// of what it is told. The time must not run backwards; call advanceTo() at each nextDeadline().
class BaseUnit {
public:
    enum class State { InPort, Starting, AtSea, Stopping };

    static constexpr int kTries = 3;
    static constexpr double kHarbourRadiusM = 200;
    static constexpr Duration kLeastInterval = 5min;
    static constexpr Duration kMostInterval = 3h;
    static constexpr std::size_t kRememberedTexts = 16;
    /// If nobody takes them, the oldest go.
    static constexpr std::size_t kMaxIndications = 256;

    /// A distress that has not been closed on board.
    struct Distress {
        base_unit::Heading heading;
        /// The message, in hexadecimal, that says where a person fell. Any other distress moves
        /// with the vessel.
        std::string casualty;
        bool acknowledged = false;
        Time repeatAt;

        static void fields(auto& self, auto& field)
        {
            base_unit::Heading::fields(self.heading, field);
            field("casualty", self.casualty);
            field("acknowledged", self.acknowledged);
            field("repeat_t", self.repeatAt);
        }
    };

    struct ShownText {
        std::string order; ///< In hexadecimal.
        Time heardAt;

        static void fields(auto& self, auto& field)
        {
            field("order", self.order);
            field("heard_t", self.heardAt);
        }
    };

    /// What a unit must store to go on after a restart.
    struct Memory {
        State state = State::InPort;
        int tries = 0;
        int sequence = 0;
        std::optional<Duration> interval; ///< As the shore has ordered it.
        std::optional<Time> tryAt;
        std::optional<Time> reportAt;
        std::optional<Time> allClearAt;
        std::vector<Distress> distress;
        std::vector<ShownText> texts;
        std::optional<Position> berth;

        [[nodiscard]] std::optional<Time> nextDeadline() const;
        /// The clock was set.
        void shiftTimes(Duration by);

        static void fields(auto& self, auto& field)
        {
            field("passage", self.state);
            field("tries", self.tries);
            field("sequence", self.sequence);
            field("interval_s", self.interval);
            field("try_t", self.tryAt);
            field("report_t", self.reportAt);
            field("all_clear_t", self.allClearAt);
            field("distress", self.distress);
            field("texts", self.texts);
            field("berth", self.berth);
        }
    };

    explicit BaseUnit(const Periods& periods = {});
    /// Goes on from a stored state, with the last fix and its time if there has been one.
    BaseUnit(const Periods& periods, Memory memory, Time fixAt, const std::optional<Fix>& fix);

    /// Empty when the receiver has no fix. A unit with no harbour takes its first fix for it.
    void setFix(Time now, const std::optional<Fix>& fix);
    /// The fence in place of the 200 m circle, whenever the vessel stops inside it.
    [[nodiscard]] Result<void> setHarbour(const Shape& shape);

    void start(Time now);
    void stop(Time now);
    [[nodiscard]] Result<void> setCrew(int persons, std::optional<int> devicesInUse = {});
    void setPower(Time now, bool external);
    [[nodiscard]] Result<void> signalInput(Time now, int input);

    /// Panic, a personal device's button, man overboard or an input's alert.
    [[nodiscard]] Result<void> raise(Time now, base_unit::Heading heading);
    /// Man overboard at a place other than the vessel's. Raising it again moves it.
    [[nodiscard]] Result<void> raiseAt(Time now, int device, Position casualty, Duration fixAge);
    /// Closing the last one sends the all clear.
    void close(Time now, base_unit::Heading heading);

    /// What does not fit the message is refused, not cut.
    [[nodiscard]] Result<void> sendText(const base_unit::TextMessage& message);
    [[nodiscard]] Result<void> sendWords(const base_unit::DictionaryMessage& message);

    /// An order from the shore. One that is refused changes nothing.
    [[nodiscard]] Result<void> receive(Time now, std::string_view payload);

    void advanceTo(Time now);
    [[nodiscard]] std::optional<Time> nextDeadline() const { return m_memory.nextDeadline(); }
    [[nodiscard]] std::vector<std::string> takePayloads() { return m_terminal.takePayloads(); }
    [[nodiscard]] std::vector<Indication> takeIndications();

    [[nodiscard]] State state() const { return m_memory.state; }
    [[nodiscard]] Duration interval() const
    {
        return m_memory.interval.value_or(m_periods.interval);
    }
    /// Empty in port.
    [[nodiscard]] std::optional<Time> nextReportAt() const { return m_memory.reportAt; }
    [[nodiscard]] const std::vector<Distress>& distress() const { return m_memory.distress; }
    [[nodiscard]] const Memory& memory() const { return m_memory; }

private:
    void begin(Time now, State state);
    void tryAgain(Time now);
    void report(Time now);
    void repeat(Time now, Distress& distress);
    void sendAllClear(Time now);
    void acknowledge(Time now, base_unit::Heading heading);
    void showText(Time now, const base_unit::Order& order);
    void watchHarbour(Time now, Position position);
    void indicate(Indication indication);

    Periods m_periods;
    Terminal m_terminal;
    Memory m_memory;
    bool m_externalPower = true;
    bool m_fixLost = false;
    std::vector<Indication> m_indications;
    std::optional<Area> m_harbour;
};

constexpr auto enumNames(BaseUnit::State)
{
    return std::to_array<std::string_view>({"in_port", "starting", "at_sea", "stopping"});
}

} // namespace watchdeck::vessel
