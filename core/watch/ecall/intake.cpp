#include "core/watch/ecall/intake.h"

#include "core/base/language.h"
#include "core/watch/ecall/wording.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

using Kind = CallEvent::Kind;

/// What the event tells of the caller. It is false if that is nothing new.
bool absorb(Call& call, const CallEvent& event, Time now)
{
    bool isNews = false;
    const auto take = [&](std::string& kept, const std::string& told) {
        if (!told.empty() && kept != told) {
            kept = told;
            isNews = true;
        }
    };
    take(call.identity, event.identity);
    take(call.given, event.given);
    take(call.imei, event.imei);
    take(call.number, event.number);
    if (event.position && event.position != call.networkPosition) {
        call.networkPosition = event.position;
        isNews = true;
    }
    if (!event.msd.empty() && (call.messages.empty() || call.messages.back().hex != event.msd)) {
        if (call.messages.size() >= Call::kMaxMessages) {
            call.messages.erase(call.messages.begin() + 1);
        }
        call.messages.push_back({now, event.msd});
        isNews = true;
    }
    return isNews;
}

std::string dataWords(const Call& call)
{
    if (call.messages.empty()) {
        return say("no MSD");
    }
    const auto msd = call.messages.back().decode();
    if (!msd) {
        return say("an MSD that cannot be read ({})", msd.error().message);
    }
    return msd->isWhole() ? fmt::format("MSD {}", msd->messageId.value_or(0)) : say("a cut MSD");
}

std::string arrivalWords(const Call& call)
{
    if (call.origin == Origin::Incoming) {
        return say("a call with {}", dataWords(call));
    }
    return call.origin == Origin::Posted ? say("{} posted", dataWords(call))
                                         : say("{} pasted", dataWords(call));
}

bool holdsMessage(const Session& session, const std::string& hex)
{
    return std::ranges::any_of(session.calls, [&](const Call& call) {
        return std::ranges::count(call.messages, hex, &Message::hex) > 0;
    });
}

} // namespace

Intake::Intake(Hub& hub, Alerts& alerts, Keeper& keeper)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_keeper(keeper)
{
    hub.decodes(std::string(kProtocol), [this](const Frame& frame) { return receive(frame); });
    hub.listens<Start>([this](const Start&) { dropCalls({}, say("the station was restarted")); });
}

Result<void> Intake::receive(const Frame& frame)
{
    const auto event = parseCallLine(frame.bytes);
    if (!event) {
        return fail(event.error());
    }
    m_hub.publish(LinkCarried{frame.link});
    const Ecalls& ecalls = m_keeper.ecalls();
    if (event->kind != Kind::Posted && !ecalls.voiceLinks().contains(frame.link)) {
        m_hub.record(VoiceLink{frame.link, frame.from});
    }
    if (event->kind == Kind::Reset) {
        dropCalls(frame.link, say("its link was restarted"));
        return {};
    }
    const Session* session =
        event->kind == Kind::Posted ? nullptr : ecalls.ofCall(frame.link, event->call);
    if (session != nullptr) {
        if (session->isOpen()) {
            const auto isIt = [&](const Call& call) {
                return call.name == event->call && call.link == frame.link;
            };
            follow(*session, std::ranges::find_if(session->calls, isIt)->id, *event);
        }
        return {};
    }
    Call call{.link = frame.link, .service = event->service};
    absorb(call, *event, m_hub.now());
    if (event->kind == Kind::Offered) {
        call.peer = frame.from;
        call.name = event->call;
        admit(std::move(call));
    } else if (!call.messages.empty() || event->kind == Kind::Posted) {
        call.origin = Origin::Posted;
        admit(std::move(call));
    }
    return {};
}

void Intake::admit(Call call)
{
    call.id = m_keeper.ecalls().counts().call + 1;
    call.startedAt = m_hub.now();
    m_keeper.move(call, call.origin == Origin::Incoming ? Status::Ringing : Status::Ended);
    Session session = m_keeper.newSession(call);
    const Keeper::Candidates candidates = m_keeper.candidatesFor(session);
    if (candidates.same != nullptr) {
        Session joined = *candidates.same;
        joined.test = joined.test && session.test;
        join(std::move(joined), std::move(call), candidates);
    } else if (m_keeper.ecalls().open().size() >= kMaxOpen) {
        overflow(session);
    } else {
        session.doubts = candidates.doubts;
        m_keeper.save(std::move(session), say("opened by {}", arrivalWords(call)));
    }
}

void Intake::join(Session session, Call call, const Keeper::Candidates& candidates)
{
    const Evidence& known = session.known;
    if (call.origin == Origin::Posted && !call.messages.empty() &&
        holdsMessage(session, call.messages.back().hex) &&
        (call.number.empty() || call.number == known.number) &&
        (call.imei.empty() || call.imei == known.imei) &&
        (call.identity.empty() || std::ranges::count(known.shown, call.identity) > 0)) {
        return;
    }
    const SessionId id = session.id;
    call.joinedBy = candidates.reason;
    session.calls.push_back(call);
    // A manual call that turns into a crash is news, though the vehicle is known.
    const bool isGraver = session.known.service == Service::Manual &&
                          evidenceOf(session.calls).service == Service::Automatic;
    if (call.isUp()) {
        m_keeper.retell(session, call);
    }
    reconsider(std::move(session),
               say("joined by {}, with {}", arrivalWords(call), candidates.reason));
    if (call.isUp() || isGraver) {
        m_keeper.ring(m_keeper.ecalls().follow(id)->id);
    }
}

void Intake::overflow(const Session& session)
{
    Alert alert = alertOf(session);
    alert.type = "ecall_overflow";
    alert.subject = kAlertType;
    alert.instance.clear();
    alert.priority = Priority::Distress;
    alert.test = false;
    alert.title = say("Too many eCall sessions");
    alert.text = say("{} are open, and a new call got none: {} {}. {}", kMaxOpen,
                     vehicleWords(session.known), session.known.vin(), alert.text);
    alert.advice =
        say("End the sessions that are done with. The journal holds the data of each call.");
    m_alerts.renew(std::move(alert));
}

void Intake::follow(Session session, CallId id, const CallEvent& event)
{
    if (event.kind == Kind::Offered || event.kind == Kind::Data) {
        learn(std::move(session), id, event);
        return;
    }
    Call& call = *session.find(id);
    const bool isHandedOn =
        call.status == Status::Transferring || call.status == Status::Transferred;
    if (!call.isUp() && event.kind != Kind::Recording) {
        return;
    }
    std::string text;
    if (event.kind == Kind::Recording) {
        call.recording = event.file;
        text = say("the call is being recorded");
    } else if (event.kind == Kind::Ended) {
        call.note = event.reason;
        text =
            call.status == Status::Dialling ? say("the call-back failed") : say("the call dropped");
        m_keeper.move(call, Status::Ended);
    } else if (event.kind == Kind::Failed) {
        call.note = event.reason;
        text = say("something failed");
    } else if (event.kind == Kind::Answered && call.status == Status::Dialling) {
        m_keeper.move(call, Status::Ringing);
        m_keeper.retell(session, call);
        if (m_keeper.ecalls().talking() == nullptr) {
            m_keeper.talk(session, call);
        }
        text = say("the vehicle answered");
    } else if (event.kind == Kind::Transferred && call.status == Status::Transferring) {
        m_keeper.move(call, Status::Transferred);
        text = say("{} has the call and its data", call.transferredTo);
    } else if (event.kind == Kind::Returned && isHandedOn) {
        call.note = event.reason;
        m_keeper.move(call, Status::Ringing);
        text = say("the call is back from {}", call.transferredTo);
    } else {
        return;
    }
    const bool rings = event.kind != Kind::Recording && event.kind != Kind::Failed &&
                       call.status == Status::Ringing;
    const SessionId sessionId = session.id;
    m_keeper.save(std::move(session), event.reason.empty() ? text : text + ": " + event.reason);
    if (rings) {
        m_keeper.ring(sessionId);
    }
}

void Intake::learn(Session session, CallId id, const CallEvent& event)
{
    Call& call = *session.find(id);
    if (!absorb(call, event, m_hub.now())) {
        return;
    }
    std::vector<Call> others = session.calls;
    std::erase_if(others, [&](const Call& each) { return each.id == id; });
    const std::string clash = clashOf(evidenceOf({&call, 1}), evidenceOf(others));
    if (!clash.empty() && !call.placedByOfficer) {
        const std::string doubt =
            say("{}, but {}", call.joinedBy.empty() ? say("one session") : call.joinedBy, clash);
        m_keeper.split(std::move(session), id, doubt);
        return;
    }
    const std::string text = event.msd.empty() ? say("the vehicle told more of itself")
                                               : say("received {}", dataWords(call));
    reconsider(std::move(session), text);
}

void Intake::reconsider(Session session, const std::string& text)
{
    session.known = evidenceOf(session.calls);
    Keeper::Candidates candidates = m_keeper.candidatesFor(session);
    const Session* same = candidates.same;
    // Where help was sent for each, an officer must see it and call one lot back.
    if (same != nullptr && !same->dispatches.empty() && !session.dispatches.empty()) {
        candidates.doubts.insert(candidates.doubts.begin(), {same->id, candidates.reason});
        same = nullptr;
    }
    const SessionId id = session.id;
    session.doubts = candidates.doubts;
    m_keeper.save(std::move(session), text);
    if (same != nullptr) {
        m_keeper.merge(*m_keeper.ecalls().find(id), *same, candidates.reason);
    }
}

void Intake::dropCalls(const std::string& link, const std::string& why)
{
    const auto isLost = [&](const Call& call) {
        return call.isUp() && (link.empty() || call.link == link);
    };
    for (const SessionId id : std::set(m_keeper.ecalls().open())) {
        Session session = *m_keeper.ecalls().find(id);
        if (std::ranges::none_of(session.calls, isLost)) {
            continue;
        }
        for (Call& call : session.calls) {
            if (isLost(call)) {
                m_keeper.move(call, Status::Ended);
                call.note = why;
            }
        }
        m_keeper.save(std::move(session), say("the call dropped: {}", why));
    }
}

} // namespace watchdeck::ecall
