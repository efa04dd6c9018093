#include "core/watch/ecall/keeper.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/ecall/wording.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

constexpr std::size_t kMaxDoubts = 3;
constexpr Duration kRingAgainAfter = 30s;
constexpr Duration kLongestHold = 2min;
constexpr Duration kLongestDialling = 90s;
constexpr Duration kTestLasts = 1min;
constexpr Duration kFollowsWithin = 24h;

bool areApart(const Ecalls& ecalls, const Session& a, const Session& b)
{
    const auto heir = [&](SessionId id) { return ecalls.heirOf(id); };
    return std::ranges::count(a.apart, b.id, heir) + std::ranges::count(b.apart, a.id, heir) > 0;
}

/// Drops ended calls, by choice those without which the vehicle is known just as well.
void trimCalls(std::vector<Call>& calls)
{
    while (calls.size() > Session::kMaxCalls) {
        const Evidence all = evidenceOf(calls);
        const auto isSpare = [&](const Call& call) {
            std::vector<Call> rest = calls;
            std::erase_if(rest, [&](const Call& each) { return each.id == call.id; });
            const Evidence without = evidenceOf(rest);
            return !call.isUp() && without.msd == all.msd && without.imei == all.imei &&
                   without.number == all.number;
        };
        auto spare = std::find_if(calls.begin() + 1, calls.end() - 1, isSpare);
        if (spare == calls.end() - 1) {
            return;
        }
        calls.erase(spare);
    }
}

template <class T>
void append(std::vector<T>& list, std::vector<T>& more)
{
    list.insert(list.end(), more.begin(), more.end());
    more.clear();
}

} // namespace

std::string callerKey(std::string_view caller)
{
    std::string key = toUpper(caller);
    std::erase_if(key,
                  [](char c) { return std::string_view(" \t-().").find(c) != std::string::npos; });
    // The fifteenth digit of an IMEI is a check, which a call does not carry.
    return isDigits(key) && key.size() == 15 ? key.substr(0, 14) : key;
}

Keeper::Keeper(Hub& hub, Alerts& alerts, const Ecalls& ecalls)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_ecalls(ecalls)
{
    alerts.listAll(std::string(kAlertType));
}

const Alert* Keeper::alertAbout(const Session& session) const
{
    return m_alerts.find(kAlertType, session.subject, std::to_string(session.id));
}

Keeper::Candidates Keeper::candidatesFor(const Session& session) const
{
    std::vector<std::pair<Verdict, const Session*>> found;
    for (const SessionId id : m_ecalls.open()) {
        const Session& other = m_ecalls.all().at(id);
        if (id != session.id && !areApart(m_ecalls, session, other)) {
            if (Verdict verdict = compare(session.known, other.known);
                verdict.kind != Verdict::Kind::Different) {
                found.emplace_back(std::move(verdict), &other);
            }
        }
    }
    std::ranges::sort(found, std::greater(), [](const auto& each) {
        return std::tuple(each.first.kind, each.first.strength, each.second->known.lastAt,
                          each.second->id);
    });
    Candidates candidates;
    for (const auto& [verdict, other] : found) {
        if (verdict.kind == Verdict::Kind::Same && candidates.same == nullptr) {
            candidates.same = other;
            candidates.reason = verdict.reason;
        } else if (candidates.doubts.size() < kMaxDoubts) {
            candidates.doubts.push_back({other->id, verdict.reason});
        }
    }
    return candidates;
}

void Keeper::addDoubts(Session& session) const
{
    for (const Doubt& doubt : candidatesFor(session).doubts) {
        if (session.doubts.size() < kMaxDoubts &&
            std::ranges::count(session.doubts, doubt.session, &Doubt::session) == 0) {
            session.doubts.push_back(doubt);
        }
    }
}

Result<Session> Keeper::openSession(SessionId id) const
{
    const Session* session = m_ecalls.find(id);
    if (session == nullptr) {
        return fail("there is no eCall {}", id);
    }
    if (!session->isOpen()) {
        return fail("eCall {} has ended: {}", id, session->outcome);
    }
    return *session;
}

Session Keeper::newSession(Call first) const
{
    Session session{.id = m_ecalls.counts().session + 1, .openedAt = first.startedAt};
    session.calls.push_back(std::move(first));
    session.known = evidenceOf(session.calls);
    session.test = session.known.service == Service::Test;
    const auto& kept = m_ecalls.kept();
    for (auto each = kept.lower_bound({now() - kFollowsWithin, 0}); each != kept.end(); ++each) {
        const Session* ended = m_ecalls.find(each->second);
        if (ended != nullptr && ended->test == session.test && !session.known.vin().empty() &&
            ended->known.vin() == session.known.vin()) {
            session.follows = ended->id;
        }
    }
    return session;
}

std::string Keeper::nuisanceOf(const Evidence& known) const
{
    for (const std::string_view caller :
         {known.vin(), std::string_view(known.imei), std::string_view(known.number)}) {
        const auto& list = m_ecalls.nuisances();
        if (const auto found = list.find(callerKey(caller)); found != list.end()) {
            return found->second.reason;
        }
    }
    return {};
}

std::optional<Time> Keeper::timerFor(const Session& session) const
{
    const Status status = session.status();
    if (status == Status::Dialling) {
        return now() + kLongestDialling;
    }
    if (session.test) {
        const bool isLeft = status == Status::Ringing || status == Status::Dropped ||
                            status == Status::NoCall || status == Status::Parked;
        return isLeft ? std::optional(now() + kTestLasts) : std::nullopt;
    }
    switch (status) {
    case Status::Ringing:
        return now() + kRingAgainAfter;
    case Status::Held:
    case Status::Parked:
        return now() + kLongestHold;
    case Status::Dropped:
    case Status::NoCall: {
        const Time due = session.statusSince() + kRedialWait;
        return due > now() ? std::optional(due) : std::nullopt;
    }
    default:
        return std::nullopt;
    }
}

void Keeper::startTimer(const Session& session)
{
    if (const auto due = timerFor(session); due != session.dueAt) {
        m_hub.record(TimerSet{session.id, due});
    }
}

void Keeper::save(Session session, std::string text)
{
    const Session* before = m_ecalls.find(session.id);
    const Alert* alert = before != nullptr ? alertAbout(*before) : nullptr;
    trimCalls(session.calls);
    session.known = evidenceOf(session.calls);
    session.test = session.test && (session.known.service == Service::Test || !session.isOpen());
    session.nuisance = nuisanceOf(session.known);
    if (session.isOpen()) {
        session.subject = session.known.vin().empty() ? fmt::format("eCall {}", session.id)
                                                      : std::string(session.known.vin());
    }
    if (before == nullptr || before->status() != session.status() || before->test != session.test ||
        before->statusSince() != session.statusSince()) {
        session.dueAt = timerFor(session);
    }
    const std::string change = changeSinceDispatch(session);
    const bool isOutdated = session.isOpen() && before != nullptr &&
                            changeSinceDispatch(*before).empty() && !change.empty();
    m_hub.record(SessionChanged{session, isOutdated ? text + ". " + change : std::move(text)});
    if (alert != nullptr) {
        m_alerts.rename(alert->id, session.subject);
    }
    if (session.isOpen()) {
        m_alerts.raise(alertOf(session));
    } else {
        m_alerts.withdraw(kAlertType, session.subject, std::to_string(session.id));
    }
    if (isOutdated) {
        ring(session.id);
    }
}

void Keeper::ring(SessionId id)
{
    const Session* session = m_ecalls.find(id);
    const Alert* alert = session != nullptr ? alertAbout(*session) : nullptr;
    if (alert != nullptr && !session->test && !alert->needsAcknowledgement()) {
        m_alerts.renew(alertOf(*session));
    }
}

void Keeper::acknowledge(SessionId id)
{
    const Alert* alert = alertAbout(*m_ecalls.find(id));
    if (alert != nullptr && alert->needsAcknowledgement()) {
        std::ignore = m_alerts.acknowledge({alert->id});
    }
}

void Keeper::order(const Call& call, CallOrder order)
{
    order.call = call.name;
    m_hub.record(Ordered{call.link, call.peer, std::move(order)});
}

void Keeper::retell(const Session& session, const Call& call)
{
    if (session.toldReceived) {
        order(call, {CallOrder::Kind::TellReceived});
    }
    if (session.toldNotToCall) {
        order(call, {CallOrder::Kind::TellNotToCall});
    }
}

void Keeper::move(Call& call, Status status) const
{
    call.status = status;
    call.statusSince = now();
    call.muted = false;
}

void Keeper::hangUp(Call& call)
{
    order(call, {CallOrder::Kind::HangUp});
    move(call, Status::Ended);
    call.clearedByCentre = true;
    call.note = say("the centre hung up");
}

void Keeper::talk(Session& session, Call& call)
{
    const auto hold = [&](Session& owner) {
        const auto other = std::ranges::find(owner.calls, Status::Talking, &Call::status);
        if (other != owner.calls.end() && other->id != call.id) {
            order(*other, {CallOrder::Kind::Hold});
            move(*other, Status::Held);
        }
    };
    hold(session);
    if (const Session* busy = m_ecalls.talking(); busy != nullptr && busy->id != session.id) {
        Session other = *busy;
        hold(other);
        save(std::move(other), say("on hold, for eCall {}", session.id));
    }
    order(call, {CallOrder::Kind::Talk});
    move(call, Status::Talking);
    call.note.clear();
}

void Keeper::end(Session session, std::string outcome)
{
    for (Call& call : session.calls) {
        if (call.isUp()) {
            if (call.status != Status::Dialling) {
                order(call, {CallOrder::Kind::TellNotToCall});
                session.toldNotToCall = true;
            }
            hangUp(call);
        }
        call.identity.clear();
        call.given.clear();
    }
    session.doubts.clear();
    session.endedAt = now();
    session.outcome = std::move(outcome);
    const std::string text = say("ended, and its identity erased: {}", session.outcome);
    save(std::move(session), text);
}

void Keeper::merge(Session a, Session b, const std::string& reason)
{
    Session& kept = a.id < b.id ? a : b;
    Session& gone = a.id < b.id ? b : a;
    const Alert* alert = alertAbout(gone);
    const bool wasUnseen = alert != nullptr && alert->needsAcknowledgement();
    if (!gone.calls.empty()) {
        gone.calls.front().joinedBy = reason;
    }
    if (kept.officer.empty() || gone.status() == Status::Talking) {
        kept.officer = gone.officer;
    }
    append(kept.calls, gone.calls);
    append(kept.dispatches, gone.dispatches);
    append(kept.apart, gone.apart);
    append(kept.doubts, gone.doubts);
    std::ranges::sort(kept.calls, {}, &Call::id);
    std::ranges::sort(kept.dispatches, {}, &Dispatch::at);
    std::erase_if(kept.apart, [&](SessionId id) { return id == kept.id || id == gone.id; });
    // What the two know together may settle a doubt that either had, or was the object of.
    kept.known = evidenceOf(kept.calls);
    const auto isOther = [&](const Session* other) {
        return other == nullptr || !clashOf(kept.known, other->known).empty();
    };
    std::erase_if(kept.doubts, [&](const Doubt& doubt) {
        return doubt.session == kept.id || doubt.session == gone.id ||
               isOther(m_ecalls.follow(doubt.session));
    });
    const auto isOfThem = [&](const Doubt& doubt) {
        return m_ecalls.heirOf(doubt.session) == kept.id ||
               m_ecalls.heirOf(doubt.session) == gone.id;
    };
    for (const SessionId id : std::set(m_ecalls.open())) {
        const Session* third = m_ecalls.find(id);
        if (id != kept.id && id != gone.id && std::ranges::any_of(third->doubts, isOfThem) &&
            !clashOf(kept.known, third->known).empty()) {
            Session settled = *third;
            std::erase_if(settled.doubts, isOfThem);
            save(std::move(settled), say("not the same as eCall {}", kept.id));
        }
    }
    kept.doubts.resize(std::min(kept.doubts.size(), kMaxDoubts));
    kept.openedAt = std::min(kept.openedAt, gone.openedAt);
    kept.test = kept.test && gone.test;
    kept.toldReceived = kept.toldReceived || gone.toldReceived;
    kept.toldNotToCall = kept.toldNotToCall || gone.toldNotToCall;
    gone.endedAt = now();
    gone.mergedInto = kept.id;
    gone.outcome = say("merged into eCall {}", kept.id);
    save(gone, gone.outcome);
    save(kept, say("took in eCall {}: {}{}", gone.id, reason,
                   kept.dispatches.size() > 1 ? say("; help was sent for each") : ""));
    if (wasUnseen && kept.status() == Status::Ringing) {
        ring(kept.id);
    }
}

void Keeper::split(Session session, CallId call, const std::string& doubt)
{
    Call moved = *session.find(call);
    std::erase_if(session.calls, [&](const Call& each) { return each.id == call; });
    moved.joinedBy.clear();
    Session fresh = newSession(moved);
    if (moved.status == Status::Talking || moved.status == Status::Held) {
        fresh.officer = session.officer;
    }
    // Help that was sent for this call alone goes with it.
    const auto isItsOwn = [&](const Dispatch& dispatch) {
        return std::ranges::count(dispatch.calls, call) > 0 &&
               std::ranges::none_of(dispatch.calls,
                                    [&](CallId id) { return session.find(id) != nullptr; });
    };
    std::ranges::copy_if(session.dispatches, std::back_inserter(fresh.dispatches), isItsOwn);
    std::erase_if(session.dispatches, isItsOwn);
    if (doubt.empty()) {
        fresh.apart.push_back(session.id);
    } else {
        fresh.doubts.push_back({session.id, doubt});
    }
    const std::string why = doubt.empty() ? "" : ": " + doubt;
    save(session, say("one call is now eCall {}{}", fresh.id, why));
    save(fresh, say("split from eCall {}{}", session.id, why));
    if (session.dispatches.empty() && !fresh.dispatches.empty()) {
        ring(session.id);
    }
}

} // namespace watchdeck::ecall
