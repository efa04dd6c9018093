#include "core/search/planner.h"

#include <algorithm>
#include <numeric>

namespace watchdeck::search {

namespace {

/// A plan is tried on this many particles.
constexpr std::size_t kTrialParticles = 2500;
constexpr int kSeedPlaces = 12;
constexpr std::size_t kSeedsFollowed = 3;
constexpr int kMostMoves = 16;
constexpr double kShortestTrackNm = 0.5;
/// An hour more must add this part to the chance of success, or a small cloud would be gone over
/// until the fuel ran out.
constexpr double kCostOfAnHour = 0.02;

/// A pattern without its size, which follows from the time that there is.
struct Shape {
    Pattern::Kind kind = Pattern::Kind::Parallel;
    Position centre;
    double headingDeg = 0;
    double spacingNm = 1;
    double aspect = 1; ///< Along the legs, over across them.
    bool creepsToPort = false;
    double timePart = 1; ///< Of the time that there is.
};

struct Trial {
    Shape shape;
    std::optional<Sortie> sortie;
    double success = 0; ///< Less the cost of its time.
};

/// Rounded down, as a helmsman would be given it.
double hundredths(double nm)
{
    return std::max(std::floor(nm * 100 + 1e-6) / 100, Pattern::kLeastNm);
}

Pattern sized(const Shape& shape, double trackNm, double leastSpacingNm)
{
    const double heading = wrapBearing(std::round(shape.headingDeg));
    const double spacing = hundredths(std::max(shape.spacingNm, leastSpacingNm));
    const Position centre = rounded(shape.centre);
    trackNm = std::max(trackNm, 2 * spacing);
    if (shape.kind == Pattern::Kind::Square) {
        // A little more spacing uses the track that is short of another lap.
        const double lines = squareOf(centre, heading, spacing, trackNm).lengthNm / spacing;
        return squareOf(centre, heading,
                        std::max(spacing, hundredths(trackNm / (lines * (lines + 1)))), trackNm);
    }
    if (shape.kind == Pattern::Kind::Sector) {
        const double diameter = hundredths(std::min(trackNm / 4.5, 40 * spacing));
        return {shape.kind, centre, heading, diameter, diameter, spacing};
    }
    // n lines of a rectangle that is `side` long make n × side - spacing of track.
    const double lines = std::clamp(std::round(std::sqrt(trackNm / spacing / shape.aspect)), 1.0,
                                    Pattern::kMaxLegs / 2.0);
    const double side = std::max(hundredths((trackNm + spacing) / lines), 2 * spacing);
    const double across = lines * spacing;
    return {side >= across ? Pattern::Kind::Parallel : Pattern::Kind::Creeping,
            centre,
            heading,
            std::max(side, across),
            std::min(side, across),
            spacing,
            shape.creepsToPort};
}

/// The best that one unit can do, given what the others leave.
class Placer {
public:
    Placer(const Cloud& cloud, std::vector<float> weights, const Searcher& searcher,
           const std::atomic<bool>* cancelled)
        : m_cloud(cloud)
        , m_weights(std::move(weights))
        , m_searcher(searcher)
        , m_cancelled(cancelled)
    {
    }

    [[nodiscard]] Trial best(const Trial& earlier) const
    {
        const Position rough = spreadOf(m_cloud, m_weights, m_searcher.setsOut).mean;
        const Time arrives = m_searcher.arrivalAt(rough);
        const Duration stay = std::max<Duration>(endOfSearch(rough, arrives) - arrives, 10min);
        const Time middle = arrives + stay / 2;
        const Spread spread = spreadOf(m_cloud, m_weights, middle);
        std::vector<Trial> trials =
            earlier.sortie ? std::vector{attempt(earlier.shape)} : seeds(spread, arrives, stay);
        std::ranges::stable_sort(trials, std::greater(), &Trial::success);
        trials.resize(std::min(trials.size(), kSeedsFollowed));
        for (Trial& trial : trials) {
            trial = improved(trial, std::max(spread.minorM + spread.majorM, 200.0) / 4);
        }
        return *std::ranges::max_element(trials, {}, &Trial::success);
    }

private:
    [[nodiscard]] Time endOfSearch(Position place, Time commences) const
    {
        return std::min(
            {m_searcher.departureFrom(place), commences + m_searcher.longestSearch, m_cloud.end()});
    }

    /// The pattern's ends decide the time that there is, and that its size, so it takes a few
    /// rounds to find one that fits.
    [[nodiscard]] std::optional<Sortie> fitted(const Shape& shape) const
    {
        const double knots = m_searcher.searchKn * kSearchingPart;
        const Time arrives = m_searcher.arrivalAt(shape.centre);
        double trackNm =
            toHours(endOfSearch(shape.centre, arrives) - arrives) * knots * shape.timePart;
        for (int round = 0; round < 5 && trackNm > kShortestTrackNm; ++round) {
            const Pattern pattern = sized(shape, trackNm, m_searcher.leastSpacingNm());
            if (!validate(pattern)) {
                break;
            }
            const std::vector<Offset> points = pattern.offsets();
            const Time commences = std::chrono::ceil<std::chrono::seconds>(
                m_searcher.arrivalAt(moved(pattern.centre, points.front() * kMetresPerNm)));
            const Position last = moved(pattern.centre, points.back() * kMetresPerNm);
            const double roomNm = toHours(endOfSearch(last, commences) - commences) * knots;
            if (pattern.trackNm() <= roomNm + 1e-6) {
                return Sortie{pattern, commences};
            }
            trackNm = std::min(trackNm, roomNm) * 0.995;
        }
        return std::nullopt;
    }

    [[nodiscard]] Trial attempt(const Shape& shape) const
    {
        Trial trial{shape};
        if (m_cancelled == nullptr || !*m_cancelled) {
            trial.sortie = fitted(shape);
        }
        if (const auto& sortie = trial.sortie) {
            std::vector<float> left = m_weights;
            trial.success =
                discount(m_cloud,
                         {m_searcher.sweepWidthNm,
                          sailed(sortie->pattern, sortie->commences, m_searcher.searchKn)},
                         left);
            // One that begins in its middle finds sooner, which is worth about an hour.
            const double hours = sortie->pattern.trackNm() / m_searcher.searchKn / kSearchingPart;
            trial.success *= std::exp(-kCostOfAnHour *
                                      (shape.kind < Pattern::Kind::Parallel ? hours - 1 : hours));
        }
        return trial;
    }

    [[nodiscard]] std::vector<Trial> seeds(const Spread& spread, Time arrives, Duration stay) const
    {
        const double trackNm = toHours(stay) * m_searcher.searchKn * kSearchingPart;
        const double cloudNm2 = 9 * spread.majorM * spread.minorM / kMetresPerNm / kMetresPerNm;
        const double aspect = std::clamp(spread.majorM / std::max(spread.minorM, 1.0), 1.0, 50.0);
        const double width = m_searcher.sweepWidthNm;
        const double driftDeg =
            rangeBearing(spreadOf(m_cloud, m_weights, arrives).mean, spread.mean).bearingDeg;
        std::vector<Trial> trials;
        const double even =
            std::max(std::min(2 * width, cloudNm2 / trackNm), m_searcher.leastSpacingNm());
        const double enough = std::min(1.0, (2 * cloudNm2 / even + 7 * even) / trackNm);
        trials.push_back(attempt(
            {Pattern::Kind::Square,
             spreadOf(m_cloud, m_weights, arrives + fromHours(toHours(stay) * enough / 2)).mean,
             driftDeg, even, 1, false, enough}));
        for (const double spacing : {even, std::max(width, cloudNm2 / trackNm / 2)}) {
            for (const auto kind : {Pattern::Kind::Square, Pattern::Kind::Sector}) {
                trials.push_back(attempt({kind, spread.mean, driftDeg, spacing}));
            }
            for (int turn = 0; turn < 8; ++turn) {
                trials.push_back(
                    attempt({Pattern::Kind::Parallel, spread.mean, spread.bearingDeg + 90 * turn,
                             spacing, turn % 2 == 0 ? aspect : 1 / aspect, turn >= 4}));
            }
        }
        // The mean of two lobes is where the casualty is not, so places are drawn from the cloud.
        const Cloud few = m_cloud.sample(m_weights, kSeedPlaces);
        for (int turn = 0; const Particle particle : few.at(arrives + stay / 2)) {
            if (!std::isnan(particle.x)) {
                trials.push_back(
                    attempt({Pattern::Kind::Parallel, few.positionOf(particle),
                             driftDeg + 90 + 180 * (turn % 2), even, 1, turn % 2 == 0}));
            }
            ++turn;
        }
        return trials;
    }

    /// Tries a step each way in each parameter, and halves the steps when none helps.
    [[nodiscard]] Trial improved(Trial trial, double stepM) const
    {
        double scale = 1;
        for (int move = 0; move < kMostMoves && scale > 0.1; ++move) {
            const double before = trial.success;
            for (int way = 0; way < 12; ++way) {
                const double step = way % 2 == 0 ? scale : -scale;
                Shape shape = trial.shape;
                if (way < 4) {
                    shape.centre = travel(shape.centre, way < 2 ? 0 : 90, step * stepM);
                } else if (way < 6) {
                    shape.spacingNm *= std::pow(1.5, step);
                } else if (way < 8) {
                    shape.aspect *= std::pow(2.0, step);
                } else if (way < 10) {
                    shape.timePart = std::min(1.0, shape.timePart * std::pow(1.6, step));
                } else {
                    shape.headingDeg += 25 * step;
                }
                if (Trial next = attempt(shape); next.success > trial.success) {
                    trial = std::move(next);
                    way |= 1; // The step back is known to be worse.
                }
            }
            scale /= trial.success > before * 1.002 ? 1 : 2;
        }
        return trial;
    }

    const Cloud& m_cloud;
    std::vector<float> m_weights;
    const Searcher& m_searcher;
    const std::atomic<bool>* m_cancelled;
};

} // namespace

Time Searcher::arrivalAt(Position place) const
{
    return setsOut + fromSeconds(rangeBearing(position, place).rangeM / (transitKn * kMsPerKnot));
}

double Searcher::leastSpacingNm() const
{
    return std::max({0.1, searchKn / 360, sweepWidthNm / 3});
}

Time Searcher::departureFrom(Position place) const
{
    return doneBy -
           fromSeconds(home ? rangeBearing(place, *home).rangeM / (transitKn * kMsPerKnot) : 0);
}

std::vector<std::optional<Sortie>> plan(const Cloud& cloud, std::span<const float> weights,
                                        std::span<const Searcher> searchers,
                                        const std::atomic<bool>* cancelled)
{
    const Cloud few = cloud.sample(weights, kTrialParticles);
    std::vector<std::size_t> order(searchers.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) {
        return searchers[index].sweepWidthNm * searchers[index].searchKn;
    });
    std::vector<Trial> trials(searchers.size());
    // The strongest chooses first. Then each adjusts to all the others.
    for (int round = 0; round < (searchers.size() > 1 ? 2 : 1); ++round) {
        for (const std::size_t index : order) {
            std::vector<float> left = evenWeights(few);
            for (std::size_t other = 0; other < trials.size(); ++other) {
                if (const auto& sortie = trials[other].sortie; sortie && other != index) {
                    discount(
                        few,
                        {searchers[other].sweepWidthNm,
                         sailed(sortie->pattern, sortie->commences, searchers[other].searchKn)},
                        left);
                }
            }
            trials[index] = Placer(few, left, searchers[index], cancelled).best(trials[index]);
        }
    }
    std::vector<std::optional<Sortie>> sorties(trials.size());
    std::ranges::transform(trials, sorties.begin(), [](const Trial& trial) {
        return trial.success > 0 ? trial.sortie : std::nullopt;
    });
    return sorties;
}

} // namespace watchdeck::search
