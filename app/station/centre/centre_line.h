#pragma once

#include "app/station/journal/postgres_schema.h"
#include "app/station/journal/postgres_store.h"
#include "core/watch/watch.h"

#include <atomic>
#include <mutex>
#include <thread>

namespace watchdeck {

/// A computer's line to the centre's database, on a thread of its own. It follows the journal,
/// takes the lead when that is free and its login may, and then keeps it and fetches commands.
class CentreLine {
public:
    /// A leader may send for this long after it began a beat. The database lets no other take over
    /// until 4 s after that beat, and frees the lock of one that has been silent for 5 s.
    static constexpr Duration kLease = 3s;
    static constexpr Duration kRound = 250ms;
    /// After an outage the last leader has this long to come back, since it alone knows all.
    static constexpr Duration kLeadersGrace = 3s;
    /// A station whose own thread has hung for this long stops beating.
    static constexpr Duration kHung = 3s;
    /// Reading pauses while this many facts wait to be applied.
    static constexpr std::int64_t kMaxUntaken = 200'000;
    static constexpr std::int64_t kRecordsPerRound = 1000;

    /// The facts of one record.
    struct Entry {
        std::int64_t seq = 0;
        std::vector<Fact> facts;
    };

    /// A command from a desk.
    struct Given {
        std::int64_t id = 0;
        std::string login;
        std::string name;
        std::string body;
    };

    /// Called on the line's thread.
    struct Events {
        /// Also when the role of its login has changed.
        std::function<void(const postgres::Member&)> joined;
        /// The whole state, up to a record. If this station led, it does no longer.
        std::function<void(const Entry&)> loaded;
        std::function<void(const std::vector<Entry>&)> followed;
        std::function<void(const std::string& reason)> damaged;
        /// With each round of following. The name is empty unless a leader beats and saves.
        std::function<void(const std::string& leader)> saw;
        std::function<void(const std::string& reason)> lost;
        /// Every record has been given. `from` names the last leader, unless that stopped cleanly.
        std::function<void(postgres::Term, std::int64_t lastSeq, const std::string& from)> won;
        /// The connection had failed, and nobody took over meanwhile.
        std::function<void()> regained;
        std::function<void(const std::vector<Given>&)> given;
    };

    CentreLine(std::string url, const Settings& settings, Events events);
    /// Gives up the lead, if it has it.
    ~CentreLine();

    [[nodiscard]] bool hasLease() const;
    /// The station's thread is alive, and says whether its writes get through.
    void vouch(bool isSaving);
    void taken(std::size_t facts) { m_untaken -= static_cast<std::int64_t>(facts); }
    /// The refusal is empty for a command that was done.
    void answer(std::int64_t id, std::string refusal);

private:
    void run();
    void wake() const;
    [[nodiscard]] StoreResult<void> connect();
    [[nodiscard]] StoreResult<void> follow();
    [[nodiscard]] StoreResult<void> load(std::int64_t mended);
    [[nodiscard]] StoreResult<void> readOn(std::int64_t throughSeq);
    /// False if the lead is nobody's, and will soon be free.
    [[nodiscard]] StoreResult<bool> tryToLead(const std::string& from);
    [[nodiscard]] StoreResult<void> lead();
    [[nodiscard]] StoreResult<void> exchangeCommands();
    /// Damage is told and read past.
    [[nodiscard]] StoreResult<void> bear(StoreResult<void> read) const;

    std::string m_url;
    Events m_events;
    int m_waker;
    std::atomic<bool> m_stopping = false;
    std::atomic<Duration> m_leaseEnds{};
    std::atomic<Duration> m_vouchedAt{};
    std::atomic<bool> m_isSaving = true;
    std::atomic<std::int64_t> m_untaken = 0;
    std::mutex m_mutex;
    std::vector<std::pair<std::int64_t, std::string>> m_answers;

    // The line's thread alone uses these.
    Watch m_rehearsal;
    std::optional<postgres::Database> m_database;
    postgres::Member m_member;
    postgres::Term m_term = 0;
    bool m_holdsLock = false;
    bool m_wasLost = false;
    Duration m_beatAt{};
    Duration m_claimsFrom{};
    std::int64_t m_through = 0;
    std::optional<std::int64_t> m_mended; ///< Empty until the state has been loaded.

    std::thread m_thread;
};

} // namespace watchdeck
