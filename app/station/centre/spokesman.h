#pragma once

#include "app/station/centre/messenger.h"

#include <QObject>

namespace watchdeck {

/// Who acts at this computer, and the way of their commands to the leader. It lives on the
/// station's thread, where its replies come too.
class Spokesman : public QObject {
public:
    using Reply = std::function<void(const Result<void>&)>;

    /// Told of each carried command that is refused for good.
    using Refusal = std::function<void(const Command&, const std::string& reason)>;

    Spokesman(std::string url, Refusal onRefusal, QObject* parent);

    /// The login that the URL names, once the database has said. Empty until then.
    [[nodiscard]] const std::optional<postgres::Member>& computer() const { return m_computer; }
    void setComputer(const postgres::Member& member) { m_computer = member; }
    [[nodiscard]] bool isSignedIn() const { return m_officer.has_value(); }
    /// Whose name a command would bear, with the role that it would be judged by.
    [[nodiscard]] std::optional<postgres::Member> actor() const;

    void requireSignIn() { m_needsSignIn = true; }
    void signIn(postgres::Login login, Reply reply);
    void signOut();

    /// The database judges it, and the leader obeys it.
    void passOn(const Command& command, Reply reply);
    /// As passOn(), with no sign-in. If no answer comes, `onDoubt` is called in place of `reply`.
    void giveAlarm(const Command& command, Reply reply, std::function<void()> onDoubt);
    /// In this computer's own name, unless an officer is signed in.
    void report(const Command& command, Reply reply);
    /// For a station without its database: by what that said at sign-in.
    [[nodiscard]] Result<void> allow(const Command& command) const;

    /// Gives each in this computer's name, and again until the leader has answered. Alarms go
    /// before notes.
    void carry(const std::vector<Command>& commands);
    [[nodiscard]] const std::deque<Command>& uncarried() const { return m_uncarried; }
    /// Stops carrying all but the notes, for a station that now decides itself.
    [[nodiscard]] std::vector<Command> takeAlarms();

private:
    void give(const Command& command, Messenger::As giver, Messenger::Reply reply);
    void carryNext();

    Refusal m_onRefusal;
    std::optional<postgres::Member> m_computer;
    std::optional<Rights> m_officer;
    bool m_needsSignIn = false;
    std::deque<Command> m_uncarried;
    bool m_isCarrying = false;
    /// Counts the times that the command on its way was taken back, and its answer made void.
    int m_takenBack = 0;
    Messenger m_messenger;
};

} // namespace watchdeck
