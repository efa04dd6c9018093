#include "ui/ecall/calls.h"

#include "core/watch/alerts/alerts.h"
#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/ecalls.h"
#include "ui/desk/desk.h"

namespace watchdeck {

using namespace ecall;

const Session* sessionOf(const Watch& picture, const Alert* alert)
{
    return alert != nullptr && alert->type == kAlertType ? picture.ecalls().ofAlert(alert->instance)
                                                         : nullptr;
}

const Alert* alertAbout(const Watch& picture, const Session& session)
{
    return picture.alerts().find(kAlertType, session.subject, std::to_string(session.id));
}

bool canHandleCalls(const Desk& desk)
{
    return desk.mode() != Desk::Mode::Replay;
}

bool ringsAtTheDesk(const Desk& desk, const Alert& alert)
{
    const Session* session = sessionOf(desk.picture(), &alert);
    return session != nullptr && !session->test && session->status() == Status::Ringing &&
           canHandleCalls(desk) && desk.picture().ecalls().talking() == nullptr;
}

std::vector<const Session*> ringingCalls(const Watch& picture)
{
    std::vector<const Session*> ringing;
    for (const SessionId id : picture.ecalls().open()) {
        if (const Session* session = picture.ecalls().find(id);
            !session->test && session->status() == Status::Ringing) {
            ringing.push_back(session);
        }
    }
    std::ranges::sort(ringing,
                      [](const Session* a, const Session* b) { return comesBefore(*a, *b); });
    return ringing;
}

void takeCall(Desk& desk, int session)
{
    if (canHandleCalls(desk)) {
        desk.send(Take{{session}});
    }
    desk.goTo({.ecall = session});
}

bool takeNextCall(Desk& desk)
{
    const auto ringing = ringingCalls(desk.picture());
    if (ringing.empty() || !canHandleCalls(desk)) {
        return false;
    }
    takeCall(desk, ringing.front()->id);
    return true;
}

} // namespace watchdeck
