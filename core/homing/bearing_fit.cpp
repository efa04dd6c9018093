#include "core/homing/bearing_fit.h"

#include "core/homing/plane.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace watchdeck::homing {
namespace {

using std::numbers::pi;
using Point = Eigen::Vector2d;

// The unknowns: the place now, the drift, the lasting error of the beacon's own receiver, and the
// error of each compass.
constexpr int kPlace = 0;
constexpr int kDrift = 2;
constexpr int kClaimBias = 4;
constexpr int kCompass = 6;
constexpr int kUnknowns = kCompass + kMaxSources;
using Vector = Eigen::Matrix<double, kUnknowns, 1>;
using Matrix = Eigen::Matrix<double, kUnknowns, kUnknowns>;

constexpr double kSearcherErrorM = 3;
/// The share of the drift's spread by which a beacon strays from a steady course.
constexpr double kWander = 0.1;
constexpr double kUsualWildShare = 0.1;
/// Over which a wrong own position is spread.
constexpr double kWildAreaM2 = 1e7;
constexpr double kLeastCrossingDeg = 15;
constexpr double kLeastBaselineM = 10;
constexpr double kFarthestM = 200e3;

struct Line {
    Point from;
    double seconds; ///< From now, so not above 0.
    double bearing;
    double variance;
    int source;
    bool isTyped;
};

struct Spot {
    Point at;
    double seconds;
    double variance;
};

struct Trial {
    Vector unknowns;
    double scale = 1; ///< Of every bearing's stated error.
    double wildShare = kUsualWildShare;

    // Set by Problem::weigh().
    double score = 0; ///< The logarithm of the probability.
    Vector gradient{};
    Matrix weight{};    ///< For the step.
    Matrix curvature{}; ///< Less than the weight, by the doubt over which clues are wild.
    std::vector<double> trust{};
    double squares = 0;
    double claimTrust = 0;
};

class Problem {
public:
    Problem(const Clues& clues, const Beliefs& beliefs, Time now);

    [[nodiscard]] std::optional<Fix> solve() const;

private:
    [[nodiscard]] std::vector<Trial> starts() const;
    void weigh(Trial& trial) const;
    void weighLines(Trial& trial) const;
    void weighSpots(Trial& trial) const;
    void climb(Trial& trial) const;
    [[nodiscard]] bool givesRange(const Trial& trial, double majorM) const;
    [[nodiscard]] double scoreIfFarAway(const Trial& trial) const;

    Position m_origin;
    std::vector<Line> m_lines;
    std::vector<Spot> m_spots;
    Vector m_expected = Vector::Zero();
    Vector m_certainty; ///< One over the variance of each unknown, before any clue.
    double m_wanderMs;
};

double squared(double value)
{
    return value * value;
}

Point placeAt(const Trial& trial, double seconds)
{
    return trial.unknowns.segment<2>(kPlace) + seconds * trial.unknowns.segment<2>(kDrift);
}

Problem::Problem(const Clues& clues, const Beliefs& beliefs, Time now)
    : m_origin(clues.sights.empty() ? clues.claims.back().position : clues.sights.back().from)
    , m_wanderMs(kWander * beliefs.driftSpreadMs)
{
    const auto pointOf = [&](Position position) {
        const Offset offset = localOffset(m_origin, position);
        return Point(offset.east, offset.north);
    };
    std::vector<std::string_view> sources;
    for (const Sight& sight : clues.sights) {
        const auto source = std::ranges::find(sources, sight.source) - sources.begin();
        if (source == std::ssize(sources)) {
            sources.emplace_back(sight.source);
        }
        m_lines.push_back({pointOf(sight.from), toSeconds(sight.time - now),
                           sight.bearingDeg * kRadiansPerDegree,
                           squared(sight.errorDeg * kRadiansPerDegree),
                           std::min(static_cast<int>(source), kMaxSources - 1), sight.isTyped});
    }
    // Two thirds of a receiver's variance last for minutes, and do not average out.
    double lasting = 1;
    for (const Claim& claim : clues.claims) {
        m_spots.push_back(
            {pointOf(claim.position), toSeconds(claim.time - now), squared(claim.errorM) / 3});
        lasting = squared(claim.errorM) * 2 / 3;
    }
    m_expected.segment<2>(kDrift) << beliefs.driftMs.east, beliefs.driftMs.north;
    m_certainty.setConstant(1 /
                            squared(std::max(beliefs.compassErrorDeg, 1e-3) * kRadiansPerDegree));
    m_certainty.segment<2>(kPlace).setConstant(1 / squared(kFarthestM));
    m_certainty.segment<2>(kDrift).setConstant(1 / squared(std::max(beliefs.driftSpreadMs, 1e-5)));
    m_certainty.segment<2>(kClaimBias).setConstant(1 / lasting);
}

void Problem::weigh(Trial& trial) const
{
    const Vector off = m_expected - trial.unknowns;
    trial.gradient = m_certainty.cwiseProduct(off);
    trial.score = -off.dot(trial.gradient) / 2;
    trial.weight = m_certainty.asDiagonal();
    trial.curvature = trial.weight;
    weighLines(trial);
    weighSpots(trial);
}

void Problem::weighLines(Trial& trial) const
{
    trial.trust.clear();
    trial.squares = 0;
    for (const Line& line : m_lines) {
        const Point to = placeAt(trial, line.seconds) - line.from;
        const double rangeSquared = std::max(to.squaredNorm(), 1.0);
        const double variance =
            line.variance * squared(trial.scale) +
            (squared(kSearcherErrorM) + squared(m_wanderMs * line.seconds)) / rangeSquared;
        const double error = wrapAngle(line.bearing - trial.unknowns(kCompass + line.source) -
                                       std::atan2(to.x(), to.y()));
        const double square = squared(error) / variance;
        const double sound =
            (1 - trial.wildShare) * std::exp(-square / 2) / std::sqrt(2 * pi * variance);
        const double either = sound + trial.wildShare / (2 * pi);
        const double trust = sound / either;
        trial.score += std::log(either);
        trial.trust.push_back(trust);
        trial.squares += trust * square;

        const Point across = Point(to.y(), -to.x()) / rangeSquared;
        const std::array<std::pair<int, double>, 5> slopes{{{kPlace, across.x()},
                                                            {kPlace + 1, across.y()},
                                                            {kDrift, across.x() * line.seconds},
                                                            {kDrift + 1, across.y() * line.seconds},
                                                            {kCompass + line.source, 1}}};
        for (const auto& [row, first] : slopes) {
            trial.gradient(row) += trust * error * first / variance;
            for (const auto& [column, second] : slopes) {
                const double weight = trust * first * second / variance;
                trial.weight(row, column) += weight;
                trial.curvature(row, column) += weight * (1 - (1 - trust) * square);
            }
        }
    }
}

void Problem::weighSpots(Trial& trial) const
{
    trial.claimTrust = 0;
    for (const Spot& spot : m_spots) {
        const Point error =
            spot.at - placeAt(trial, spot.seconds) - trial.unknowns.segment<2>(kClaimBias);
        const double variance =
            spot.variance * squared(trial.scale) + squared(m_wanderMs * spot.seconds);
        const double sound = (1 - kUsualWildShare) * std::exp(-error.squaredNorm() / variance / 2) /
                             (2 * pi * variance);
        const double either = sound + kUsualWildShare / kWildAreaM2;
        const double trust = sound / either;
        trial.score += std::log(either * kWildAreaM2);
        trial.claimTrust += trust;
        for (int axis = 0; axis < 2; ++axis) {
            Vector slope = Vector::Zero();
            slope(kPlace + axis) = slope(kClaimBias + axis) = 1;
            slope(kDrift + axis) = spot.seconds;
            trial.gradient += trust * error(axis) / variance * slope;
            const Matrix weight = trust / variance * slope * slope.transpose();
            trial.weight += weight;
            trial.curvature += weight;
        }
    }
}

std::vector<Trial> Problem::starts() const
{
    constexpr std::size_t kPairs = 36;
    constexpr std::size_t kKept = 3;
    std::vector<Trial> trials;
    const auto add = [&](const Point& place, double seconds) {
        Trial trial{.unknowns = m_expected, .scale = 2};
        trial.unknowns.segment<2>(kPlace) = place - seconds * m_expected.segment<2>(kDrift);
        weigh(trial);
        trials.push_back(std::move(trial));
    };
    const std::size_t count = m_lines.size();
    for (std::size_t pair = 0; pair < std::min(kPairs, count * 3); ++pair) {
        const std::size_t index = count < kPairs ? pair % count : pair * count / kPairs;
        const Line& first = m_lines[index];
        const Line& second = m_lines[(index + 1 + count / (2 + pair % 4 * 2)) % count];
        const Point apart = second.from - first.from;
        const double range =
            (apart.x() * std::cos(second.bearing) - apart.y() * std::sin(second.bearing)) /
            std::sin(first.bearing - second.bearing);
        if (range > 1 && range < kFarthestM) {
            add(first.from + range * Point(std::sin(first.bearing), std::cos(first.bearing)),
                first.seconds);
        }
    }
    std::ranges::stable_sort(trials, std::greater(), &Trial::score);
    trials.resize(std::min(trials.size(), kKept), Trial{.unknowns = m_expected});
    if (!m_spots.empty()) {
        const Spot& last = m_spots.back();
        add(last.at, last.seconds);
        // It may be drifting faster than was expected.
        if (const Spot& first = m_spots[m_spots.size() / 3]; first.seconds < last.seconds) {
            Trial trial = trials.back();
            const Point drift = (last.at - first.at) / (last.seconds - first.seconds);
            trial.unknowns.segment<2>(kDrift) = drift;
            trial.unknowns.segment<2>(kPlace) = last.at - last.seconds * drift;
            trials.push_back(std::move(trial));
        }
    }
    return trials;
}

/// Expectation and maximisation, starting with errors that are taken to be larger than they are.
void Problem::climb(Trial& trial) const
{
    constexpr int kMostSteps = 30;
    constexpr int kLooseSteps = 4;
    /// The stated errors and the usual wild share count as so many bearings.
    constexpr double kPriorCount = 10;
    trial.scale = 3;
    for (int step = 0; step < kMostSteps; ++step) {
        weigh(trial);
        const Vector move = trial.weight.ldlt().solve(trial.gradient);
        const double size = move.dot(trial.gradient);
        if (step > kLooseSteps + 1 && size < 1e-3) {
            break;
        }
        // The slopes hold only while the range changes little.
        const double range = m_lines.empty()
                                 ? kFarthestM
                                 : (placeAt(trial, 0) - m_lines[m_lines.size() / 2].from).norm();
        trial.unknowns += move * std::min(1.0, (range / 2 + 10) / (move.head<2>().norm() + 1e-9));
        double sound = 0;
        for (const double trust : trial.trust) {
            sound += trust;
        }
        const auto count = static_cast<double>(m_lines.size());
        trial.wildShare =
            std::min((count - sound + kUsualWildShare * kPriorCount) / (count + kPriorCount), 0.6);
        const double found =
            std::sqrt((trial.squares * squared(trial.scale) + kPriorCount) / (sound + kPriorCount));
        trial.scale = step < kLooseSteps ? 2.5 - step * 0.5 : std::clamp(found, 1.0, 4.0);
    }
    weigh(trial);
}

/// Then all bearings are one.
double Problem::scoreIfFarAway(const Trial& trial) const
{
    Point sum = Point::Zero();
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        const double bearing = m_lines[index].bearing;
        sum += trial.trust[index] * Point(std::sin(bearing), std::cos(bearing));
    }
    Trial far = trial;
    far.unknowns = m_expected;
    far.unknowns.segment<2>(kPlace) = sum.normalized() * kFarthestM * 10;
    far.score = 0;
    weighLines(far);
    return far.score;
}

bool Problem::givesRange(const Trial& trial, double majorM) const
{
    std::vector<Point> sightLines;
    std::vector<double> ranges;
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        if (trial.trust[index] > 0.5) {
            sightLines.emplace_back(placeAt(trial, m_lines[index].seconds) - m_lines[index].from);
            ranges.push_back(sightLines.back().norm());
        }
    }
    // Two wild bearings and one sound one do now and then meet in a point.
    const bool isTyped = std::ranges::any_of(m_lines, &Line::isTyped);
    if (sightLines.size() < (isTyped ? 2 : 4) || sightLines.size() * 5 < m_lines.size() * 2) {
        return false;
    }
    double crossing = 0;
    double baseline = 0;
    for (const Point& each : sightLines) {
        for (const Point& end : {sightLines.front(), sightLines.back()}) {
            crossing = std::max(crossing, std::abs(each.x() * end.y() - each.y() * end.x()) /
                                              (each.norm() * end.norm() + 1e-9));
        }
    }
    for (const Line& line : m_lines) {
        baseline = std::max(baseline, line.from.norm());
    }
    std::ranges::sort(ranges);
    // Any one wild bearing crosses the others somewhere, and gains up to about 7 by that.
    const double leastGain = isTyped ? 2 : 8;
    return crossing >= std::sin(kLeastCrossingDeg * kRadiansPerDegree) &&
           baseline >= kLeastBaselineM && majorM <= 0.7 * ranges[ranges.size() / 2] &&
           trial.score >= scoreIfFarAway(trial) + leastGain;
}

std::optional<Fix> Problem::solve() const
{
    std::vector<Trial> trials = starts();
    for (Trial& trial : trials) {
        climb(trial);
    }
    std::erase_if(trials, [](const Trial& trial) { return !std::isfinite(trial.score); });
    std::ranges::stable_sort(trials, std::greater(), &Trial::score);
    for (const Trial& trial : trials) {
        const bool hasClaim = trial.claimTrust > 0.5;
        // Only the beacon's own position may stand in for a best fit that gives no range.
        if (&trial != &trials.front() && !hasClaim) {
            continue;
        }
        Eigen::LDLT<Matrix> factors(trial.curvature);
        if (factors.vectorD().minCoeff() <= 0) {
            factors.compute(trial.weight);
        }
        const Matrix covariance = factors.solve(Matrix::Identity());
        const auto sound = static_cast<int>(
            std::ranges::count_if(trial.trust, [](double trust) { return trust > 0.5; }));
        Fix fix{.ellipse = ellipseOf(covariance(0, 0), covariance(1, 1), covariance(0, 1)),

                .bearings = sound,
                .rejected = static_cast<int>(m_lines.size()) - sound};
        if (hasClaim) {
            fix.basis = sound == 0 ? Fix::Basis::Position : Fix::Basis::BearingsAndPosition;
        }
        fix.doubtsPosition = !m_spots.empty() && (!hasClaim || fix.rejected > sound + 4);
        if (hasClaim || givesRange(trial, fix.ellipse.majorM)) {
            // Bearings measure one over the range, so the range itself has a long far tail.
            if (!hasClaim) {
                const double rangeSquared =
                    (placeAt(trial, 0) - m_lines[m_lines.size() / 2].from).squaredNorm();
                const double widening =
                    1 + std::min(9 * (covariance(0, 0) + covariance(1, 1)) / rangeSquared, 1.0);
                fix.ellipse = ellipseOf(widening * covariance(0, 0), widening * covariance(1, 1),
                                        widening * covariance(0, 1));
            }
            fix.position = rounded(positionAt(m_origin, {trial.unknowns(0), trial.unknowns(1)}));
            return fix;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Fix> fitBearings(const Clues& clues, const Beliefs& beliefs, Time now)
{
    if (clues.sights.size() < 2 && clues.claims.empty()) {
        return std::nullopt;
    }
    return Problem(clues, beliefs, now).solve();
}

} // namespace watchdeck::homing
