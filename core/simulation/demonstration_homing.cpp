#include "core/simulation/demonstration_homing.h"

#include "core/base/text.h"
#include "core/homing/attitude.h"

#include <cmath>

namespace watchdeck {
namespace {

/// The searcher stands on for this long, to open the angle.
constexpr Duration kHoldsCourse = 70s;
constexpr Duration kRecoveryTakes = 20s;
constexpr double kAlongsideM = 25;
constexpr double kDriftDeg = 80;
constexpr double kDriftMs = 0.2;

} // namespace

void DemonstrationHoming::begin(Time now, const Helm& searcher)
{
    if (m_beacon && m_beacon->isCalling()) {
        return;
    }
    m_beacon.emplace(homing::SearchBeacon::Settings{.id = ++m_id, .hasTone = true}, now);
    m_beacon->setBattery(71);
    m_beacon->callForHelp(now);
    std::ignore = m_beacon->sendText("Kayak capsized. One person, cold.");
    m_position = travel(searcher.position, searcher.headingDeg - 40, 450);
    m_since = now;
    m_alongside = {};
}

std::optional<Position> DemonstrationHoming::goal(Time now) const
{
    const bool isMakingFor = m_beacon && m_beacon->isCalling() && now - m_since >= kHoldsCourse;
    return isMakingFor ? std::optional(m_position) : std::nullopt;
}

std::vector<Frame> DemonstrationHoming::step(Time now, const Helm& searcher)
{
    std::vector<Frame> frames;
    const auto write = [&](std::string line) {
        frames.push_back({"homing", std::string(kLink), {}, std::move(line)});
    };
    write(fmt::format("SCAN {} 0", m_foreign += m_random.chance(0.2) ? 1 : 0));
    if (!m_beacon) {
        return frames;
    }
    m_position = travel(m_position, kDriftDeg, kDriftMs);
    const RangeBearing way = rangeBearing(searcher.position, m_position);
    m_alongside += way.rangeM < kAlongsideM ? 1s : 0s;
    if (m_alongside >= kRecoveryTakes) {
        m_beacon->cancel(now);
    }
    m_beacon->advanceTo(now);
    std::erase_if(m_onAir, [&](const auto& each) { return each.first < now; });
    for (const auto& [until, advert] : m_onAir) {
        m_beacon->receive(now, advert);
    }
    for (const homing::BeaconNotice& notice : m_beacon->takeNotices()) {
        if (notice.kind == homing::BeaconNotice::Kind::Text) {
            std::ignore = m_beacon->sendText("Understood. I can see you.");
        }
    }
    // The sum of three is near enough to a bell curve, with a deviation of 1.
    const auto noise = [&] {
        double sum = 0;
        for (int term = 0; term < 3; ++term) {
            sum += m_random.between(-1.0, 1.0);
        }
        return sum;
    };
    for (const homing::Advert& advert : m_beacon->takeAdverts()) {
        const double rssiDbm = -40 - 20 * std::log10(way.rangeM + 1) - std::abs(3 * noise());
        write(fmt::format("HEARD {:.0f} {}", rssiDbm, toHex(homing::encode(advert))));
        if (std::holds_alternative<homing::Call>(advert.body)) {
            const double errorDeg =
                m_random.chance(0.1) ? m_random.between(0.0, 360.0) : 4 * noise();
            write(
                fmt::format(R"({{"kind":"bearing","beacon":"{}","bearing_deg":{:.1f}}})",
                            homing::formatBeaconId(m_id),
                            homing::wrapBearing(way.bearingDeg - searcher.headingDeg + errorDeg)));
        }
    }
    return frames;
}

void DemonstrationHoming::obey(std::string_view line, Time now)
{
    const auto bytes = fromHex(trim(line.substr(line.find(' ') + 1)));
    if (const auto advert = homing::decodeAdvert(bytes.value_or(""))) {
        std::erase_if(m_onAir,
                      [&](const auto& each) { return each.second.slot() == advert->slot(); });
        m_onAir.emplace_back(now + 15s, *advert);
    }
}

} // namespace watchdeck
