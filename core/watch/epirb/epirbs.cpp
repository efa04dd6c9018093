#include "core/watch/epirb/epirbs.h"

#include "core/base/text.h"
#include "core/watch/epirb/merging.h"

namespace watchdeck {

namespace {

using namespace epirb;

struct BeaconState : Beacon {
    static constexpr std::string_view kKind = "beacon_state";
};

struct BeaconForgotten {
    static constexpr std::string_view kKind = "beacon_forgotten";
    std::string beacon;

    static void fields(auto& self, auto& field) { field("beacon", self.beacon); }
};

} // namespace

Epirbs::Epirbs(Hub& hub)
    : m_hub(hub)
{
    hub.add(*this);
    const auto take = [this](const News& news) {
        merge(m_beacons[news.identity.key], news, m_hub.now());
        ++m_revision;
    };
    hub.applies<BeaconHeard>(take);
    hub.applies<BeaconRepeated>(take);
    hub.applies<BeaconState>([this](const Beacon& beacon) {
        m_beacons[beacon.identity.key] = beacon;
        ++m_revision;
    });
    hub.applies<BeaconForgotten>([this](const BeaconForgotten& fact) {
        m_beacons.erase(fact.beacon);
        ++m_revision;
    });
    hub.applies<BeaconIdentified>([this](const BeaconIdentified& fact) {
        const auto was = m_beacons.extract(fact.was);
        if (const auto beacon = m_beacons.find(fact.beacon); was && beacon != m_beacons.end()) {
            absorb(beacon->second, was.mapped(), m_hub.now());
        }
        ++m_revision;
    });
    hub.applies<InterfererHeard>([this](const InterfererHeard& fact) {
        m_interferers[fact.number] = fact;
        if (m_interferers.size() > kMaxInterferers) {
            m_interferers.erase(m_interferers.begin());
        }
        ++m_revision;
    });
    hub.applies<BulletinIssued>([this](const BulletinIssued& fact) {
        m_bulletin = fact;
        ++m_revision;
    });
}

const Beacon* Epirbs::find(const std::string& key) const
{
    auto found = m_beacons.find(key);
    if (found == m_beacons.end() && (key.size() == kIdDigits || key.size() == kLongIdDigits)) {
        found = m_beacons.find(toUpper(key.substr(0, kIdDigits)));
    }
    return found == m_beacons.end() ? nullptr : &found->second;
}

void Epirbs::forget(const std::string& key)
{
    m_hub.record(BeaconForgotten{key});
}

void Epirbs::shiftTimes(Duration by)
{
    const auto shift = [by](Moment& moment) { moment.time += moment.isOurs ? by : Duration(); };
    for (auto& [key, beacon] : m_beacons) {
        beacon.heardAt += by;
        for (std::optional<Moment>* moment : {&beacon.calledAt, &beacon.cancelledAt}) {
            if (*moment) {
                shift(**moment);
            }
        }
        if (beacon.shown) {
            shift(beacon.shown->at);
        }
        for (Place& place : beacon.places) {
            shift(place.at);
        }
        for (Report& report : beacon.history) {
            shift(report.at);
            for (Place& place : report.places) {
                shift(place.at);
            }
        }
    }
    ++m_revision;
}

void Epirbs::save(Snapshot& snapshot) const
{
    for (const auto& [key, beacon] : m_beacons) {
        snapshot.add(BeaconState{beacon});
    }
    for (const auto& [number, interferer] : m_interferers) {
        snapshot.add(interferer);
    }
    if (m_bulletin.number > 0) {
        snapshot.add(m_bulletin);
    }
}

} // namespace watchdeck
