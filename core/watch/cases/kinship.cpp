#include "core/watch/cases/kinship.h"

#include "core/base/language.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/cases/cases.h"
#include "core/watch/cases/intake.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::cases {

namespace {

constexpr double kNearNm = 2;
constexpr double kDriftKn = 2;
/// An overdue vessel may have sailed on for all the time since its last position.
constexpr double kSailingKn = 10;
constexpr double kFarthestNm = 60;
constexpr Duration kLongestApart = 24h;
constexpr std::size_t kMostOffers = 20;

/// A position that was known, and whether its subject was under way.
struct Sighting {
    search::Waypoint at;
    bool maySail = false;
};

struct Clues {
    std::vector<std::string> identities;
    std::vector<Sighting> sightings;
    bool isAshore = false;
};

Clues cluesOf(const Watch& watch, const Alert& alert)
{
    Clues clues{identitiesOf(watch, alert), {}, alert.type == "ecall"};
    if (alert.position) {
        clues.sightings.push_back({{alert.positionAt.value_or(alert.raisedAt), *alert.position},
                                   alert.type == "overdue"});
    }
    return clues;
}

Clues cluesOf(const Watch& watch, const Case& whole)
{
    Clues clues{identitiesOf(watch, whole), {}, whole.isAshore};
    for (const Link& link : whole.links) {
        if (const auto trail = whole.trailOf(link.id); !trail.empty()) {
            clues.sightings.push_back({trail.back(), link.type == "overdue"});
        }
    }
    for (const search::Waypoint& point : whole.start.track) {
        clues.sightings.push_back({point});
    }
    return clues;
}

bool isVessel(const Clues& clues)
{
    return std::ranges::any_of(clues.identities, [](const std::string& name) {
        return name.starts_with("MMSI") || name.starts_with(verbatim("base unit")) ||
               name.starts_with("vessel");
    });
}

/// An identity is its kind, which is always English, and a value.
std::string sameWords(std::string_view identity)
{
    const auto isOf = [&](std::string_view kind) {
        const bool matches = identity.starts_with(kind);
        identity.remove_prefix(matches ? kind.size() : 0);
        return matches;
    };
    if (isOf("vessel")) {
        return say("Both are own ship's");
    }
    if (isOf(verbatim("call sign "))) {
        return say("The same call sign {}", identity);
    }
    if (isOf(verbatim("base unit "))) {
        return say("The same base unit {}", identity);
    }
    if (isOf(verbatim("beacon "))) {
        return say("The same beacon {}", identity);
    }
    return isOf(verbatim("name ")) ? say("The same name {}", identity)
                                   : say("The same {}", identity);
}

std::string kinship(const Clues& a, const Clues& b)
{
    if (const auto shared = std::ranges::find_first_of(a.identities, b.identities);
        shared != a.identities.end()) {
        return sameWords(*shared);
    }
    // Two known vessels are one case only if they have met.
    const bool areTwo = isVessel(a) && isVessel(b);
    std::optional<std::pair<double, Duration>> nearest;
    for (const Sighting& one : a.sightings) {
        for (const Sighting& other : b.sightings) {
            const Duration apart = abs(one.at.time - other.at.time);
            const bool maySail = !areTwo && (one.at.time < other.at.time ? one : other).maySail;
            const double reachNm =
                a.isAshore
                    ? 0.3
                    : std::min(kNearNm + (maySail ? kSailingKn : kDriftKn) * search::toHours(apart),
                               kFarthestNm);
            const double rangeM = localDistanceM(one.at.position, other.at.position);
            if (a.isAshore == b.isAshore && apart <= (a.isAshore || areTwo ? 1h : kLongestApart) &&
                rangeM <= reachNm * kMetresPerNm && (!nearest || rangeM < nearest->first)) {
                nearest = {rangeM, apart};
            }
        }
    }
    if (!nearest) {
        return {};
    }
    return say("{} and {} apart{}", formatRange(nearest->first), formatDuration(nearest->second),
               areTwo ? say(", but they are two vessels") : "");
}

bool callsForHelp(const Alert& alert)
{
    constexpr std::array lesser{"overdue",     "psd",         "homing", "input",
                                "dsc_garbled", "sar_message", "epirb"};
    return !alert.test &&
           (alert.priority == Priority::Distress || std::ranges::count(lesser, alert.type) > 0);
}

} // namespace

std::string kinship(const Watch& watch, const Case& whole, const Alert& alert)
{
    return kinship(cluesOf(watch, whole), cluesOf(watch, alert));
}

std::string kinship(const Watch& watch, const Case& whole, const Case& other)
{
    return kinship(cluesOf(watch, whole), cluesOf(watch, other));
}

std::vector<Offer> offersFor(const Watch& watch, const Case& whole)
{
    std::vector<Offer> offers;
    if (!whole.isOpen()) {
        return offers;
    }
    const Clues clues = cluesOf(watch, whole);
    std::vector<Offer> nearby;
    const auto consider = [&](Offer offer, const Clues& others) {
        offer.reason = kinship(clues, others);
        if (!offer.reason.empty()) {
            const bool isSame = std::ranges::find_first_of(clues.identities, others.identities) !=
                                clues.identities.end();
            (isSame ? offers : nearby).push_back(std::move(offer));
        }
    };
    for (const auto& [id, alert] : watch.alerts().open()) {
        if (callsForHelp(alert) && watch.cases().ofAlert(alert) == nullptr &&
            std::ranges::count(whole.apartAlerts, id) == 0) {
            consider({id, {}, alert.title}, cluesOf(watch, alert));
        }
    }
    for (const CaseId id : watch.cases().open()) {
        const Case& other = *watch.cases().find(id);
        if (id != whole.id && std::ranges::count(whole.apartCases, id) == 0 &&
            std::ranges::count(other.apartCases, whole.id) == 0) {
            consider({{}, id, say("Case {}: {}", id, other.casualty.name)}, cluesOf(watch, other));
        }
    }
    // Identity is the stronger reason.
    offers.insert(offers.end(), nearby.begin(), nearby.end());
    offers.resize(std::min(offers.size(), kMostOffers));
    return offers;
}

std::vector<Offer> offersFor(const Watch& watch, const Alert& alert)
{
    std::vector<Offer> offers;
    for (const CaseId id : watch.cases().open()) {
        const Case& whole = *watch.cases().find(id);
        if (callsForHelp(alert) && std::ranges::count(whole.apartAlerts, alert.id) == 0) {
            if (std::string reason = kinship(watch, whole, alert); !reason.empty()) {
                offers.push_back({alert.id, id, whole.casualty.name, std::move(reason)});
            }
        }
    }
    return offers;
}

} // namespace watchdeck::cases
