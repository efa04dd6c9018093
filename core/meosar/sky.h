#pragma once

#include "core/meosar/recording.h"

namespace watchdeck::meosar {

inline constexpr double kLightMs = 299'792'458;
/// Bursts reach a station about this long after they leave.
inline constexpr double kUsualDelayS = 0.15;
/// The sine of 4.8 degrees: the 5 degree mask, less what a first guess at the place may be out.
inline constexpr double kMaskSine = 0.0837;

/// A point on the Earth with its local axes.
struct Place {
    Position position;
    Vector at;
    Vector east;
    Vector north;
    Vector up;

    [[nodiscard]] static Place of(Position position, double heightM = 0);
    /// Both are at sea level.
    [[nodiscard]] static Place below(Vector point);
    [[nodiscard]] Place moved(double eastM, double northM) const;
};

/// A guess at a transmitter, at one moment of its transmission.
struct Emitter {
    Place place;
    double timeS = 0;
    double carrierHz = 0; ///< From the recording's centre.
    double eastMs = 0;
    double northMs = 0;
};

/// How that moment, and the second or so around it, appears in one channel.
struct Track {
    double timeS = 0;
    double pace = 1; ///< Seconds at the station for each at the emitter.
    double hz = 0;
    double hzPerS = 0;
};

/// The satellites of a recording, and the paths through them.
class Sky {
public:
    /// The recording has passed check(), and outlives the sky.
    explicit Sky(const Recording& recording);

    [[nodiscard]] const Recording& recording() const { return m_recording; }
    [[nodiscard]] const Place& station() const { return m_station; }
    [[nodiscard]] int channels() const { return static_cast<int>(m_biases.size()); }
    [[nodiscard]] Sky withStationMoved(Vector way) const;

    [[nodiscard]] State stateOf(int channel, double timeS) const;
    [[nodiscard]] Track trackOf(int channel, const Emitter& emitter) const;
    /// What the downlink, and any bias, add to every frequency in the channel.
    [[nodiscard]] double downlinkHz(int channel, double timeS) const;
    /// Near enough for a search.
    [[nodiscard]] double uplinkHz(const State& satellite, Vector beacon) const;
    /// Those above the mask.
    [[nodiscard]] std::vector<int> visibleFrom(const Place& place, double timeS) const;
    /// Azimuth and elevation, in degrees.
    [[nodiscard]] std::pair<double, double> directionOf(int channel, const Place& from,
                                                        double timeS) const;

    /// What a channel adds of its own.
    struct Bias {
        double hz = 0;
        double delayS = 0;
        /// What remains unknown of each.
        double hzVariance = 0;
        double delayVariance = 0;
    };
    [[nodiscard]] const Bias& biasOf(int channel) const { return m_biases[channel]; }
    void setBias(int channel, const Bias& bias);
    /// How often a bias has been set.
    [[nodiscard]] int calibrations() const { return m_calibrations; }

private:
    const Recording& m_recording;
    Place m_station;
    std::vector<Bias> m_biases;
    int m_calibrations = 0;
};

} // namespace watchdeck::meosar
