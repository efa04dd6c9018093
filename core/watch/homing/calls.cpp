#include "core/watch/homing/calls.h"

#include "core/base/language.h"
#include "core/watch/homing/store.h"

namespace watchdeck::homing {
namespace {

Heard heardOf(const Advert& advert, const Call& call, Time now, const std::string& link)
{
    const Mode pace = call.isFast ? Mode::Fast : Mode::Slow;
    return {.id = formatBeaconId(advert.beacon),
            .mode = call.isCancelled ? Mode::Cancelled : pace,
            .at = now,
            .link = link,
            .hops = advert.hops,
            .counter = advert.counter,
            .activation = call.activation,
            .textSeen = call.textSeen,
            .batteryPercent = call.batteryPercent,
            .isFound = call.isFound,
            .byDeadMan = call.byDeadMan,
            .wasWoken = call.wasWoken,
            .isTest = call.isTest};
}

bool isNews(const Heard& before, const Heard& heard)
{
    const Duration gap = heard.at - before.at;
    const auto ahead = static_cast<std::int16_t>(heard.counter - before.counter);
    const bool isLateCopy = heard.hops > 0 && heard.activation == before.activation;
    if (gap < (isLateCopy ? Calls::kNewCallAfter : Calls::kEcho) && ahead <= 0) {
        // At first hand it cannot be late, so a different activation is a beacon that restarted.
        return heard.hops == 0 &&
               (ahead == 0 ? before.hops > 0 : heard.activation != before.activation);
    }
    Heard same = heard;
    same.at = before.at;
    same.counter = before.counter;
    same.link = before.link;
    same.hops = before.hops;
    return gap >= 900ms || same != before;
}

} // namespace

void Calls::hear(const Advert& advert, std::optional<double> rssiDbm, const std::string& link)
{
    if (advert.isFromSearcher()) {
        return;
    }
    if (const auto* call = std::get_if<Call>(&advert.body)) {
        hearCall(advert, *call, link);
    }
    const Quarry* quarry = m_context.state.find(formatBeaconId(advert.beacon));
    if (quarry == nullptr) {
        return;
    }
    if (const auto* part = std::get_if<TextPart>(&advert.body)) {
        m_talk.hear(*quarry, *part);
    }
    // The signal of a relay says nothing of the beacon's range.
    if (rssiDbm && advert.hops == 0) {
        m_plotter.addStrength(*quarry, *rssiDbm);
    }
}

void Calls::hearCall(const Advert& advert, const Call& call, const std::string& link)
{
    const Time now = m_context.now();
    const Heard heard = heardOf(advert, call, now, link);
    const Quarry* quarry = m_context.state.find(heard.id);
    const Heard before = quarry != nullptr ? quarry->heard : Heard{};
    if (before.isBeacon() && !isNews(before, heard)) {
        return;
    }
    quarry = m_context.keep(heard);

    const bool isBack = now - before.at >= kNewCallAfter;
    const bool isActivated = heard.activation != before.activation;
    const bool isGraver =
        heard.mode != Mode::Cancelled &&
        (before.mode == Mode::Cancelled || (heard.byDeadMan && !before.byDeadMan) ||
         (before.wasWoken && !heard.wasWoken));
    const bool isNewCall =
        !before.isBeacon() || isBack || isActivated || isGraver || heard.isTest != before.isTest;
    if (quarry != nullptr && isNewCall && quarry->handling.isClosed) {
        m_context.hub.record(Handling{.id = heard.id});
        m_context.hub.record(Cleared{heard.id});
    }
    std::optional<Claim> claim;
    if (call.position) {
        // A receiver's accuracy is a radius that holds two fixes in three.
        claim = Claim{now - call.positionAge, *call.position,
                      call.accuracyM ? std::max(*call.accuracyM / 1.5, 3.0) : kUsualErrorM};
    }
    m_alarms.hear(heard, claim,
                  before.isBeacon() &&
                      ((isBack && isActivated) || before.mode == Mode::Cancelled) &&
                      heard.mode != Mode::Cancelled);
    if (quarry == nullptr) {
        return;
    }
    noteChanges(before, heard);
    m_talk.checkText(*quarry);
    if (claim && call.positionAge < State::kClueLife) {
        m_plotter.addClaim(*quarry, *claim);
    }
}

void Calls::noteChanges(const Heard& before, const Heard& heard) const
{
    if (heard.isFound && !before.isFound) {
        m_context.hub.record(
            Noted{heard.id, say("The beacon has told its wearer that they are found.")});
    }
    if (heard.mode == Mode::Cancelled && before.mode != Mode::Cancelled) {
        m_context.hub.record(Noted{heard.id, say("The beacon was switched off by its wearer.")});
    }
}

} // namespace watchdeck::homing
