#include "core/meosar/position_fit.h"

#include "core/base/language.h"
#include "core/meosar/cells.h"

#include <Eigen/Cholesky>

namespace watchdeck::meosar {

namespace {

/// Hertz, seconds, metres east and north, and the same a second. A model fits the first so many.
constexpr int kInPlace = 2;
constexpr int kAtRest = 4;
constexpr int kMoving = 6;
using Column = Eigen::Matrix<double, kMoving, 1>;
using Square = Eigen::Matrix<double, kMoving, kMoving>;

/// The unit of each, in which the derivatives are taken.
constexpr std::array<double, kMoving> kUnits{1, 1e-6, 1e3, 1e3, 1, 1};
/// 95 % of a normal distribution in two dimensions lies within this square of its deviation.
constexpr double kEllipseScale = 5.991;
/// One beacon at rest in a hundred is taken to move, and gets a wider ellipse than it needs.
constexpr double kMovingChiSquared = 9.21;
/// One in 100,000.
constexpr double kSurelyMovingChiSquared = 23;
/// Satellites, for frequencies alone to give a place and a velocity.
constexpr int kEnough = 5;
constexpr double kOutlierSigmas = 4.5;
constexpr double kWidestM = 150e3;
/// What the model itself does not hold to.
constexpr double kLeastHzSigma = 0.002;
constexpr double kLeastDelaySigmaS = 0.05e-6;

Emitter shifted(Emitter emitter, const Column& steps)
{
    const Column by = steps.cwiseProduct(Column(kUnits.data()));
    emitter.carrierHz += by[0];
    emitter.timeS += by[1];
    if (by[2] != 0 || by[3] != 0) {
        emitter.place = emitter.place.moved(by[2], by[3]);
    }
    emitter.eastMs += by[4];
    emitter.northMs += by[5];
    return emitter;
}

Solution::Residual residualOf(const Sky& sky, const Emitter& emitter, const Measurement& measured)
{
    const Track model = sky.trackOf(measured.leg.channel, emitter);
    const double delayS = measured.track.timeS - model.timeS;
    return {true, measured.track.hz - model.hz - model.hzPerS * delayS, delayS};
}

/// In deviations. With no time of arrival, the second is 0.
Eigen::Vector2d normalised(const Sky& sky, const Solution::Residual& residual,
                           const Measurement& measured)
{
    const Sky::Bias& bias = sky.biasOf(measured.leg.channel);
    const double hzSigma = std::hypot(measured.hzSigma, kLeastHzSigma, std::sqrt(bias.hzVariance));
    const double delaySigma =
        std::hypot(measured.delaySigma, kLeastDelaySigmaS, std::sqrt(bias.delayVariance));
    return {residual.hz / hzSigma, measured.delaySigma > 0 ? residual.delayS / delaySigma : 0};
}

class Fitter {
public:
    Fitter(const Sky& sky, const std::vector<Measurement>& measurements)
        : m_sky(sky)
        , m_measurements(measurements)
    {
        for (int index = 0; index < countOf(measurements); ++index) {
            if (measurements[index].isHeard) {
                m_used.push_back(index);
                m_isTimed = measurements[index].delaySigma > 0;
            }
        }
    }

    [[nodiscard]] int freedomOf(int unknowns) const
    {
        return m_isTimed ? 2 * countOf(m_used) - unknowns : countOf(m_used) - (unknowns - 1);
    }

    [[nodiscard]] Solution fit(Emitter emitter, int unknowns) const
    {
        constexpr int mostRounds = 12;
        constexpr double longestStepKm = 1000;
        Square inverse = Square::Identity();
        for (int round = 0; round < mostRounds; ++round) {
            Column gradient = Column::Zero();
            inverse = normalMatrix(emitter, unknowns, gradient).ldlt().solve(Square::Identity());
            Column step = inverse * gradient;
            const double wayKm = step.segment<2>(2).norm();
            if (!step.allFinite()) {
                break;
            }
            emitter = shifted(emitter, step * (longestStepKm / std::max(wayKm, longestStepKm)));
            if (wayKm < 0.01) {
                break;
            }
        }
        Solution solution{emitter,
                          {inverse(2, 2) * 1e6, inverse(3, 3) * 1e6, inverse(2, 3) * 1e6},
                          unknowns == kMoving};
        solution.freedom = freedomOf(unknowns);
        for (const Measurement& measured : m_measurements) {
            solution.residuals.push_back(residualOf(m_sky, emitter, measured));
            solution.residuals.back().isUsed = false;
        }
        for (const int index : m_used) {
            solution.residuals[index].isUsed = true;
            solution.chiSquared +=
                normalised(m_sky, solution.residuals[index], m_measurements[index]).squaredNorm();
        }
        return solution;
    }

    [[nodiscard]] Solution fitBest(const Emitter& start) const
    {
        Solution still = fit({start.place, start.timeS, start.carrierHz}, kAtRest);
        // So few frequencies cannot show that it is at rest, and a drift would move it by miles.
        const bool isBlind = m_isTimed && countOf(m_used) < kEnough;
        if (!isBlind && (freedomOf(kMoving) < 1 || still.chiSquared < kMovingChiSquared)) {
            return still;
        }
        Solution moving = fit(still.emitter, kMoving);
        const double gain = still.chiSquared - moving.chiSquared;
        moving.isMoving = gain > kMovingChiSquared;
        // Noise that passes for a velocity has, by that very fact, thrown the place far out.
        if (moving.isMoving && gain < kSurelyMovingChiSquared) {
            moving.allowFor(still.emitter.place, still.covariance);
        }
        return moving.isMoving || isBlind ? moving : still;
    }

    /// False if none stands out, or none can be spared.
    bool dropWorst(const Solution& solution)
    {
        const auto sigmasOf = [&](int index) {
            return normalised(m_sky, solution.residuals[index], m_measurements[index])
                .cwiseAbs()
                .maxCoeff();
        };
        const auto worst = std::ranges::max_element(m_used, {}, sigmasOf);
        // A weak channel's peak may be noise. If all are off alike, none is to blame.
        std::vector<double> all(m_used.size());
        std::ranges::transform(m_used, all.begin(), sigmasOf);
        if (countOf(m_used) <= 5 ||
            sigmasOf(*worst) < kOutlierSigmas * std::max(medianOf(all) / 1.5, 1.0)) {
            return false;
        }
        m_used.erase(worst);
        return true;
    }

    [[nodiscard]] std::string shortage() const
    {
        const int needed = m_isTimed ? 3 : 4;
        return countOf(m_used) >= needed
                   ? ""
                   : say("too few satellites for a fix: {} heard it, and {} are needed",
                         m_used.size(), needed);
    }

private:
    [[nodiscard]] Square normalMatrix(const Emitter& emitter, int unknowns, Column& gradient) const
    {
        std::array<Emitter, kMoving> beside;
        for (int unknown = 0; unknown < unknowns; ++unknown) {
            beside[unknown] = shifted(emitter, Column::Unit(unknown));
        }
        // What is not fitted, or cannot be, stays where it is.
        Square normal = Square::Identity() * 1e-12;
        for (const int index : m_used) {
            const Measurement& measured = m_measurements[index];
            const auto errorAt = [&](const Emitter& at) {
                return normalised(m_sky, residualOf(m_sky, at, measured), measured);
            };
            const Eigen::Vector2d error = errorAt(emitter);
            Eigen::Matrix<double, kMoving, 2> slopes = Eigen::Matrix<double, kMoving, 2>::Zero();
            for (int unknown = 0; unknown < unknowns; ++unknown) {
                if (unknown != 1 || m_isTimed) {
                    slopes.row(unknown) = error - errorAt(beside[unknown]);
                }
            }
            normal += slopes * slopes.transpose();
            gradient += slopes * error;
        }
        return normal;
    }

    const Sky& m_sky;
    const std::vector<Measurement>& m_measurements;
    std::vector<int> m_used;
    bool m_isTimed = false;
};

/// Widens the ellipse if the residuals are too large for chance, and refuses a hopeless one.
void judge(Solution& solution)
{
    const double freedom = std::max(solution.freedom, 1);
    const double excess = solution.chiSquared / freedom;
    // Wilson and Hilferty's form of the chi-squared distribution's 99th percentile.
    const double likely = std::pow(1 - 2 / (9 * freedom) + 2.33 * std::sqrt(2 / (9 * freedom)), 3);
    if (excess > likely) {
        // With few residuals, their size is itself little known.
        const double scale = excess * freedom * (std::pow(0.05, -2 / freedom) - 1) / kEllipseScale;
        Covariance& spread = solution.covariance;
        spread = {spread.east * scale, spread.north * scale, spread.cross * scale};
    }
    if (!solution.covariance.isUseful()) {
        solution.problem =
            excess > likely ? say("the channels fit no one place")
                            : say("the satellites that heard it lie too nearly in line for a fix");
    }
}

} // namespace

Ellipse Covariance::ellipse() const
{
    const double mean = (east + north) / 2;
    const double half = std::hypot((north - east) / 2, cross);
    const auto axis = [](double variance) {
        return std::ceil(std::sqrt(kEllipseScale * std::max(variance, 0.0)));
    };
    const double bearingDeg = std::atan2(2 * cross, north - east) / 2 / kRadiansPerDegree;
    return {axis(mean + half), axis(mean - half),
            std::round(std::fmod(bearingDeg + 180, 180) * 10) / 10};
}

bool Covariance::isUseful() const
{
    return ellipse().majorM < kWidestM;
}

void Solution::allowFor(const Place& other, const Covariance& spread)
{
    // The way to the other place then reaches at most four fifths of the way to the edge.
    const Vector way = (other.at - emitter.place.at) * (1.25 / std::sqrt(kEllipseScale));
    const double east = way.dot(emitter.place.east);
    const double north = way.dot(emitter.place.north);
    covariance.east += spread.east + east * east;
    covariance.north += spread.north + north * north;
    covariance.cross += spread.cross + east * north;
}

std::optional<Fix> Solution::fix() const
{
    if (!problem.empty()) {
        return std::nullopt;
    }
    Fix found{rounded(emitter.place.position), covariance.ellipse()};
    if (isMoving) {
        found.speedMs = std::round(std::hypot(emitter.eastMs, emitter.northMs) * 100) / 100;
        found.courseDeg = std::fmod(
            std::round(std::atan2(emitter.eastMs, emitter.northMs) / kRadiansPerDegree) + 360, 360);
    }
    return found;
}

std::array<double, 2> sigmasOff(const Sky& sky, const Emitter& emitter, const Measurement& measured)
{
    const Eigen::Vector2d sigmas = normalised(sky, residualOf(sky, emitter, measured), measured);
    return {sigmas[0], sigmas[1]};
}

Solution fitInPlace(const Sky& sky, const Emitter& start,
                    const std::vector<Measurement>& measurements)
{
    return Fitter(sky, measurements).fit(start, kInPlace);
}

Solution fitPosition(const Sky& sky, const Emitter& start,
                     const std::vector<Measurement>& measurements)
{
    Fitter fitter(sky, measurements);
    if (const std::string problem = fitter.shortage(); !problem.empty()) {
        Solution none = fitter.fit(start, kInPlace);
        none.problem = problem;
        return none;
    }
    Solution solution = fitter.fitBest(start);
    while (fitter.dropWorst(solution)) {
        solution = fitter.fitBest(start);
    }
    judge(solution);
    return solution;
}

Solution fitAnywhere(const Sky& sky, const Emitter& start,
                     const std::vector<Measurement>& measurements)
{
    constexpr double spacingM = 900e3;
    constexpr int starts = 6;
    const Fitter fitter(sky, measurements);
    if (!fitter.shortage().empty()) {
        return fitPosition(sky, start, measurements);
    }
    std::vector<std::pair<double, Emitter>> places;
    for (const Cell& cell : cellsOf(sky, start.timeS, spacingM)) {
        const Emitter there{cell.place, start.timeS, start.carrierHz};
        // Metres of error show about alike in 3 ns and in 0.15 mHz.
        Eigen::Vector2d sum = Eigen::Vector2d::Zero();
        double squares = 0;
        int count = 0;
        for (const Measurement& measured : measurements) {
            if (measured.isHeard) {
                const Solution::Residual residual = residualOf(sky, there, measured);
                const Eigen::Vector2d metres(residual.hz / 1.5e-4, residual.delayS / 3e-9);
                sum += metres;
                squares += metres.squaredNorm();
                ++count;
            }
        }
        places.emplace_back(squares - sum.squaredNorm() / count, there);
    }
    std::ranges::sort(places, {}, &std::pair<double, Emitter>::first);
    std::vector<Solution> found{fitPosition(sky, start, measurements)};
    for (int at = 0; at < std::min(starts, countOf(places)); ++at) {
        found.push_back(fitPosition(sky, places[at].second, measurements));
    }
    const auto costOf = [](const Solution& it) {
        return std::isfinite(it.chiSquared) ? it.chiSquared - 10.0 * it.freedom : INFINITY;
    };
    Solution best = std::ranges::min(found, {}, costOf);
    for (const Solution& other : found) {
        const double apartM = (other.emitter.place.at - best.emitter.place.at).norm();
        if (best.problem.empty() && costOf(other) < costOf(best) + kMovingChiSquared &&
            apartM > 3 * best.covariance.ellipse().majorM) {
            best.problem = say("two places fit the satellites that heard it");
        }
    }
    return best;
}

} // namespace watchdeck::meosar
