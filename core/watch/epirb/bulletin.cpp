#include "core/watch/epirb/bulletin.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/sit185/message.h"

namespace watchdeck::epirb {

namespace {

using Source = Place::Source;
using Kind = sit185::Place::Kind;

constexpr std::size_t kMaxCentreLetters = 20;

const Place* ownFix(const Beacon& beacon)
{
    const Place* fused = beacon.place(Source::Fused);
    const Place* computed = beacon.place(Source::Computed);
    const bool isFusedCurrent =
        fused != nullptr && (computed == nullptr || fused->at.time >= computed->at.time ||
                             beacon.shown->source == Source::Fused);
    return isFusedCurrent ? fused : computed;
}

std::string_view kindOf(const Beacon& beacon, bool isLocated)
{
    if (beacon.isCancelled()) {
        return "USER CANCELLATION ALERT";
    }
    if (beacon.conflictM) {
        return "POSITION CONFLICT ALERT";
    }
    return isLocated ? "INITIAL LOCATED ALERT" : "INITIAL ALERT (UNLOCATED)";
}

std::string remarksOf(const Identity& identity, const Vessel* vessel)
{
    const StandardWords standard;
    std::string remarks = "NOT FROM A COSPAS-SARSAT MCC.";
    remarks += identity.test ? " TEST PROTOCOL, NOT A DISTRESS." : "";
    remarks += identity.nature == Nature::Security ? " DO NOT CONTACT THE VESSEL." : "";
    remarks += identity.nature == Nature::Unread ? " THE BEACON MESSAGE WAS NOT READ." : "";
    return remarks + (vessel != nullptr ? " VESSEL " + vessel->label() : "");
}

} // namespace

Result<std::string> writeBulletin(const Beacon& beacon, const Vessel* vessel,
                                  std::string_view centre, int number)
{
    const Identity& identity = beacon.identity;
    if (identity.selfTest || identity.nature == Nature::Calibration) {
        return fail("a self-test or a calibration beacon has no alert bulletin");
    }
    std::string name = toUpper(centre);
    std::erase_if(name, [](char c) { return (c < 'A' || c > 'Z') && (c < '0' || c > '9'); });
    sit185::Message message{.number = number,
                            .centre =
                                name.empty() ? "WATCHDECK" : name.substr(0, kMaxCentreLetters),
                            .reference = identity.hexId.empty() ? "NIL" : identity.hexId,
                            .frequencyHz = beacon.frequencyHz,
                            .hexId = identity.hexId,
                            .country = identity.country,
                            .beaconType = identity.type,
                            .mmsi = identity.mmsi ? identity.mmsi->toString() : "",
                            .callSign = identity.callSign,
                            .emergency = identity.emergency,
                            .remarks = remarksOf(identity, vessel)};
    if (const auto decoded = beacon406::decodeHex(identity.hexId)) {
        message.beaconType = fmt::format("{} - {}", beacon406::protocolName(*decoded),
                                         identity.type.empty() ? "BEACON" : identity.type);
    }
    if (const auto& latest = beacon.isCancelled() ? beacon.cancelledAt : beacon.calledAt) {
        message.detectedAt = latest->time;
    }
    if (const Place* encoded = beacon.place(Source::Encoded)) {
        message.places.push_back({Kind::Encoded, encoded->position});
    }
    if (const Place* fix = ownFix(beacon); fix != nullptr && fix->ellipse) {
        message.places.push_back(
            {Kind::Doa, fix->position, {}, fix->ellipse->majorM / kMetresPerNm});
        message.detectedAt = beacon.isCancelled() ? message.detectedAt : fix->at.time;
        message.detectedBy = "MEOSAR";
    }
    if (message.places.empty() && beacon.shown) {
        return fail("its only positions are a centre's; pass that centre's message on instead");
    }
    const StandardWords standard;
    message.title = fmt::format("{} COSPAS-SARSAT {}",
                                identity.nature == Nature::Security ? "SHIP SECURITY" : "DISTRESS",
                                kindOf(beacon, !message.places.empty()));
    return sit185::write(message);
}

} // namespace watchdeck::epirb
