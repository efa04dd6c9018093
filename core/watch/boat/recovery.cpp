#include "core/watch/boat/recovery.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr double kStepDeg = 5;
constexpr double kAheadDeg = 15;
constexpr double kAsternDeg = 160;
/// The helm is shifted at 60 degrees, and the swing carries on to about this.
constexpr double kWilliamsonSwingDeg = 90;
constexpr double kWilliamsonRadii = 4;

/// Draws a track, a short step at a time.
class Helm {
public:
    Helm(Position from, double headingDeg, double radiusM)
        : m_headingDeg(headingDeg)
        , m_stepM(radiusM * kStepDeg * kRadiansPerDegree)
        , m_path{from}
    {
    }

    /// Positive to starboard.
    [[nodiscard]] double offBow(Position target) const
    {
        return wrapLongitude(rangeBearing(m_path.back(), target).bearingDeg - m_headingDeg);
    }

    /// `side` is 1 for starboard, -1 for port and 0 for straight on.
    void steer(int side, double degrees)
    {
        for (int step = 0; step < std::lround(degrees / kStepDeg); ++step) {
            m_path.push_back(travel(m_path.back(), m_headingDeg + side * kStepDeg / 2, m_stepM));
            m_headingDeg += side * kStepDeg;
        }
    }

    [[nodiscard]] bool encircles(Position target, int side, double radiusM) const
    {
        const Position centre = travel(m_path.back(), m_headingDeg + side * 90, radiusM);
        return localDistanceM(centre, target) < radiusM * 1.05;
    }

    void turnFor(Position target, int side)
    {
        for (int step = 0; step * kStepDeg < 360 && std::abs(offBow(target)) > kStepDeg; ++step) {
            steer(side, kStepDeg);
        }
    }

    [[nodiscard]] std::vector<Position> take() { return std::move(m_path); }

private:
    double m_headingDeg;
    double m_stepM;
    std::vector<Position> m_path;
};

} // namespace

RecoveryTurn planRecovery(Position own, double headingDeg, Position casualty, double radiusM)
{
    using Kind = RecoveryTurn::Kind;
    Helm helm(own, headingDeg, radiusM);
    const double offBow = helm.offBow(casualty);
    RecoveryTurn turn{Kind::Single, offBow >= 0 || offBow < -179};
    const int side = turn.toStarboard ? 1 : -1;
    if (std::abs(offBow) <= kAheadDeg) {
        turn.kind = Kind::Ahead;
    } else if (std::abs(offBow) >= kAsternDeg &&
               localDistanceM(own, casualty) > kWilliamsonRadii * radiusM) {
        turn.kind = Kind::Williamson;
        helm.steer(side, kWilliamsonSwingDeg);
        helm.steer(-side, 180);
        helm.turnFor(casualty, -side);
    } else {
        while (helm.encircles(casualty, side, radiusM)) {
            turn.kind = std::abs(offBow) < kAsternDeg ? Kind::StandOn : turn.kind;
            helm.steer(0, kStepDeg);
        }
        helm.turnFor(casualty, side);
    }
    turn.path = helm.take();
    turn.finalCourseDeg = rangeBearing(turn.path.back(), casualty).bearingDeg;
    turn.path.push_back(casualty);
    return turn;
}

bool RecoveryTurn::holds(Position own, Position casualty, double radiusM) const
{
    // The last leg is straight, and is always drawn afresh.
    return path.size() > 2 && localDistanceM(path.back(), casualty) < radiusM &&
           std::any_of(
               path.begin(), path.end() - 2,
               [&](Position point) { return localDistanceM(point, own) < radiusM / 2; });
}

} // namespace watchdeck
