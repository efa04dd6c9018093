#pragma once

#include "core/watch/ecall/commands.h"
#include "core/watch/ecall/intake.h"

namespace watchdeck::ecall {

/// The officer's commands about sessions themselves, and about the nuisance list.
class Casework {
public:
    static constexpr std::size_t kMaxTextBytes = 1000;
    static constexpr std::size_t kMaxNuisances = 1000;

    Casework(Hub& hub, Keeper& keeper, Intake& intake);

private:
    [[nodiscard]] Result<void> dispatch(Session session, const RecordDispatch& command);
    [[nodiscard]] Result<void> end(Session session, const EndSession& command);
    [[nodiscard]] Result<void> merge(Session session, const Merge& command);
    [[nodiscard]] Result<void> keepApart(Session session, SessionId otherId);
    [[nodiscard]] Result<void> split(Session session, CallId call);
    [[nodiscard]] Result<void> paste(const PasteMsd& command);
    [[nodiscard]] Result<void> list(const ListNuisance& command);
    [[nodiscard]] Result<void> unlist(const UnlistNuisance& command);
    void relist(Nuisance entry);

    Hub& m_hub;
    Keeper& m_keeper;
    Intake& m_intake;
};

} // namespace watchdeck::ecall
