// Where a StationLoop begins again: at a seek, and at each change of duty in a centre.

#include "app/station/centre/centre_feed.h"
#include "app/station/journal/sqlite_store.h"
#include "app/station/station_loop.h"

namespace watchdeck {

using Clock = Outbox::Clock;

void StationLoop::forget(const std::vector<Fact>& state)
{
    ++m_freshStarts;
    m_writer.reset();
    m_watch.clear();
    for (const Fact& fact : state) {
        m_watch.apply(fact);
    }
    m_promises = {};
    m_batch = {};
    m_batchIsUrgent = m_stalled = m_failing = false;
    m_sinceSnapshot = 0;
}

void StationLoop::startAfresh()
{
    auto fresh = m_parts.scratch ? feed().takeFreshStart() : std::nullopt;
    if (!fresh) {
        return;
    }
    forget(fresh->state);
    if (!feed().givesFacts()) {
        m_watch.advanceTo(fresh->time);
    }
    m_parts.journalPath = m_parts.scratch->next().toStdString();
    auto store = std::make_unique<SqliteStore>(m_parts.journalPath);
    // If the journal cannot be written, the first write will say so.
    std::ignore = store->restore([](std::string_view) { return Result<void>(); });
    if (m_parts.keepPositions && !fresh->state.empty()) {
        Record state{.time = fresh->time, .kind = RecordKind::RoutineFacts};
        for (const Fact& fact : fresh->state) {
            fact.appendJson(state.lines);
            state.lines += '\n';
        }
        std::ignore = store->append({&state, 1});
    }
    m_outbox = Outbox(store->lastSeq());
    m_writer = std::make_unique<JournalWriter>(std::move(store), journalEvents());
    m_marks = Marks(fresh->lastAction);
    m_unshownStart = std::make_shared<const FreshStart>(std::move(*fresh));
    show(Clock::now());
}

void StationLoop::takeTurns()
{
    while (true) {
        if (m_centre->mustStepDown()) {
            drain();
            show(Clock::time_point::max());
        }
        auto turn = m_centre->takeTurn();
        if (!turn) {
            return;
        }
        if (!turn->store) {
            forget(turn->state);
            m_outbox = Outbox(turn->lastSeq);
            m_unshownStart = std::make_shared<const FreshStart>(
                FreshStart{feed().now(), std::move(turn->state)});
            show(Clock::now());
            continue;
        }
        for (const Fact& fact : turn->state) {
            m_watch.apply(fact);
        }
        if (turn->isAlone) {
            m_watch.apply(Fact::make(m_watch.now(), Stop{})); // Or its log would tell of a crash.
        }
        m_outbox.add(std::move(turn->state), std::nullopt, Clock::now());
        m_writer = std::make_unique<JournalWriter>(std::move(turn->store), journalEvents());
        m_nextTending = {};
        m_parts.opening = std::move(turn->opening);
        beginDeciding([this] { m_centre->openLinks(); });
    }
}

void StationLoop::obeyDesks()
{
    const auto obey = [this](const Command& command, Issuer issuer) {
        return tellAs(issuer, command);
    };
    // A desk is answered once its command is saved, even one that changed nothing.
    m_batchIsUrgent = m_centre->obeyDesks(obey) || m_batchIsUrgent;
}

} // namespace watchdeck
