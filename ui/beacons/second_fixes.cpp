#include "ui/beacons/second_fixes.h"

#include "core/watch/epirb/wording.h"
#include "ui/theme/widgets.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace watchdeck {

namespace {

constexpr Duration kSameBurst = 50ms;
constexpr double kSameBurstHz = 20;

bool isSame(const meosar::Burst& burst, const epirb::Report& report)
{
    return abs(burst.time - report.at.time) < kSameBurst &&
           std::abs(burst.frequencyHz - report.frequencyHz.value_or(0)) < kSameBurstHz;
}

bool isOf(const meosar::Burst& burst, const epirb::Identity& identity)
{
    return !burst.hexId.empty() && burst.selfTest == identity.selfTest &&
           identity.hexId.starts_with(burst.hexId.substr(0, epirb::kIdDigits));
}

} // namespace

void SecondFixes::add(meosar::Burst burst)
{
    if (m_bursts.size() == kMaxBursts) {
        m_bursts.pop_front();
    }
    burst.pictures.reset();
    m_bursts.push_back(std::move(burst));
}

std::optional<double> SecondFixes::Pair::apartM() const
{
    return burst->fix && recorded != nullptr
               ? std::optional(rangeBearing(recorded->position, burst->fix->position).rangeM)
               : std::nullopt;
}

std::optional<SecondFixes::Pair> SecondFixes::pairOf(const BeaconEntry& entry) const
{
    if (entry.beacon == nullptr) {
        return std::nullopt;
    }
    const auto newestFirst = std::views::reverse(m_bursts);
    for (const epirb::Report& report : std::views::reverse(entry.beacon->history)) {
        const auto same = std::ranges::find_if(
            newestFirst, [&](const meosar::Burst& burst) { return isSame(burst, report); });
        if (same != newestFirst.end()) {
            const auto recorded = std::ranges::find(report.places, epirb::Place::Source::Computed,
                                                    &epirb::Place::source);
            return Pair{&*same, recorded != report.places.end() ? &*recorded : nullptr};
        }
    }
    const auto latest = std::ranges::find_if(newestFirst, [&](const meosar::Burst& burst) {
        return isOf(burst, entry.beacon->identity);
    });
    if (latest == newestFirst.end()) {
        return std::nullopt;
    }
    return Pair{&*latest, entry.beacon->shown ? &*entry.beacon->shown : nullptr};
}

BeaconWords::Rows SecondFixes::rows(const BeaconEntry& entry) const
{
    const auto pair = pairOf(entry);
    if (!pair) {
        return {};
    }
    const auto& fix = pair->burst->fix;
    if (!fix) {
        return {{tr("Solved here"), tr("no fix: %1").arg(toQt(pair->burst->problem))}};
    }
    const auto apartM = pair->apartM();
    return {{tr("Solved here"),
             toQt(formatPosition(fix->position)) + '\n' + BeaconWords::ellipse(fix->ellipse)},
            {tr("Apart"), apartM ? tr("%1 from the recorded position (%2)")
                                       .arg(toQt(formatRange(*apartM)),
                                            toQt(epirb::nameOf(pair->recorded->source)))
                                 : tr("none was recorded for this burst")}};
}

std::optional<BeaconPlace> SecondFixes::place(const BeaconEntry& entry) const
{
    const auto pair = pairOf(entry);
    if (!pair || !pair->burst->fix) {
        return std::nullopt;
    }
    const auto apartM = pair->apartM();
    return BeaconPlace{entry.key, BeaconPlace::Kind::SolvedHere, pair->burst->fix->position,
                       pair->burst->fix->ellipse,
                       apartM ? tr("Solved here, %1 apart").arg(toQt(formatRange(*apartM)))
                              : tr("Solved here")};
}

std::vector<BeaconPlace> SecondFixes::unmatched(const std::vector<BeaconEntry>& entries) const
{
    std::vector<BeaconPlace> places;
    std::set<std::string> seen;
    for (const meosar::Burst& burst : std::views::reverse(m_bursts)) {
        const auto isIts = [&](const BeaconEntry& entry) {
            return entry.beacon != nullptr && isOf(burst, entry.beacon->identity);
        };
        if (burst.fix && burst.verified && seen.insert(burst.hexId).second &&
            std::ranges::none_of(entries, isIts)) {
            places.push_back({{},
                              BeaconPlace::Kind::SolvedHere,
                              burst.fix->position,
                              burst.fix->ellipse,
                              tr("Solved here: %1").arg(toQt(burst.hexId))});
        }
    }
    return places;
}

} // namespace watchdeck
