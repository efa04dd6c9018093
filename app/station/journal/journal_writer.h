#pragma once

#include "app/station/journal/journal_store.h"
#include "core/watch/input.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace watchdeck {

/// Inputs and the facts that they caused, each in order.
struct JournalBatch {
    struct StoredInput {
        Input input;
        bool routine = true;
    };

    std::vector<StoredInput> inputs;
    std::vector<Fact> facts;

    [[nodiscard]] std::size_t size() const { return inputs.size() + facts.size(); }
};

/// Writes the journal on a thread of its own, so that no call here waits for the disk.
class JournalWriter {
public:
    using Ticket = std::uint64_t;

    /// Routine entries wait no longer than this for company.
    static constexpr Duration kBatchTime = 500ms;
    static constexpr Duration kRetryTime = 1s;
    /// A disk that is all but full takes a small write now and then, which must not end its alarm.
    static constexpr Duration kProvingTime = 3s;
    /// While the disk stalls or fails, routine entries are given up past this many waiting, and
    /// the rest past twice as many. A snapshot then makes the state whole again.
    static constexpr std::size_t kMaxWaiting = 200'000;

    /// Called on the writer's thread.
    struct Events {
        /// Every batch up to this one is on disk, and the journal ends at this record.
        std::function<void(Ticket, std::int64_t lastSeq)> saved;
        std::function<void(const std::string& reason)> failed;
        std::function<void(const std::string& reason, const std::string& keptAs)> replaced;
        /// Something was not written: the journal is whole again only after a snapshot.
        std::function<void()> needsSnapshot;
        std::function<void()> recovered;
        std::function<void(Time before, std::int64_t records, bool personal)> expired;
        /// Entries of unsaved batches up to this one were given up, whatever `saved` says later.
        std::function<void(Ticket)> lost = [](Ticket) {};
    };

    JournalWriter(std::unique_ptr<JournalStore> store, Events events);
    /// Writes what waits, trying once.
    ~JournalWriter();

    /// An urgent batch is written at once, with all before it.
    Ticket write(JournalBatch batch, bool urgent);
    /// The state after the batches given so far.
    void snapshot(std::vector<Fact> facts);
    /// Routine records older than the one time, and personal ones older than the other.
    void expire(Time routine, Time personal);
    /// Nothing expires after this, and `expired` has been called for a pass that is cut short,
    /// perhaps on the caller's thread. It waits for one write at most.
    void endExpiry();

private:
    struct Job {
        Ticket ticket = 0;
        JournalBatch batch;
        std::optional<std::vector<Fact>> snapshot;
    };

    struct PendingSnapshot {
        std::vector<Fact> facts;
        SnapshotPart part;
    };

    struct Expiry {
        Time before;
        bool personal = false;
        std::int64_t records = 0;
    };

    void run();
    void store(std::deque<Job> jobs);
    bool flush();
    void continueSnapshot();
    void continueExpiry();
    void reportExpiry();
    void noticeRecovery();
    void recoverFrom(const StoreError& error);
    [[nodiscard]] bool hasChores() const;

    Events m_events;

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<Job> m_jobs;
    Ticket m_lastTicket = 0;
    std::size_t m_waiting = 0;
    bool m_urgent = false;
    bool m_dropped = false;
    bool m_stopping = false;
    std::deque<Expiry> m_expiryRequests;

    std::mutex m_expiryMutex;
    std::atomic<bool> m_isExpiryOver = false;
    Expiry m_unreported; ///< What the present pass has blanked.

    // The writer's thread alone uses these.
    std::unique_ptr<JournalStore> m_store;
    std::vector<Record> m_records;
    Ticket m_recordsTicket = 0;
    bool m_failing = false;
    bool m_hasGap = false;
    bool m_toldOfFailure = false;
    std::chrono::steady_clock::time_point m_failedAt;
    /// Set once a snapshot has made up for the last failure.
    bool m_isMended = false;
    /// The one being written, and at most one to follow it.
    std::deque<PendingSnapshot> m_snapshots;
    std::deque<Expiry> m_expiries;

    std::thread m_thread;
};

} // namespace watchdeck
