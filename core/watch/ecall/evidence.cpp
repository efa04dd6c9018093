#include "core/watch/ecall/session.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

template <class T>
void prefer(std::optional<T>& kept, const std::optional<T>& newer, bool isKnown = true)
{
    if (newer && (isKnown || !kept)) {
        kept = newer;
    }
}

/// Trust, direction and the earlier positions belong to one position, and go with it.
void completePlace(Msd& kept, const Msd& newer)
{
    const bool hasMoved = newer.position() && newer.position() != kept.position();
    if (hasMoved || (!kept.lonMas && newer.latMas)) {
        kept.latMas = newer.latMas;
        kept.lonMas = newer.lonMas;
        kept.direction = std::nullopt;
        kept.n1 = kept.n2 = std::nullopt;
    } else if (kept.position() && !newer.position()) {
        return;
    }
    prefer(kept.positionTrusted, newer.positionTrusted);
    prefer(kept.direction, newer.direction, newer.directionDeg().has_value());
    prefer(kept.n1, newer.n1);
    prefer(kept.n2, newer.n2);
}

void complete(Msd& kept, const Msd& newer)
{
    kept.version = newer.version;
    prefer(kept.messageId, newer.messageId);
    prefer(kept.automatic, newer.automatic);
    prefer(kept.test, newer.test);
    prefer(kept.vehicleType, newer.vehicleType);
    if (!newer.usableVin().empty() ||
        (kept.usableVin().empty() && newer.vin.size() > kept.vin.size())) {
        kept.vin = newer.vin;
    }
    prefer(kept.propulsion, newer.propulsion, newer.propulsion != 0U);
    prefer(kept.timestamp, newer.timestamp, newer.time().has_value());
    completePlace(kept, newer);
    prefer(kept.occupants, newer.occupants, newer.occupantCount().has_value());
    if (newer.additional) {
        kept.oid = newer.oid;
        kept.additional = newer.additional;
    }
    std::erase_if(kept.missing, [&](const std::string& name) {
        return std::ranges::count(newer.missing, name) == 0;
    });
    if (newer.isWhole()) {
        kept.warnings = newer.warnings;
    }
}

Service serviceOf(const Msd& msd)
{
    if (!msd.test) {
        return Service::Unknown;
    }
    if (*msd.test) {
        return Service::Test;
    }
    return msd.automatic == true ? Service::Automatic : Service::Manual;
}

/// The enumerators that say anything stand in order of gravity.
Service graver(Service a, Service b)
{
    return a == Service::Unknown || b == Service::Unknown ? std::max(a, b) : std::min(a, b);
}

void addMessage(Evidence& evidence, const Call& call, const Message& message)
{
    const auto msd = message.decode();
    if (!msd) {
        return;
    }
    const Service claimed = serviceOf(*msd);
    evidence.service = graver(evidence.service, claimed);
    evidence.isDisputed =
        evidence.isDisputed || (claimed != Service::Unknown && call.service != Service::Unknown &&
                                claimed != call.service);
    const std::optional<Msd> before = evidence.msd;
    if (msd->isWhole() ||
        (!(before && before->isWhole()) && message.hex.size() >= evidence.bestHex.size())) {
        evidence.bestHex = message.hex;
    }
    complete(evidence.msd ? *evidence.msd : evidence.msd.emplace(*msd), *msd);
    if (before && before->messageId != evidence.msd->messageId) {
        Msd renumbered = *before;
        renumbered.messageId = evidence.msd->messageId;
        evidence.dataAt = renumbered == evidence.msd ? evidence.dataAt : message.at;
    } else if (before != evidence.msd) {
        evidence.dataAt = message.at;
    }
    if (msd->position()) {
        evidence.position = msd->position();
        evidence.positionAt = message.at;
        evidence.isTrusted = msd->positionTrusted == true;
        evidence.isFromNetwork = false;
    }
}

void addOnce(std::vector<std::string>& list, const std::string& item)
{
    if (!item.empty() && std::ranges::count(list, item) == 0) {
        list.push_back(item);
    }
}

} // namespace

Evidence evidenceOf(std::span<const Call> calls)
{
    Evidence evidence{.firstAt = calls.empty() ? Time() : calls.front().startedAt};
    std::vector<std::pair<const Call*, const Message*>> messages;
    for (const Call& call : calls) {
        addOnce(evidence.shown, call.identity);
        addOnce(evidence.given, call.given);
        evidence.imei = call.imei.empty() ? evidence.imei : call.imei;
        evidence.number = call.number.empty() ? evidence.number : call.number;
        evidence.service = graver(evidence.service, call.service);
        evidence.isUp = evidence.isUp || call.isUp();
        evidence.lastAt = std::max(evidence.lastAt, call.statusSince);
        if (call.networkPosition) {
            evidence.position = call.networkPosition;
            evidence.positionAt = call.startedAt;
            evidence.isFromNetwork = true;
        }
        for (const Message& message : call.messages) {
            messages.emplace_back(&call, &message);
        }
    }
    std::ranges::stable_sort(messages, {}, [](const auto& each) { return each.second->at; });
    for (const auto& [call, message] : messages) {
        addMessage(evidence, *call, *message);
    }
    return evidence;
}

} // namespace watchdeck::ecall
