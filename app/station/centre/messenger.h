#pragma once

#include "app/station/journal/postgres_schema.h"
#include "core/watch/input.h"

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <thread>

namespace watchdeck {

/// What the database said of an officer at sign-in.
struct Rights {
    postgres::Member member;
    /// By command. The empty name stands for all that are not listed.
    std::map<std::string, bool> allowed;

    [[nodiscard]] bool allows(const std::string& command) const;
};

/// Takes commands to the database on a thread of its own, and brings the leader's answers back.
/// Replies are called on that thread.
class Messenger {
public:
    /// The leader takes no command that is older than 15 s.
    static constexpr Duration kPatience = 20s;
    static constexpr std::size_t kMaxWaiting = 2000;

    /// A refusal is final. After any other error the command may yet have been done.
    using Reply = std::function<void(const StoreResult<void>&)>;
    enum class As { Computer, Officer };

    explicit Messenger(std::string url);
    ~Messenger();

    /// As the officer who signed in last, or in the login that the URL names.
    void give(const Command& command, As giver, Reply reply);
    void signIn(postgres::Login login, std::function<void(const StoreResult<Rights>&)> reply);
    /// Forgets the password, after the commands given so far.
    void signOut();

private:
    using Clock = std::chrono::steady_clock;

    struct Awaited {
        Reply reply;
        Clock::time_point until;
    };

    struct Voice {
        postgres::Login login;
        std::optional<postgres::Database> database;
        /// Why it could not connect in this round, so that each command does not wait in turn.
        StoreResult<void> health;
        std::map<std::int64_t, Awaited> awaited;
    };

    void post(std::function<void()> job);
    void run();
    [[nodiscard]] StoreResult<void> connect(Voice& voice) const;
    void collectAnswers(Voice& voice) const;
    void replaceOfficer(Voice next);

    std::string m_url;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<std::function<void()>> m_jobs;
    bool m_stopping = false;

    // The messenger's thread alone uses these.
    Voice m_computer;
    Voice m_officer;

    std::thread m_thread;
};

} // namespace watchdeck
