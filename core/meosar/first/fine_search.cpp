#include "core/meosar/first/fine_search.h"

#include <array>

namespace watchdeck::meosar {

namespace {

/// Either side of the guess.
constexpr int kBins = 48;
constexpr int kCarriers = 32;
constexpr double kStepM = 25e3;
constexpr int kSteps = 12;
constexpr int kMostMoves = 8;
constexpr float kKnee = 8;
constexpr float kMuchHigher = 1.15F;
/// The best of a frame's noise comes to about this.
constexpr double kLeastSignificance = 24;

/// Of the values. The sum of 64 of the highest fits in 16 bits.
constexpr float kUnit = 8;

std::int16_t pressed(float power)
{
    const auto exactly = [](float it) {
        return static_cast<std::int16_t>(
            std::lround(kUnit * kKnee * std::log(1 + std::min(it, 2e4F) / kKnee)));
    };
    static const auto kUsual = [&] {
        std::array<std::int16_t, 512> values{};
        for (int at = 0; at < countOf(values); ++at) {
            values[at] = exactly((static_cast<float>(at) + 0.5F) / 16);
        }
        return values;
    }();
    return power < 32 ? kUsual[static_cast<int>(power * 16)] : exactly(power);
}

} // namespace

Surface::Surface(const Scene& scene, const Emitter& guess)
    : m_stepHz(scene.spectra.binHz() / 2)
{
    const Spectra& spectra = scene.spectra;
    const Sky& sky = scene.sky;
    const Place& place = guess.place;
    const int frame = std::clamp(nearest((guess.timeS + kUsualDelayS) / spectra.hopS()),
                                 spectra.begin(), spectra.end() - 1);
    Signal spare;
    for (const int channel : sky.visibleFrom(place, guess.timeS)) {
        const State satellite = sky.stateOf(channel, guess.timeS);
        const double uplinkHz = sky.uplinkHz(satellite, place.at);
        const double bin = sky.trackOf(channel, guess).hz / spectra.binHz();
        const int first = nearest(bin) - kBins;
        const auto stepsTo = [&](Vector way) {
            return static_cast<float>((sky.uplinkHz(satellite, place.at + way) - uplinkHz) /
                                      m_stepHz);
        };
        Row& row = m_rows.emplace_back(stepsTo(place.east), stepsTo(place.north),
                                       static_cast<float>(2 * (bin - first)));
        row.powers.resize(std::size_t{4} * kBins);
        row.values.resize(row.powers.size());
        const float noise = spectra.floorOf(frame, channel, first + kBins);
        const float scale = noise > 0 ? 1 / noise : 0;
        const Complex* bins = spectra.bins(frame, channel, first, 2 * kBins + 1, spare);
        for (int at = 0; at < 2 * kBins; ++at) {
            // Under a sine window, neighbours of a line between them have opposite signs.
            row.powers[std::size_t{2} * at] = powerOf(bins[at]) * scale;
            row.powers[std::size_t{2} * at + 1] = powerOf(bins[at] - bins[at + 1]) / 3 * scale;
        }
        std::ranges::transform(row.powers, row.values.begin(), pressed);
    }
}

int Surface::placeOf(const Row& row, float eastM, float northM)
{
    const float place = row.centre + 0.5F + row.stepsPerEastM * eastM + row.stepsPerNorthM * northM;
    return std::clamp(static_cast<int>(place), kCarriers / 2, 4 * kBins - kCarriers / 2);
}

Surface::Score Surface::at(double eastM, double northM) const
{
    std::array<std::int16_t, kCarriers> sums{};
    const auto east = static_cast<float>(eastM);
    const auto north = static_cast<float>(northM);
    for (const Row& row : m_rows) {
        const std::int16_t* values = &row.values[placeOf(row, east, north) - kCarriers / 2];
        for (int carrier = 0; carrier < kCarriers; ++carrier) {
            sums[carrier] = static_cast<std::int16_t>(sums[carrier] + values[carrier]);
        }
    }
    const std::int16_t most = std::ranges::max(sums);
    const auto best = std::ranges::find(sums, most) - sums.begin();
    return {static_cast<float>(most) / kUnit,
            (static_cast<double>(best) - kCarriers / 2.0) * m_stepHz};
}

double Surface::significanceAt(double eastM, double northM, double hz) const
{
    double power = 0;
    for (const Row& row : m_rows) {
        power += row.powers[placeOf(row, static_cast<float>(eastM), static_cast<float>(northM)) +
                            nearest(hz / m_stepHz)];
    }
    return significanceOf(power, countOf(m_rows));
}

float Surface::ceiling() const
{
    float sum = 0;
    for (const Row& row : m_rows) {
        sum += static_cast<float>(std::ranges::max(row.values)) / kUnit;
    }
    return sum;
}

std::optional<Emitter> narrowDown(const Scene& scene, Emitter guess)
{
    // A strong burst is noticed in a frame that has only its first moments, and no sharp line.
    for (int move = 0; move < 2; ++move) {
        Emitter later = guess;
        later.timeS += scene.spectra.hopS();
        if (Surface(scene, later).ceiling() < kMuchHigher * Surface(scene, guess).ceiling()) {
            break;
        }
        guess = later;
    }
    for (int move = 1;; ++move) {
        const Surface surface(scene, guess);
        Surface::Score best = surface.at(0, 0);
        Offset way;
        for (int east = -kSteps; east <= kSteps && scene.sky.channels() > 1; ++east) {
            for (int north = -kSteps; north <= kSteps; ++north) {
                if (const auto score = surface.at(east * kStepM, north * kStepM);
                    score.value > best.value) {
                    best = score;
                    way = {east * kStepM, north * kStepM};
                }
            }
        }
        if (surface.significanceAt(way.east, way.north, best.hz) < kLeastSignificance) {
            return std::nullopt;
        }
        guess.place = guess.place.moved(way.east, way.north);
        guess.carrierHz += best.hz;
        // Far out, the shifts are no longer linear in the distance, and the peak may lie beyond.
        const bool isNear =
            std::hypot(way.east, way.north) < kSteps * kStepM / 2 && std::abs(best.hz) < 30;
        if (isNear || move == kMostMoves) {
            return guess;
        }
    }
}

} // namespace watchdeck::meosar
