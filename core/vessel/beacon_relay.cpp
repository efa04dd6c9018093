#include "core/vessel/beacon_relay.h"

#include <algorithm>

namespace watchdeck::homing {
namespace {

bool bringsNews(const Advert& later, const Advert& earlier)
{
    const auto* call = std::get_if<Call>(&later.body);
    const auto* before = std::get_if<Call>(&earlier.body);
    return call != nullptr && before != nullptr &&
           (call->activation != before->activation || call->isCancelled != before->isCancelled);
}

} // namespace

std::vector<Advert> BeaconRelay::hear(Time now, const Advert& advert)
{
    std::erase_if(m_passed, [&](const Passed& each) { return each.time + kMemory <= now; });
    std::vector<Advert> adverts;
    if (advert.hops == 0 && std::holds_alternative<Call>(advert.body)) {
        for (Passed& each : m_passed) {
            if (each.advert.beacon == advert.beacon && std::exchange(each.isHeld, false) &&
                now < each.time + kHold) {
                adverts.push_back(each.advert);
            }
        }
    }
    if (advert.hops < advert.hopLimit && isDue(now, advert)) {
        Advert passed = advert;
        ++passed.hops;
        if (m_passed.size() >= kMaxPassed) {
            m_passed.pop_front();
        }
        m_passed.push_back({now, passed, passed.isFromSearcher()});
        adverts.push_back(std::move(passed));
    }
    return adverts;
}

bool BeaconRelay::isDue(Time now, const Advert& advert) const
{
    const bool isFull = m_passed.size() >= kMaxPassed;
    if (isFull && !std::holds_alternative<Call>(advert.body)) {
        return false;
    }
    return std::ranges::none_of(m_passed, [&](const Passed& each) {
        return each.advert.slot() == advert.slot() &&
               (isFull || each.advert.counter == advert.counter ||
                (now < each.time + kLeastGap && !bringsNews(advert, each.advert)));
    });
}

} // namespace watchdeck::homing
