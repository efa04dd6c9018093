#include "core/watch/ecall/session.h"

#include "core/base/text.h"

#include <algorithm>
#include <functional>
#include <ranges>

namespace watchdeck::ecall {

namespace {

template <class Calls>
auto* newestUp(Calls& calls)
{
    const auto found = std::ranges::find_if(calls.rbegin(), calls.rend(), &Call::isUp);
    return found == calls.rend() ? nullptr : &*found;
}

/// The last call that had a vehicle on the line, or else the last contact of any kind.
const Call& lastCall(const std::vector<Call>& calls)
{
    const auto found = std::ranges::find_if(calls | std::views::reverse, [](const Call& call) {
        return call.origin == Origin::Incoming || call.origin == Origin::CallBack;
    });
    return found == calls.rend() ? calls.back() : *found;
}

auto rankOf(const Session& session)
{
    const Status status = session.status();
    const bool isInHand = status == Status::Talking || status == Status::Dialling ||
                          status == Status::Transferring || status == Status::Transferred;
    const bool needsNobody = isInHand || (status != Status::Ringing && !session.dispatches.empty());
    return std::tuple(!session.isOpen(), session.test, needsNobody, !session.nuisance.empty(),
                      !session.dispatches.empty(), status != Status::Ringing,
                      session.known.service == Service::Manual, session.openedAt, session.id);
}

} // namespace

Result<Msd> Message::decode() const
{
    return decodeMsd(fromHex(hex).value_or(""));
}

const Call* Session::present() const
{
    return newestUp(calls);
}

Call* Session::present()
{
    return newestUp(calls);
}

Call* Session::find(CallId call)
{
    const auto found = std::ranges::find(calls, call, &Call::id);
    return found == calls.end() ? nullptr : &*found;
}

Status Session::status() const
{
    if (!isOpen() || calls.empty()) {
        return Status::Ended;
    }
    if (const Call* call = present()) {
        return call->status;
    }
    const Call& last = lastCall(calls);
    const bool hadVoice = last.origin == Origin::Incoming || last.origin == Origin::CallBack;
    return hadVoice && !last.clearedByCentre ? Status::Dropped : Status::NoCall;
}

Time Session::statusSince() const
{
    if (!isOpen() || calls.empty()) {
        return endedAt.value_or(openedAt);
    }
    const Call* call = present();
    return (call != nullptr ? *call : lastCall(calls)).statusSince;
}

bool comesBefore(const Session& a, const Session& b)
{
    return rankOf(a) < rankOf(b);
}

} // namespace watchdeck::ecall
