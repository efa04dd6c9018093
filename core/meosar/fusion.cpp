#include "core/meosar/fusion.h"

namespace watchdeck::meosar {

void Fusion::add(const Solution& solution)
{
    // Two fixes of one place differ by more once in a thousand times.
    constexpr double mostChiSquared = 13.8;
    const Emitter& emitter = solution.emitter;
    const double drift = std::pow(kDriftMs * (emitter.timeS - m_timeS), 2);
    const Covariance old{m_covariance.east + drift, m_covariance.north + drift, m_covariance.cross};
    const Covariance& fresh = solution.covariance;
    const Covariance both{old.east + fresh.east, old.north + fresh.north, old.cross + fresh.cross};
    const double determinant = both.east * both.north - both.cross * both.cross;
    const auto divided = [&](double east, double north) {
        return Offset{(both.north * east - both.cross * north) / determinant,
                      (both.east * north - both.cross * east) / determinant};
    };
    const Vector way = emitter.place.at - m_place.at;
    const Offset apart{way.dot(m_place.east), way.dot(m_place.north)};
    const Offset pull = divided(apart.east, apart.north);
    const bool agrees =
        way.norm() < 1e6 && pull.east * apart.east + pull.north * apart.north < mostChiSquared;
    m_timeS = emitter.timeS;
    if (m_count == 0 || solution.isMoving || !agrees) {
        m_place = emitter.place;
        m_covariance = fresh;
        m_count = solution.isMoving ? 0 : 1;
        return;
    }
    // Kalman's update.
    const Offset first = divided(old.east, old.cross);
    const Offset second = divided(old.cross, old.north);
    m_place = m_place.moved(old.east * pull.east + old.cross * pull.north,
                            old.cross * pull.east + old.north * pull.north);
    m_covariance = {old.east - old.east * first.east - old.cross * first.north,
                    old.north - old.cross * second.east - old.north * second.north,
                    old.cross - old.cross * first.east - old.north * first.north};
    ++m_count;
}

} // namespace watchdeck::meosar
