#pragma once

#include "core/codec/nmea/bridge_alerts.h"
#include "core/watch/outputs/outlets.h"

namespace watchdeck {

/// Tells plotters, the bridge alert system and Signal K of the alerts, and takes their
/// acknowledgements. What it has told is not stored: after a restart it tells everything again.
class Announcer : public Concern {
public:
    static constexpr Duration kCycle = 30s;
    /// The most urgent so many, which a line of 4800 baud can carry in a cycle.
    static constexpr std::size_t kMostAlerts = 24;
    static constexpr double kMovedM = 20;

    explicit Announcer(const BoatContext& context);

    [[nodiscard]] std::optional<Time> nextDeadline() const override { return m_cycleAt; }
    void onDeadline() override;
    void shiftTimes(Duration by) override { shiftEach(by, m_cycleAt); }

private:
    struct Told {
        Alert alert;
        nmea::BridgeAlert sentence;
    };

    void settle();
    void tellEndings(bool tellsAll);
    [[nodiscard]] std::vector<const Alert*> worthTelling() const;
    void tell(Told& told, const Alert& alert, bool withWaypoint);
    void repeat(const Told& told);
    void obey(const nmea::AlertCommand& command, const std::string& link);

    BoatContext m_context;
    Outlets m_nmea;
    Outlets m_signalK;
    std::map<AlertId, Told> m_told;
    /// Open at the start, and so told by the run before.
    std::vector<Alert> m_restored;
    /// The latest of those that ended while an output was down.
    std::vector<Told> m_ended;
    std::optional<Time> m_cycleAt;
    int m_sequence = 0;
};

} // namespace watchdeck
