#pragma once

#include "app/station/feeds/marks.h"
#include "app/station/journal/journal_writer.h"
#include "app/station/list_files.h"
#include "app/station/outbox.h"
#include "app/station/promises.h"
#include "app/station/scratch_journal.h"
#include "core/watch/watch.h"

#include <QTimer>

#include <atomic>

namespace watchdeck {

class CentreFeed;

/// All that a station is made of, restored and ready to run.
struct StationParts {
    std::unique_ptr<Watch> watch;
    std::unique_ptr<Feed> feed;
    std::unique_ptr<JournalStore> store; ///< Null in a centre, whose feed brings one for each lead.
    std::string journalPath;
    /// Empty for a journal that lasts only as long as the run: that holds just the log.
    std::optional<Duration> keepPositions;
    /// What the watch is told first.
    std::vector<Command> opening;
    ListFiles lists;                         ///< Read after that.
    std::unique_ptr<ScratchJournal> scratch; ///< Null if the journal lasts.
};

/// The station's own thread: inputs go through the watch, into the journal, and then out.
class StationLoop : public QObject {
    Q_OBJECT

public:
    /// With this many facts sent and not yet taken, positions are left out of updates.
    static constexpr std::size_t kMaxUntakenFacts = 200'000;
    /// What is played waits instead, and much sooner, since a live watch may share the screen.
    static constexpr std::size_t kMaxUntakenPlayed = 20'000;

    explicit StationLoop(StationParts parts);

    void start();
    /// Finishes what has arrived, and writes it.
    void stop();
    [[nodiscard]] Result<void> submit(const Command& command, Issuer issuer);
    /// As submit(), but in a centre by way of the database. The reply comes on this thread.
    void give(const Command& command, Issuer issuer,
              const std::function<void(const Result<void>&)>& reply);
    void seek(Time time);
    [[nodiscard]] Feed& feed() const { return *m_parts.feed; }
    /// From any thread: the receiver has finished with an update.
    void taken(std::size_t facts) { m_untaken -= facts; }

signals:
    void updated(const watchdeck::Update& update);

private:
    [[nodiscard]] JournalWriter::Events journalEvents();
    void pump();
    [[nodiscard]] bool handleDueInputs();
    /// Tells the watch its opening and its lists, and has `openLinks` start what it listens to.
    void beginDeciding(const std::function<void()>& openLinks);
    void startAfresh();
    /// Gives up the journal, and all that waited for it.
    void forget(const std::vector<Fact>& state);
    void takeTurns();
    void obeyDesks();
    /// Takes what the links still hold, once they are closed.
    void drain();
    [[nodiscard]] Result<void> tellAs(Issuer issuer, const Command& command);
    [[nodiscard]] bool isScreenBehind() const;
    /// For a command that does not come from the feed.
    Result<void> tell(Time time, const Command& command);
    Result<void> handle(Input input);
    void keep(Fact fact);
    void report(const Command& command);
    [[nodiscard]] bool collectFacts();
    void dispatch(const Outgoing& message);
    void commit();
    void tendJournal();
    void takeSnapshot();
    void show(Outbox::Clock::time_point now);
    void sleep();

    StationParts m_parts;
    Watch& m_watch;
    CentreFeed* m_centre;                    ///< Null unless the feed is one.
    std::unique_ptr<JournalWriter> m_writer; ///< Null while it follows another station.
    Outbox m_outbox;
    Promises m_promises;
    bool m_isPlayed;
    Marks m_marks;
    int m_freshStarts = 0;
    std::shared_ptr<const FreshStart> m_unshownStart;
    QTimer m_timer{this};
    JournalBatch m_batch;
    bool m_batchIsUrgent = false;
    bool m_stalled = false;
    bool m_failing = false;
    std::size_t m_sinceSnapshot = 0;
    Outbox::Clock::time_point m_tendedAt;
    Time m_tendedAtUtc;
    Outbox::Clock::time_point m_nextTending;
    Outbox::Clock::time_point m_shownAt;
    std::atomic<std::size_t> m_untaken = 0;
};

} // namespace watchdeck
