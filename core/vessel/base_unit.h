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
        /// Where a person fell, if that is known. Any other distress moves with the vessel.
        std::optional<base_unit::PositionMessage> casualty;
        bool acknowledged = false;
        Time repeatAt;
    };

    explicit BaseUnit(const Periods& periods = {});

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
    /// Closing the last one sends the all clear.
    void close(Time now, base_unit::Heading heading);

    /// What does not fit the message is refused, not cut.
    [[nodiscard]] Result<void> sendText(const base_unit::TextMessage& message);
    [[nodiscard]] Result<void> sendWords(const base_unit::DictionaryMessage& message);

    /// An order from the shore. One that is refused changes nothing.
    [[nodiscard]] Result<void> receive(Time now, std::string_view payload);

    void advanceTo(Time now);
    [[nodiscard]] std::optional<Time> nextDeadline() const;
    [[nodiscard]] std::vector<std::string> takePayloads() { return m_terminal.takePayloads(); }
    [[nodiscard]] std::vector<Indication> takeIndications();

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] Duration interval() const { return m_periods.interval; }
    /// Empty in port.
    [[nodiscard]] std::optional<Time> nextReportAt() const { return m_reportAt; }
    [[nodiscard]] const std::vector<Distress>& distress() const { return m_distress; }

private:
    struct ShownText {
        base_unit::Order order;
        Time heardAt;
    };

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
    State m_state = State::InPort;
    int m_tries = 0;
    int m_sequence = 0;
    std::optional<Time> m_tryAt;
    std::optional<Time> m_reportAt;
    std::optional<Time> m_allClearAt;
    bool m_externalPower = true;
    bool m_fixLost = false;
    std::vector<Distress> m_distress;
    std::vector<Indication> m_indications;
    std::vector<ShownText> m_texts;
    std::optional<Position> m_berth;
    std::optional<Area> m_harbour;
};

} // namespace watchdeck::vessel
