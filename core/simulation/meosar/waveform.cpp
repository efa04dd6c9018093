#include "core/simulation/meosar/waveform.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::simulation {

namespace {

using beacon406::Bits;

constexpr double kPi = std::numbers::pi;
constexpr int kSyncBits = 24;
constexpr int kShortBits = 88;
constexpr int kLongBits = 120;
constexpr int kPulseReach = 4; ///< Chips either side.
constexpr int kPulseSteps = 256;

void append(Bits& bits, std::uint32_t value, int width)
{
    for (int bit = width - 1; bit >= 0; --bit) {
        bits.push_back(value >> bit & 1U);
    }
}

/// Roll-off 0.8, with an energy of a half, at a distance in chips from its middle.
float rootRaisedCosine(double chips)
{
    static const std::vector<float> table = [] {
        constexpr double rollOff = 0.8;
        std::vector<float> values;
        for (int step = 0; step <= (kPulseReach + 1) * kPulseSteps; ++step) {
            // The small addition steps round the two places where the formula is 0/0.
            const double t = static_cast<double>(step) / kPulseSteps + 1e-7;
            const double x = 4 * rollOff * t;
            values.push_back(static_cast<float>(
                (std::sin(kPi * t * (1 - rollOff)) + x * std::cos(kPi * t * (1 + rollOff))) /
                (kPi * t * (1 - x * x) * std::numbers::sqrt2)));
        }
        return values;
    }();
    const double place = std::abs(chips) * kPulseSteps;
    const auto step = static_cast<std::size_t>(place);
    return table[step] + (table[step + 1] - table[step]) * static_cast<float>(place - step);
}

bool within(double value, double least, double most)
{
    return value >= least && value <= most;
}

/// The bounds are well outside the standards, so that a faulty beacon can be made.
bool isPossible(const FirstGenerationShape& first, const SecondGenerationShape& second)
{
    return within(first.carrierS, 0, 1) && within(first.bitRate, 300, 500) &&
           within(first.deviationRad, 0, kPi) && within(first.edgeS, 1e-6, 500e-6) &&
           within(first.asymmetry, -0.2, 0.2) && within(first.riseS, 0, 0.1) &&
           within(second.chipRate, 38'000, 39'000) && within(second.lagChips, 0, 1) &&
           within(second.balance, 0, 2);
}

} // namespace

Result<Waveform> Waveform::of(const Emitter& emitter)
{
    if (!isPossible(emitter.first, emitter.second)) {
        return fail("its waveform is too far outside the standard");
    }
    Bits bits;
    for (const char digit : toUpper(emitter.hex)) {
        const std::size_t value = std::string_view("0123456789ABCDEF").find(digit);
        if (value == std::string_view::npos) {
            return fail("its message \"{}\" is not hexadecimal", printable(emitter.hex, 70));
        }
        append(bits, static_cast<std::uint32_t>(value), 4);
    }
    Waveform waveform;
    waveform.m_selfTest = emitter.selfTest;
    waveform.m_conjugated = emitter.conjugated;
    waveform.m_first = emitter.first;
    waveform.m_second = emitter.second;
    const std::size_t digits = emitter.hex.size();
    if (digits == 22 || digits == 28 || digits == 30 || digits == 36) {
        waveform.frame(std::move(bits));
    } else if (digits == 51 || digits == 63) {
        waveform.spread(std::move(bits));
    } else if (digits != 0) {
        return fail("its message has {} digits, not 22, 28, 30, 36, 51 or 63", digits);
    }
    return waveform;
}

void Waveform::frame(Bits bits)
{
    m_generation = 1;
    if (bits.size() == kShortBits || bits.size() == kLongBits) {
        Bits sync;
        append(sync, beacon406::kNormalSync, kSyncBits);
        bits.insert(bits.begin(), sync.begin(), sync.end());
    }
    Bits testSync;
    append(testSync, beacon406::kSelfTestSync, kSyncBits);
    m_selfTest = m_selfTest || std::equal(testSync.begin(), testSync.end(), bits.begin());
    if (m_selfTest) {
        std::ranges::copy(testSync, bits.begin());
    }
    if (bits[kSyncBits] == 0) {
        bits.resize(kSyncBits + kShortBits);
    }
    for (const std::uint8_t bit : bits) {
        const auto phase = static_cast<float>(bit ? m_first.deviationRad : -m_first.deviationRad);
        m_halfBits.insert(m_halfBits.end(), {phase, -phase});
    }
    bits.resize(kSyncBits + kLongBits);
    m_hex = beacon406::hexOf(std::span(bits).subspan(kSyncBits));
}

void Waveform::spread(Bits bits)
{
    constexpr beacon406::Code code = beacon406::kSecondGenerationBch;
    m_generation = 2;
    m_selfTest = m_selfTest || bits[0] == 1;
    bits[0] = 0;
    m_hex = beacon406::hexOf(std::span(bits).first(2 + code.dataBits));
    bits.erase(bits.begin(), bits.begin() + 2);
    if (bits.size() == code.dataBits) {
        bits = code.encode(bits);
    }
    for (const int side : {0, 1}) {
        const Bits spreading =
            beacon406::spreadingCode(side == 0 ? beacon406::Arm::I : beacon406::Arm::Q, m_selfTest);
        for (int chip = 0; chip < beacon406::kChips; ++chip) {
            const int past = chip - beacon406::kPreambleChips;
            const std::uint8_t bit = past < 0 ? 0 : bits[past / beacon406::kChipsInBit * 2 + side];
            m_chips[side].push_back(spreading[chip] == bit ? 1 : -1);
        }
    }
}

double Waveform::lengthS() const
{
    return m_generation == 2 ? (beacon406::kChips + m_second.lagChips) / m_second.chipRate
                             : m_first.carrierS + m_halfBits.size() / (2 * m_first.bitRate);
}

std::complex<float> Waveform::at(double seconds) const
{
    std::complex<float> value = 1;
    if (m_generation == 1) {
        value = phaseModulated(seconds);
    } else if (m_generation == 2) {
        const double chip = seconds * m_second.chipRate;
        const auto balance = static_cast<float>(m_second.balance);
        value = {arm(m_chips[0], chip), balance * arm(m_chips[1], chip - m_second.lagChips)};
        value *= std::sqrt(2 / (1 + balance * balance));
    }
    return m_conjugated ? std::conj(value) : value;
}

std::complex<float> Waveform::phaseModulated(double seconds) const
{
    const double half = (seconds - m_first.carrierS) * 2 * m_first.bitRate;
    if (seconds < 0 || half >= m_halfBits.size()) {
        return 0;
    }
    const auto amplitude =
        static_cast<float>(seconds < m_first.riseS ? seconds / m_first.riseS : 1);
    if (half < -0.5) {
        return amplitude;
    }
    const auto edge =
        std::min(static_cast<std::size_t>(std::lround(std::max(half, 0.0))), m_halfBits.size() - 1);
    const double past = half - edge - (edge % 2 == 1 ? m_first.asymmetry : 0);
    const double part = std::clamp(0.5 + past / (m_first.edgeS * 2 * m_first.bitRate), 0.0, 1.0);
    const float before = edge == 0 ? 0 : m_halfBits[edge - 1];
    return std::polar(amplitude, before + (m_halfBits[edge] - before) * static_cast<float>(part));
}

float Waveform::arm(const std::vector<float>& chips, double chip) const
{
    const auto index = static_cast<int>(std::floor(chip));
    if (m_second.pulse == SecondGenerationShape::Pulse::HalfSine) {
        return index < 0 || index >= beacon406::kChips
                   ? 0
                   : chips[index] * std::sin(static_cast<float>(kPi * (chip - index)));
    }
    float sum = 0;
    const int last = std::min(index + kPulseReach, beacon406::kChips - 1);
    for (int near = std::max(index - kPulseReach, 0); near <= last; ++near) {
        sum += chips[near] * rootRaisedCosine(chip - near - 0.5);
    }
    return sum;
}

} // namespace watchdeck::simulation
