#include "core/watch/ecall/casework.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/ecall/vin.h"
#include "core/watch/ecall/dispatch_cap.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

bool isNumber(std::string_view key)
{
    return isDigits(key.starts_with('+') ? key.substr(1) : key) && key.size() <= 20;
}

} // namespace

Casework::Casework(Hub& hub, Keeper& keeper, Intake& intake)
    : m_hub(hub)
    , m_keeper(keeper)
    , m_intake(intake)
{
    keeper.obeys<RecordDispatch>(
        [this](const Session& session, const auto& command) { return dispatch(session, command); });
    keeper.obeys<EndSession>(
        [this](const Session& session, const auto& command) { return end(session, command); });
    keeper.obeys<Merge>(
        [this](const Session& session, const auto& command) { return merge(session, command); });
    keeper.obeys<KeepApart>([this](const Session& session, const auto& command) {
        return keepApart(session, command.other);
    });
    keeper.obeys<Split>([this](const Session& session, const auto& command) {
        return split(session, command.call);
    });
    hub.obeys<PasteMsd>([this](const auto& command) { return paste(command); });
    hub.obeys<ListNuisance>([this](const auto& command) { return list(command); });
    hub.obeys<UnlistNuisance>([this](const auto& command) { return unlist(command); });
}

Result<void> Casework::dispatch(Session session, const RecordDispatch& command)
{
    if (!session.dispatches.empty()) {
        const Dispatch& first = session.dispatches.front();
        return fail("eCall {} was dispatched already, to {} at {}Z", session.id, first.to,
                    formatHourMinute(first.at));
    }
    const std::string to(trim(command.to));
    if (to.empty()) {
        return fail("say to whom it is dispatched");
    }
    if (std::max({to.size(), command.note.size(), command.vehicle.size(), command.sender.size()}) >
        kMaxTextBytes) {
        return fail("a text is longer than {} bytes", kMaxTextBytes);
    }
    const auto stamp = std::chrono::floor<std::chrono::seconds>(m_hub.now()).time_since_epoch();
    session.dispatches.push_back(
        {.at = m_hub.now(),
         .to = to,
         .by = m_hub.operatorName(),
         .note = std::string(trim(command.note)),
         .vehicle = command.vehicle,
         .sender = trim(command.sender).empty() ? verbatim("Watchdeck")
                                                : std::string(trim(command.sender)),
         .reference = fmt::format("ecall-{}-{}", session.id, stamp.count()),
         .position = session.known.position,
         .occupants = session.known.msd ? session.known.msd->occupantCount() : std::nullopt});
    for (const Call& call : session.calls) {
        session.dispatches.back().calls.push_back(call.id);
    }
    if (session.officer.empty()) {
        session.officer = m_hub.operatorName();
    }
    m_keeper.save(session, say("dispatched to {}", to));
    m_hub.record(Dispatched{session.id, session.subject, to, capOf(session).value_or("")});
    if (session.status() != Status::Ringing) {
        m_keeper.acknowledge(session.id);
    }
    return {};
}

Result<void> Casework::end(Session session, const EndSession& command)
{
    if (session.status() == Status::Ringing && command.lastCall &&
        session.present()->id > *command.lastCall) {
        return fail("the vehicle is calling again; take that call first");
    }
    std::string outcome(trim(command.reason));
    if (outcome.size() > kMaxTextBytes) {
        return fail("the reason is longer than {} bytes", kMaxTextBytes);
    }
    if (outcome.empty()) {
        if (session.dispatches.empty() && !session.test) {
            return fail("ending a session for which no help was sent needs a reason");
        }
        outcome = session.dispatches.empty() ? say("test done") : say("help was sent");
    }
    m_keeper.end(std::move(session), std::move(outcome));
    return {};
}

Result<void> Casework::merge(Session session, const Merge& command)
{
    if (command.other == session.id) {
        return fail("a session cannot be merged with itself");
    }
    return m_keeper.openSession(command.other).and_then([&](Session other) -> Result<void> {
        if (session.present() != nullptr && other.present() != nullptr) {
            return fail(
                "both are on the line, and one call would go unheard; hang up on one first");
        }
        if (const auto clash = clashOf(session.known, other.known);
            !clash.empty() && !command.despiteClash) {
            return fail("eCall {} has {}; confirm that they are one vehicle all the same", other.id,
                        clash);
        }
        for (Session* each : {&session, &other}) {
            for (Call& call : each->calls) {
                call.placedByOfficer = true;
            }
        }
        m_keeper.merge(std::move(session), std::move(other), say("an officer's judgement"));
        return {};
    });
}

Result<void> Casework::keepApart(Session session, SessionId otherId)
{
    if (otherId == session.id) {
        return fail("a session cannot be kept apart from itself");
    }
    const auto part = [this](Session one, SessionId from) {
        std::erase_if(one.doubts, [&](const Doubt& doubt) {
            return m_keeper.ecalls().heirOf(doubt.session) == from;
        });
        std::erase(one.apart, from);
        one.apart.push_back(from);
        m_keeper.addDoubts(one);
        m_keeper.save(std::move(one), say("not the same as eCall {}", from));
    };
    return m_keeper.openSession(otherId).map([&](Session other) {
        part(std::move(other), session.id);
        part(std::move(session), otherId);
    });
}

Result<void> Casework::split(Session session, CallId call)
{
    if (session.find(call) == nullptr) {
        return fail("eCall {} has no call {}", session.id, call);
    }
    if (session.calls.size() < 2) {
        return fail("that is the only call of eCall {}", session.id);
    }
    m_keeper.split(std::move(session), call);
    return {};
}

Result<void> Casework::paste(const PasteMsd& command)
{
    const std::string number = callerKey(command.number);
    if (!number.empty() && !isNumber(number)) {
        return fail("the number must be up to 20 digits, with or without +");
    }
    const auto bytes = bytesOfPastedHex(command.msd);
    return bytes.and_then(decodeMsd).map([&](const Msd&) {
        const std::string hex = toUpper(toHex(bytes->substr(0, CallEvent::kMaxMsdBytes)));
        m_intake.admit(
            {.origin = Origin::Pasted, .number = number, .messages = {{m_hub.now(), hex}}});
    });
}

Result<void> Casework::list(const ListNuisance& command)
{
    const std::string caller = callerKey(command.caller);
    const std::string reason(trim(command.reason));
    const auto& listed = m_keeper.ecalls().nuisances();
    if (!isVin(caller) && (!isNumber(caller) || caller.size() < kShortestNumber)) {
        return fail("\"{}\" is no VIN, IMEI or whole telephone number", printable(caller, 40));
    }
    if (reason.empty() || reason.size() > kMaxTextBytes) {
        return fail("it needs a reason of 1 to {} bytes", kMaxTextBytes);
    }
    if (listed.size() >= kMaxNuisances && !listed.contains(caller)) {
        return fail("the list holds {} callers, and is full", kMaxNuisances);
    }
    relist({caller, reason, m_hub.operatorName(), m_hub.now()});
    return {};
}

Result<void> Casework::unlist(const UnlistNuisance& command)
{
    const std::string caller = callerKey(command.caller);
    if (!m_keeper.ecalls().nuisances().contains(caller)) {
        return fail("\"{}\" is not on the nuisance list", printable(caller, 40));
    }
    relist({.caller = caller, .by = m_hub.operatorName(), .listedAt = m_hub.now()});
    return {};
}

void Casework::relist(Nuisance entry)
{
    m_hub.record(std::move(entry));
    const Ecalls& ecalls = m_keeper.ecalls();
    for (const SessionId id : std::set(ecalls.open())) {
        const Session& session = *ecalls.find(id);
        if (const std::string reason = m_keeper.nuisanceOf(session.known);
            reason != session.nuisance) {
            m_keeper.save(session, reason.empty() ? say("its caller is off the nuisance list")
                                                  : say("its caller is on the nuisance list"));
        }
    }
}

} // namespace watchdeck::ecall
