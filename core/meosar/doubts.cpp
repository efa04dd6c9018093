#include "core/meosar/doubts.h"
#include "core/base/language.h"

#include <Eigen/Cholesky>

namespace watchdeck::meosar {

namespace {

/// Hertz, microseconds, and the beacon's kilometres east and north; then the station's east, north
/// and up; then the seconds by which the samples are later than the states take them to be.
constexpr int kUnknowns = 8;
constexpr int kOfBeacon = 4;
constexpr int kOfClock = 7;
using Column = Eigen::Matrix<double, kUnknowns, 1>;
using Square = Eigen::Matrix<double, kUnknowns, kUnknowns>;

/// Three needless unknowns take this much off chi-squared once in 10,000 times.
constexpr double kPlainlyBetter = 21;
/// What each unknown must earn, against another explanation's.
constexpr double kCostOfUnknown = 3;
/// What a channel that was left out counts for.
constexpr double kCostOfOutlier = 20;
/// The residuals are three times what noise explains.
constexpr double kGrossExcess = 9;
constexpr double kPlainSnr = 16;

/// A beacon at rest, fitted together with one fault of the description.
class Suspect {
public:
    enum class Fault { Station, Clock };

    Suspect(const Sky& sky, const std::vector<Measurement>& measurements, const Emitter& start,
            Fault fault)
        : m_sky(sky)
        , m_start{start.place, start.timeS, start.carrierHz}
        , m_fault(fault)
    {
        std::ranges::copy_if(measurements, std::back_inserter(m_heard), &Measurement::isHeard);
        fit();
    }

    [[nodiscard]] double cost() const
    {
        const double cost = m_chiSquared + kCostOfUnknown * unknowns();
        return std::isfinite(cost) ? cost : HUGE_VAL;
    }

    /// It leaves little but noise, or a tenth of the misfit, and had measurements enough to fail.
    [[nodiscard]] bool explains(double chiSquared) const
    {
        return freedom() > 0 && m_chiSquared < chiSquared - kPlainlyBetter &&
               m_chiSquared < std::max(2.0 * freedom() + 10, chiSquared / 10);
    }

    [[nodiscard]] Place place() const { return emitterAt(m_best).place; }

    /// Widened by the misfit that is left.
    [[nodiscard]] Covariance covariance() const
    {
        const double excess = std::max(m_chiSquared / freedom(), 1.0);
        return {m_covariance.east * excess, m_covariance.north * excess,
                m_covariance.cross * excess};
    }

    [[nodiscard]] Doubt doubt() const
    {
        if (m_fault == Fault::Station) {
            return {say(R"(the station's position, "core:geolocation", seems to be wrong)"),
                    say("the channels agree if it is moved by about {:.1f} km",
                        m_best.segment<3>(kOfBeacon).norm())};
        }
        return {
            say("samples seem to have been dropped, or the times of the states are wrong"),
            m_best[kOfClock] > 0
                ? say("the channels agree if the burst came about {:.1f} s later", m_best[kOfClock])
                : say("the channels agree if the burst came about {:.1f} s earlier",
                      std::abs(m_best[kOfClock]))};
    }

private:
    [[nodiscard]] int unknowns() const { return kOfBeacon + (m_fault == Fault::Station ? 3 : 1); }

    [[nodiscard]] int freedom() const
    {
        const bool isTimed = m_heard.front().delaySigma > 0;
        return (isTimed ? 2 * countOf(m_heard) : countOf(m_heard) + 1) - unknowns();
    }

    [[nodiscard]] Emitter emitterAt(const Column& point) const
    {
        return {m_start.place.moved(point[2] * 1e3, point[3] * 1e3),
                m_start.timeS + point[1] * 1e-6 + point[kOfClock], m_start.carrierHz + point[0]};
    }

    [[nodiscard]] Eigen::VectorXd errorsAt(const Column& point) const
    {
        const Place& station = m_sky.station();
        const Sky sky = m_sky.withStationMoved(
            (station.east * point[4] + station.north * point[5] + station.up * point[6]) * 1e3);
        const Emitter emitter = emitterAt(point);
        Eigen::VectorXd errors(2 * m_heard.size());
        for (Eigen::Index at = 0; Measurement measured : m_heard) {
            measured.track.timeS += point[kOfClock];
            for (const double sigmas : sigmasOff(sky, emitter, measured)) {
                errors[at++] = sigmas;
            }
        }
        return errors;
    }

    void fit()
    {
        constexpr int mostRounds = 20;
        constexpr double longestStepKm = 1000;
        constexpr double nudge = 0.1;
        for (int round = 0; round < mostRounds; ++round) {
            const Eigen::VectorXd errors = errorsAt(m_best);
            Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(errors.size(), kUnknowns);
            for (int unknown = 0; unknown < kUnknowns; ++unknown) {
                if (unknown < kOfBeacon || (unknown == kOfClock) == (m_fault == Fault::Clock)) {
                    slopes.col(unknown) =
                        (errors - errorsAt(m_best + Column::Unit(unknown) * nudge)) / nudge;
                }
            }
            const Square normal =
                slopes.transpose().lazyProduct(slopes) + Square::Identity() * 1e-9;
            const Square inverse = normal.ldlt().solve(Square::Identity());
            const Column step = inverse * slopes.transpose().lazyProduct(errors).eval();
            const double wayKm = step.tail<kUnknowns - 2>().norm();
            m_chiSquared = errors.squaredNorm();
            m_covariance = {inverse(2, 2) * 1e6, inverse(3, 3) * 1e6, inverse(2, 3) * 1e6};
            if (!step.allFinite() || wayKm < 0.001) {
                break;
            }
            m_best += step * (longestStepKm / std::max(wayKm, longestStepKm));
        }
    }

    const Sky& m_sky;
    Emitter m_start;
    Fault m_fault;
    std::vector<Measurement> m_heard;
    Column m_best = Column::Zero();
    Covariance m_covariance;
    double m_chiSquared = HUGE_VAL;
};

int countHeard(const std::vector<Measurement>& measurements)
{
    return static_cast<int>(std::ranges::count_if(measurements, &Measurement::isHeard));
}

/// The ellipse then holds the beacon whether the description is at fault or not.
void blameDescription(const Sky& sky, const std::vector<Measurement>& measurements,
                      Solution& solution)
{
    const int heard = countHeard(measurements);
    const auto used = std::ranges::count_if(solution.residuals, &Solution::Residual::isUsed);
    // A velocity must be earned too: it takes up much of any fault.
    const double chiSquared = solution.chiSquared +
                              kCostOfOutlier * static_cast<double>(heard - used) +
                              (solution.isMoving ? 3 * kCostOfUnknown : 0);
    if (heard < 4 || chiSquared < kPlainlyBetter + solution.freedom / 2.0) {
        return;
    }
    const Suspect station(sky, measurements, solution.emitter, Suspect::Fault::Station);
    const Suspect clock(sky, measurements, solution.emitter, Suspect::Fault::Clock);
    const Suspect& likelier = clock.cost() < station.cost() ? clock : station;
    if (likelier.explains(chiSquared)) {
        solution.doubt = likelier.doubt();
        solution.isMoving = false;
        solution.allowFor(likelier.place(), likelier.covariance());
        if (!solution.problem.empty() || !solution.covariance.isUseful()) {
            solution.problem = solution.doubt.cause;
        }
    }
}

/// Three or four satellites fit some place whatever is wrong. The others must not contradict it.
void refuseIfContradicted(const Sky& sky, const std::vector<Measurement>& measurements,
                          Solution& solution)
{
    const Emitter& found = solution.emitter;
    const int inView = countOf(sky.visibleFrom(found.place, found.timeS));
    const int clearly = countClear(measurements);
    if (solution.problem.empty() && clearly < 5 && inView - countHeard(measurements) > 1) {
        solution.problem =
            say("only {} of the {} satellites in view of that place heard it", clearly, inView);
        solution.doubt = {say("a burst fits no place"), translated(kWhatToCheck)};
    }
}

} // namespace

int countClear(const std::vector<Measurement>& measurements)
{
    double most = -HUGE_VAL;
    for (const Measurement& it : measurements) {
        most = std::max(most, it.cn0DbHz);
    }
    return static_cast<int>(std::ranges::count_if(
        measurements, [&](const Measurement& it) { return it.isHeard && it.cn0DbHz > most - 12; }));
}

bool isStray(const Reading& reading)
{
    std::vector<double> strengths(reading.measurements.size());
    std::ranges::transform(reading.measurements, strengths.begin(), &Measurement::snr);
    std::ranges::sort(strengths, std::greater());
    const Solution& solution = reading.solution;
    const bool fitsWell = solution.problem.empty() && !solution.isMoving &&
                          countClear(reading.measurements) >= 6 &&
                          solution.chiSquared < 3.0 * solution.freedom;
    return strengths.size() >= 3 && !fitsWell && strengths.front() > kPlainSnr &&
           strengths[strengths.size() * 2 / 3] < strengths[strengths.size() / 8] / 10;
}

void raiseDoubts(const Sky& sky, const std::vector<Measurement>& measurements, Solution& solution)
{
    const int heard = countHeard(measurements);
    const auto unsteady = std::ranges::count_if(
        measurements, [](const Measurement& it) { return it.isHeard && it.isUnsteady; });
    if (2 * unsteady > heard && solution.problem.empty()) {
        solution.doubt = {say("the phase of a burst jumps, which widens its ellipse"),
                          say("samples may have been dropped in it, or another may overlap it")};
    } else if (heard >= 3 && solution.chiSquared > kGrossExcess * (solution.freedom + 2)) {
        solution.doubt = {say("the channels disagree by far more than their noise"),
                          say("calibrate them, or {}", translated(kWhatToCheck))};
    }
    blameDescription(sky, measurements, solution);
    refuseIfContradicted(sky, measurements, solution);
}

} // namespace watchdeck::meosar
