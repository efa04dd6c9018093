#pragma once

#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/keeper.h"

namespace watchdeck::ecall {

/// The officer's commands about a session's line.
class CallControl {
public:
    CallControl(Hub& hub, Keeper& keeper);

private:
    [[nodiscard]] Result<void> take(Session session);
    [[nodiscard]] Result<void> setAside(Session session, Status status);
    [[nodiscard]] Result<void> mute(Session session, bool muted);
    [[nodiscard]] Result<void> requestMsd(Session session);
    [[nodiscard]] Result<void> tell(Session session, CallOrder::Kind what);
    [[nodiscard]] Result<void> hangUp(Session session);
    [[nodiscard]] Result<void> callBack(Session session);
    [[nodiscard]] Result<void> transfer(Session session, const std::string& to);

    Hub& m_hub;
    Keeper& m_keeper;
};

} // namespace watchdeck::ecall
