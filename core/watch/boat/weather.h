#pragma once

#include "core/watch/radio/nmea_feed.h"
#include "core/watch/tracks/tracks.h"

namespace watchdeck {

/// Of wind or water over the ground.
struct Flow {
    double towardsDeg = 0;
    double speedKn = 0;
    Time time;

    static void fields(auto& self, auto& field)
    {
        field("towards_deg", self.towardsDeg);
        field("speed_kn", self.speedKn);
        field("heard_t", self.time);
    }
};

/// Where a person in the water is likely to be.
struct Drift {
    Position position;
    double radiusM = 0;
    bool hasWind = false;
    bool hasCurrent = false;
};

/// Wind and current from own ship's instruments (MWD, MWV, VDR), and the drift that they cause.
class Weather : public Concern {
public:
    static constexpr Duration kLife = 10min;

    Weather(Hub& hub, const Tracks& tracks);

    /// Of someone who was at `from` at that time. docs/bridge.md has the figures.
    [[nodiscard]] Drift driftOf(Position from, Time then, Time now) const;

    /// Empty unless it has been heard lately.
    [[nodiscard]] std::optional<Flow> wind(Time now) const { return fresh(m_flows.wind, now); }
    [[nodiscard]] std::optional<Flow> current(Time now) const
    {
        return fresh(m_flows.current, now);
    }

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    struct Flows {
        static constexpr std::string_view kKind = "weather";
        std::optional<Flow> wind;
        std::optional<Flow> current;

        static void fields(auto& self, auto& field)
        {
            field("wind", self.wind);
            field("current", self.current);
        }
    };

    [[nodiscard]] static std::optional<Flow> fresh(const std::optional<Flow>& flow, Time now)
    {
        return flow && now - flow->time <= kLife ? flow : std::nullopt;
    }
    void hear(const nmea::Fields& fields);
    [[nodiscard]] std::optional<Flow> windOfMwv(const nmea::Fields& fields) const;

    Hub& m_hub;
    const Tracks& m_tracks;
    Flows m_flows;
};

} // namespace watchdeck
