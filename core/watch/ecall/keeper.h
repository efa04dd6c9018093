#pragma once

#include "core/watch/alerts/alerts.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/ecall/matching.h"

namespace watchdeck::ecall {

/// The one way in which a session changes, so that its timer, alert and calls keep in step with it.
class Keeper {
public:
    /// The sessions that some evidence may belong to.
    struct Candidates {
        const Session* same = nullptr;
        std::string reason;
        std::vector<Doubt> doubts; ///< The likeliest first, and without `same`.
    };

    Keeper(Hub& hub, Alerts& alerts, const Ecalls& ecalls);

    [[nodiscard]] Time now() const { return m_hub.now(); }
    [[nodiscard]] const Ecalls& ecalls() const { return m_ecalls; }
    /// May be null.
    [[nodiscard]] const Alert* alertAbout(const Session& session) const;
    /// Among the open sessions, but for itself and those that it is kept apart from.
    [[nodiscard]] Candidates candidatesFor(const Session& session) const;
    /// Fills the room that settled doubts have left with those that had found none.
    void addDoubts(Session& session) const;

    /// Why the caller is on the nuisance list. Empty if it is not.
    [[nodiscard]] std::string nuisanceOf(const Evidence& known) const;
    [[nodiscard]] Result<Session> openSession(SessionId id) const;

    /// For a command about an open session, which the handler is given before the command.
    template <class T, class Handler>
    void obeys(Handler handler)
    {
        m_hub.obeys<T>([this, handler](const T& command) {
            return openSession(command.session).and_then([&](const Session& session) {
                return handler(session, command);
            });
        });
    }

    /// It exists once it is saved.
    [[nodiscard]] Session newSession(Call first) const;
    /// `text` says for the log what has happened.
    void save(Session session, std::string text);
    /// Sounds its alert again, if an officer had quietened it for good.
    void ring(SessionId id);
    void acknowledge(SessionId id);
    void startTimer(const Session& session);

    void order(const Call& call, CallOrder order);
    /// Repeats on a new call what the session's vehicle has been told.
    void retell(const Session& session, const Call& call);
    void move(Call& call, Status status) const;
    void hangUp(Call& call);
    /// Puts whichever call has the headset on hold, unless it is this one, and gives it to this.
    void talk(Session& session, Call& call);

    void end(Session session, std::string outcome);
    /// The older takes the other in.
    void merge(Session a, Session b, const std::string& reason);
    /// The call gets a new session, which is kept apart from the old or, with a `doubt`, is not.
    void split(Session session, CallId call, const std::string& doubt = {});

private:
    [[nodiscard]] std::optional<Time> timerFor(const Session& session) const;

    Hub& m_hub;
    Alerts& m_alerts;
    const Ecalls& m_ecalls;
};

/// A VIN, IMEI or number as the nuisance list holds it.
[[nodiscard]] std::string callerKey(std::string_view caller);

} // namespace watchdeck::ecall
