#include "core/watch/epirb/calls.h"

#include "core/base/language.h"
#include "core/watch/epirb/merging.h"
#include "core/watch/epirb/wording.h"

#include <algorithm>

namespace watchdeck::epirb {

namespace {

constexpr std::string_view kNote = "note";

bool hasBurstAt(const Beacon& beacon, Time time)
{
    return std::ranges::any_of(beacon.history, [&](const Report& report) {
        return report.origin == Report::Origin::Solver && abs(report.at.time - time) <= kSameBurst;
    });
}

} // namespace

Calls::Calls(Hub& hub, Alerts& alerts, const Fleet& fleet, Epirbs& epirbs)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_fleet(fleet)
    , m_epirbs(epirbs)
{
    hub.listens<AlertClosed>([this](const AlertClosed& closed) {
        if (closed.alert.type == "epirb" && closed.alert.instance.empty()) {
            m_alerts.withdraw(kConflictType, closed.alert.subject);
        }
    });
}

bool Calls::take(News news)
{
    if (news.identity.key.empty()) {
        news.identity = identityFor(news);
    }
    const Beacon* known = m_epirbs.find(news.identity.key);
    if (known != nullptr && isKnown(news.report, *known)) {
        return false;
    }
    if (known == nullptr) {
        makeRoom();
    }
    const Beacon before = known != nullptr ? *known : Beacon{};
    const bool isRepeat = news.report.origin == Report::Origin::Receiver &&
                          news.report.hex == before.hex && known != nullptr &&
                          m_hub.now() - before.heardAt < kShownFor;
    if (isRepeat || news.identity.nature == Nature::Calibration) {
        m_hub.record(BeaconRepeated{news});
    } else {
        m_hub.record(BeaconHeard{news});
    }
    const Beacon& beacon = *m_epirbs.find(news.identity.key);
    if (beacon.identity.nature != Nature::Calibration) {
        alertFor(beacon, news.report, before);
    }
    if (beacon.identity.nature != Nature::Unread) {
        gatherUnread(beacon);
    }
    return true;
}

bool Calls::explains(const Beacon& beacon, const Report& burst) const
{
    const Identity& identity = beacon.identity;
    if (!couldBeFrom(burst, beacon)) {
        return false;
    }
    if (identity.nature == Nature::Unread || hasBurstAt(beacon, burst.at.time)) {
        return true;
    }
    // What follows a self-test may be a call. Only what we have measured ourselves is sure enough
    // to keep a warning from sounding.
    if (identity.test || identity.nature == Nature::Calibration) {
        return !identity.selfTest && beacon.burst && (beacon.shown || burst.places.empty());
    }
    return alertOf(identity, m_alerts) != nullptr || !isFresh(burst, beacon, m_hub.now());
}

Identity Calls::identityFor(const News& unread) const
{
    const Beacon* best = nullptr;
    for (const auto& [key, beacon] : m_epirbs.all()) {
        const bool isAlike = unread.identity.test ? beacon.identity.test
                                                  : beacon.identity.nature != Nature::Unread ||
                                                        !beacon.identity.test;
        if (isAlike && explains(beacon, unread.report) &&
            (best == nullptr || best->identity.nature == Nature::Unread)) {
            best = &beacon;
        }
    }
    if (best != nullptr) {
        return best->identity;
    }
    Identity identity = unread.identity;
    const std::string name =
        verbatim("Burst of ") +
        formatIsoTime(std::chrono::floor<std::chrono::seconds>(unread.report.at.time));
    identity.key = name;
    for (int count = 2; m_epirbs.all().contains(identity.key); ++count) {
        identity.key = fmt::format("{} ({})", name, count);
    }
    identity.subject = identity.key;
    return identity;
}

void Calls::gatherUnread(const Beacon& beacon)
{
    std::vector<std::string> keys;
    for (const auto& [key, other] : m_epirbs.all()) {
        const auto isExplained = [&](const Report& burst) { return explains(beacon, burst); };
        if (other.identity.nature == Nature::Unread &&
            (beacon.identity.selfTest
                 ? std::ranges::all_of(other.history, isExplained)
                 : isExplained(*std::ranges::max_element(
                       other.history, {}, [](const Report& each) { return each.at.time; })))) {
            keys.push_back(key);
        }
    }
    for (const std::string& key : keys) {
        identify(key, beacon);
    }
}

void Calls::identify(const std::string& was, const Beacon& beacon)
{
    const auto unknown = m_epirbs.all().find(was);
    if (unknown == m_epirbs.all().end() || was == beacon.identity.key) {
        return;
    }
    const Alert key = alertKeyOf(unknown->second.identity);
    const bool hadConflict = beacon.conflictM.has_value();
    m_hub.record(BeaconIdentified{was, beacon.identity.key});
    m_alerts.withdraw(key.type, key.subject, key.instance);
    m_alerts.withdraw(kConflictType, key.subject);
    if (!beacon.identity.test && alertOf(beacon.identity, m_alerts) != nullptr) {
        m_alerts.raise(wordAlert(beacon, vesselOf(beacon.identity, m_fleet)));
        warnOfConflict(beacon, !hadConflict);
    }
}

void Calls::alertFor(const Beacon& beacon, const Report& report, const Beacon& before)
{
    const Identity& identity = beacon.identity;
    const bool isOpen = alertOf(identity, m_alerts) != nullptr;
    const bool isCall =
        !report.cancellation && (!before.calledAt || isFresh(report, before, m_hub.now()));
    Alert alert = wordAlert(beacon, vesselOf(identity, m_fleet));
    if (alert.priority == Priority::Caution) {
        const Beacon* calling = m_epirbs.find(identity.hexId);
        const bool isInDistress = identity.selfTest && calling != nullptr &&
                                  alertOf(calling->identity, m_alerts) != nullptr;
        if ((isOpen || isFresh(report, before, m_hub.now())) && !isInDistress) {
            alert.expiresAt = m_hub.now() + kShownFor;
            m_alerts.raise(std::move(alert));
        }
        return;
    }
    const bool isNewlyLocated = identity.nature == Nature::Unread && !before.shown;
    if (!isOpen && !isCall && !isNewlyLocated) {
        if (report.cancellation && !before.calledAt) {
            note(beacon, say("Cancellation from a beacon with no alert"));
        } else if (report.origin == Report::Origin::Sit185 && !report.cancellation) {
            note(beacon, say("Late message about a closed alert"));
        }
        return;
    }
    if (isOpen && before.isCancelled() && !beacon.isCancelled()) {
        m_alerts.renew(std::move(alert));
    } else {
        m_alerts.raise(std::move(alert));
    }
    if (const Beacon* tested = m_epirbs.find(identity.key + " self-test")) {
        const Alert key = alertKeyOf(tested->identity);
        m_alerts.clear(key.type, key.subject, key.instance);
    }
    m_alerts.clear("epirb", identity.subject, kNote);
    warnOfConflict(beacon, !before.conflictM || !isOpen);
}

void Calls::warnOfConflict(const Beacon& beacon, bool isNew)
{
    if (!beacon.conflictM) {
        m_alerts.clear(kConflictType, beacon.identity.subject);
    } else if (isNew || m_alerts.isPresent(kConflictType, beacon.identity.subject)) {
        Alert warning = wordConflict(beacon, vesselOf(beacon.identity, m_fleet));
        const Alert* call = alertOf(beacon.identity, m_alerts);
        warning.group = call != nullptr ? std::optional(call->id) : std::nullopt;
        m_alerts.raise(std::move(warning));
    }
}

void Calls::note(const Beacon& beacon, std::string_view title)
{
    const Vessel* vessel = vesselOf(beacon.identity, m_fleet);
    Alert alert = wordAlert(beacon, vessel);
    alert.instance = kNote;
    alert.priority = Priority::Caution;
    alert.title =
        fmt::format("{}: {}", title, vessel != nullptr ? vessel->label() : beacon.identity.subject);
    alert.advice = beacon.identity.nature == Nature::Security ? alert.advice : "";
    alert.expiresAt = m_hub.now() + kShownFor;
    m_alerts.raise(std::move(alert));
}

void Calls::makeRoom()
{
    if (m_epirbs.all().size() < Epirbs::kMaxBeacons) {
        return;
    }
    const Beacon* oldest = nullptr;
    for (const auto& [key, beacon] : m_epirbs.all()) {
        if ((oldest == nullptr || beacon.heardAt < oldest->heardAt) &&
            alertOf(beacon.identity, m_alerts) == nullptr) {
            oldest = &beacon;
        }
    }
    if (oldest != nullptr) {
        m_epirbs.forget(oldest->identity.key);
    }
}

} // namespace watchdeck::epirb
