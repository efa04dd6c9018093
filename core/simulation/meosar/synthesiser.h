#pragma once

#include "core/simulation/meosar/signal_path.h"
#include "core/simulation/meosar/waveform.h"

namespace watchdeck::simulation {

/// Makes a recording's bytes when they are asked for. They depend only on their place in it.
class Synthesiser : public meosar::Samples {
public:
    /// One burst, or the whole of a carrier.
    struct Emission {
        std::size_t emitter = 0;
        double startS = 0;
        double frequencyHz = 0; ///< At its start.
        double phaseCycles = 0;
    };

    /// The scene's orbits are those of the channels; there is a waveform for each emitter.
    Synthesiser(Scene scene, std::vector<Waveform> waveforms, std::vector<Emission> emissions);

    [[nodiscard]] std::int64_t size() const override;
    [[nodiscard]] Result<void> read(std::int64_t offset, std::span<char> bytes) const override;

private:
    struct Receiver {
        Trajectory satellite;
        Flaw flaw;
        double noiseLevel = 0; ///< The standard deviation of I and of Q, as it is written.
        double phaseCycles = 0;
        std::uint64_t noiseSeed = 0;
        std::vector<double> amplitudes; ///< Of each emitter, over the noise level.
    };

    [[nodiscard]] std::int64_t frameBytes() const;
    void makeBlock(std::int64_t firstFrame, std::span<char> bytes) const;
    void add(const Emission& emission, const Receiver& receiver, double firstS,
             std::span<std::complex<float>> samples) const;

    Scene m_scene;
    Site m_station;
    std::vector<Waveform> m_waveforms;
    std::vector<Emission> m_emissions;
    std::vector<Receiver> m_receivers;
};

} // namespace watchdeck::simulation
