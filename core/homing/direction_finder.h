#pragma once

#include "core/homing/antenna_array.h"

#include <map>
#include <string>

namespace watchdeck::homing {

struct Sample {
    double microseconds = 0;
    int element = 0;
    std::complex<float> value;
};

/// What one packet says, in the array's own frame.
struct Angle {
    double bearingDeg = 0;
    double elevationDeg = 0;
    double quality = 0;  ///< From 0 to 1.
    double offsetHz = 0; ///< Of the tone from where it should be.
    std::optional<double> mirrorDeg;
};

/// Bearings from the constant tone of packets that a switched array has sampled.
///
/// Repeat visits to an element give the tone's frequency finely but not uniquely, and each wrong
/// choice gives a plausible wrong bearing. The choices are weighed by how well a wave explains
/// them, over a beacon's successive packets, since its crystal does not jump.
class DirectionFinder {
public:
    static constexpr std::size_t kMaxSamples = 4096;
    /// Past it, the frequencies of all are forgotten.
    static constexpr std::size_t kMaxBeacons = 1024;
    /// Of the 1M PHY.
    static constexpr double kUsualToneHz = 250e3;

    DirectionFinder(AntennaArray array, double toneHz)
        : m_array(std::move(array))
        , m_toneHz(toneHz)
    {
    }

    [[nodiscard]] Result<Angle> find(const std::string& beacon, std::span<const Sample> samples);

private:
    struct Choice {
        double hz = 0;
        double evidence = 0;
    };

    AntennaArray m_array;
    double m_toneHz;
    std::map<std::string, std::vector<Choice>> m_choices;
};

} // namespace watchdeck::homing
