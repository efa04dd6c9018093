#include "core/meosar/pictures.h"

#include "core/codec/beacon406/codes.h"
#include "core/meosar/dsp/fft.h"
#include "core/meosar/dsp/kernels.h"
#include "core/meosar/first/fine_search.h"
#include "core/meosar/first/waveform.h"

namespace watchdeck::meosar {

namespace {

constexpr int kSurfaceSide = 101;
constexpr double kCarrierReachM = 400e3;
constexpr double kChipReachM = 40e3;
constexpr double kWaterfallRate = 6400;
constexpr int kWaterfallSize = 256;
constexpr int kWaterfallHop = 32;

/// `score` takes metres east and north of the centre.
Grid surfaceAround(const Place& centre, double reachM,
                   const std::function<float(double, double)>& score)
{
    const double latStep = 2 * reachM / (60 * kMetresPerNm) / (kSurfaceSide - 1);
    const double lonStep =
        std::min(latStep / std::cos(centre.position.lat * kRadiansPerDegree), 360.0 / kSurfaceSide);
    constexpr double half = (kSurfaceSide - 1) / 2.0;
    Grid grid{centre.position.lat - half * latStep, latStep, kSurfaceSide,
              centre.position.lon - half * lonStep, lonStep, kSurfaceSide};
    std::vector<float> known;
    for (int row = 0; row < kSurfaceSide; ++row) {
        for (int column = 0; column < kSurfaceSide; ++column) {
            const double lat = grid.firstRow + row * latStep;
            const Vector way =
                Place::of({std::clamp(lat, -90.0, 90.0), grid.firstColumn + column * lonStep}).at -
                centre.at;
            const bool isInside = std::abs(lat) <= 90 && way.norm() <= reachM;
            grid.values.push_back(
                isInside ? known.emplace_back(score(way.dot(centre.east), way.dot(centre.north)))
                         : NAN);
        }
    }
    const auto [least, most] = std::ranges::minmax(known);
    for (float& value : grid.values) {
        value = (value - least) / std::max(most - least, 1e-6F);
    }
    return grid;
}

/// How well the measured arrivals of a spread burst would line up from each place.
Grid alignmentOf(const Sky& sky, const Reading& reading)
{
    const Emitter& emitter = reading.solution.emitter;
    return surfaceAround(emitter.place, kChipReachM, [&](double eastM, double northM) {
        std::vector<std::pair<double, double>> arrivals;
        for (std::size_t leg = 0; leg < reading.measurements.size(); ++leg) {
            const Measurement& measured = reading.measurements[leg];
            const Vector way =
                sky.stateOf(measured.leg.channel, emitter.timeS).position - emitter.place.at;
            const double nearerM =
                way.dot(emitter.place.east * eastM + emitter.place.north * northM) / way.norm();
            arrivals.emplace_back((reading.solution.residuals[leg].delayS + nearerM / kLightMs) *
                                      beacon406::kChips,
                                  measured.snr);
        }
        double best = 0;
        for (const auto& [common, unused] : arrivals) {
            double sum = 0;
            for (const auto& [chips, snr] : arrivals) {
                sum += snr * std::pow(std::max(1 - std::abs(chips - common), 0.0), 2);
            }
            best = std::max(best, sum);
        }
        return static_cast<float>(best);
    });
}

/// A spread burst is shown with its code taken off, since it would otherwise lie under the noise.
Grid waterfallOf(const Reading& reading, Signal signal)
{
    const Baseband& baseband = reading.baseband;
    const int block = reading.generation == 2 ? nearest(baseband.rate / kWaterfallRate) : 1;
    if (block > 1) {
        Signal despread(signal.size() / block);
        for (std::size_t at = 0; at < despread.size(); ++at) {
            despread[at] = kernels::correlate(&signal[at * block],
                                              &reading.replica.samples[at * block], block) /
                           std::sqrt(static_cast<float>(block));
        }
        signal = std::move(despread);
    }
    const double rate = baseband.rate / block;
    constexpr int columns = kWaterfallSize / 2 + 1;
    Grid grid{baseband.cut.fromS - reading.startS + kWaterfallSize / rate / 2,
              kWaterfallHop / rate,
              (countOf(signal) - kWaterfallSize) / kWaterfallHop + 1,
              -rate / 4,
              rate / kWaterfallSize,
              columns};
    Signal weighed(kWaterfallSize);
    Signal bins(kWaterfallSize);
    for (int row = 0; row < grid.rows; ++row) {
        for (int at = 0; at < kWaterfallSize; ++at) {
            weighed[at] =
                signal[row * kWaterfallHop + at] *
                static_cast<float>(std::sin(std::numbers::pi * (at + 0.5) / kWaterfallSize));
        }
        forwardFft(weighed, bins.data());
        for (int column = 0; column < columns; ++column) {
            const float power = powerOf(bins[(column + 3 * kWaterfallSize / 4) % kWaterfallSize]) *
                                2 / kWaterfallSize;
            grid.values.push_back(10 * std::log10(std::max(power, 1e-3F)));
        }
    }
    return grid;
}

} // namespace

Pictures picturesOf(const Scene& scene, const Reading& reading)
{
    Pictures pictures;
    Emitter emitter = reading.solution.emitter;
    if (reading.solution.problem.empty() && reading.generation == 2) {
        pictures.surface = alignmentOf(scene.sky, reading);
    } else if (reading.solution.problem.empty()) {
        emitter.timeS += reading.startS + Waveform::kCarrierS / 2;
        const Surface surface(scene, emitter);
        pictures.surface =
            surfaceAround(emitter.place, kCarrierReachM, [&](double eastM, double northM) {
                return surface.at(eastM, northM).value;
            });
    }
    const Baseband& baseband = reading.baseband;
    std::vector<std::pair<double, std::size_t>> strengths;
    strengths.reserve(reading.measurements.size());
    for (std::size_t leg = 0; leg < reading.measurements.size(); ++leg) {
        strengths.emplace_back(reading.measurements[leg].snr, leg);
    }
    const std::size_t middle = medianOf(strengths).second;
    pictures.singleSatellite =
        scene.sky.recording().channels[baseband.aim.legs[middle].channel].satellite;
    pictures.single = waterfallOf(reading, baseband.signals[middle]);
    pictures.sum =
        waterfallOf(reading, baseband.sum(amplitudesOf(baseband, reading.replica.samples)));
    return pictures;
}

} // namespace watchdeck::meosar
