#pragma once

#include "core/codec/beacon406/codes.h"
#include "core/simulation/meosar/scene.h"

#include <array>
#include <complex>

namespace watchdeck::simulation {

/// The envelope of an emitter's burst, with a mean power of 1.
class Waveform {
public:
    [[nodiscard]] static Result<Waveform> of(const Emitter& emitter);

    /// 0 for a bare carrier.
    [[nodiscard]] int generation() const { return m_generation; }
    [[nodiscard]] bool selfTest() const { return m_selfTest; }
    /// As `locate` prints it.
    [[nodiscard]] const std::string& hex() const { return m_hex; }
    [[nodiscard]] double lengthS() const;
    /// From the burst's start.
    [[nodiscard]] std::complex<float> at(double seconds) const;

private:
    void frame(beacon406::Bits bits);
    void spread(beacon406::Bits bits);
    [[nodiscard]] std::complex<float> phaseModulated(double seconds) const;
    [[nodiscard]] float arm(const std::vector<float>& chips, double chip) const;

    int m_generation = 0;
    bool m_selfTest = false;
    bool m_conjugated = false;
    std::string m_hex;
    FirstGenerationShape m_first;
    SecondGenerationShape m_second;
    std::vector<float> m_halfBits; ///< Their phases.
    std::array<std::vector<float>, 2> m_chips;
};

} // namespace watchdeck::simulation
