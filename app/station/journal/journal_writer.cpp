#include "app/station/journal/journal_writer.h"

#include "core/watch/ecall/privacy.h"
#include "core/watch/incident.h"

namespace watchdeck {

namespace {

/// Each of these is a few milliseconds' work, which is all that an alert may have to wait for.
constexpr std::size_t kEntriesPerWrite = 4000;
constexpr std::size_t kFactsPerSnapshotPart = 250;
constexpr int kRecordsPerExpiry = 100;
constexpr std::size_t kMaxRecordBytes = 1 << 20;

/// Turns entries into records. Routine ones share a record until a kept one comes between, and
/// personal ones share only with each other.
class Encoder {
public:
    explicit Encoder(std::vector<Record>& records)
        : m_records(records)
    {
    }

    void add(const JournalBatch& batch)
    {
        for (const auto& [input, routine] : batch.inputs) {
            Record& record = recordFor(routine ? RecordKind::RoutineInputs : RecordKind::Input,
                                       input.time, ecall::isPersonal(input), m_inputs);
            appendJson(record.lines, input);
            record.lines += '\n';
        }
        for (const Fact& fact : batch.facts) {
            Record& record =
                recordFor(fact.isRoutine() ? RecordKind::RoutineFacts : RecordKind::Fact, fact.time,
                          ecall::isPersonal(fact), m_facts);
            fact.appendJson(record.lines);
            record.lines += '\n';
            if (!fact.isRoutine()) {
                record.operatorName = fact.operatorName;
                record.log = fact.describe();
            }
        }
    }

private:
    Record& recordFor(RecordKind kind, Time time, bool personal, std::optional<std::size_t>& last)
    {
        if (!last || m_records[*last].kind != kind || !m_records[*last].isRoutine() ||
            m_records[*last].personal != personal ||
            m_records[*last].lines.size() > kMaxRecordBytes) {
            last = m_records.size();
            m_records.push_back({.time = time, .kind = kind, .personal = personal});
        }
        m_records[*last].time = time;
        return m_records[*last];
    }

    std::vector<Record>& m_records;
    std::optional<std::size_t> m_inputs;
    std::optional<std::size_t> m_facts;
};

} // namespace

JournalWriter::JournalWriter(std::unique_ptr<JournalStore> store, Events events)
    : m_events(std::move(events))
    , m_store(std::move(store))
    , m_thread([this] { run(); })
{
}

JournalWriter::~JournalWriter()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

JournalWriter::Ticket JournalWriter::write(JournalBatch batch, bool urgent)
{
    const std::scoped_lock lock(m_mutex);
    if (m_waiting > kMaxWaiting) {
        const bool dropAll = m_waiting > 2 * kMaxWaiting;
        std::erase_if(batch.inputs, [&](const auto& stored) { return dropAll || stored.routine; });
        std::erase_if(batch.facts, [&](const Fact& fact) { return dropAll || fact.isRoutine(); });
        m_dropped = true;
    }
    m_waiting += batch.size();
    ++m_lastTicket;
    if (batch.size() > 0 || m_jobs.empty()) {
        m_jobs.push_back({m_lastTicket, std::move(batch)});
    }
    m_jobs.back().ticket = m_lastTicket;
    if (urgent || m_waiting >= kEntriesPerWrite) {
        m_urgent = true;
        m_wake.notify_one();
    }
    return m_lastTicket;
}

void JournalWriter::snapshot(std::vector<Fact> facts)
{
    const std::scoped_lock lock(m_mutex);
    for (Job& job : m_jobs) {
        job.snapshot.reset();
    }
    m_jobs.push_back({m_lastTicket, {}, std::move(facts)});
    m_urgent = true;
    m_wake.notify_one();
}

void JournalWriter::expire(Time routine, Time personal)
{
    const std::scoped_lock lock(m_mutex);
    m_expiryRequests = {{personal, true}, {routine, false}};
}

void JournalWriter::endExpiry()
{
    m_isExpiryOver = true; // Before the lock, which the writer might else take again and again.
    const std::scoped_lock lock(m_expiryMutex);
    reportExpiry();
}

bool JournalWriter::hasChores() const
{
    return !m_failing && (!m_snapshots.empty() || !m_expiries.empty());
}

void JournalWriter::run()
{
    for (bool stopping = false; !stopping;) {
        std::deque<Job> jobs;
        std::size_t entries = 0;
        bool dropped = false;
        {
            std::unique_lock lock(m_mutex);
            const Duration patience = m_failing ? kRetryTime : kBatchTime;
            m_wake.wait_for(lock, patience,
                            [&] { return m_stopping || hasChores() || (m_urgent && !m_failing); });
            jobs.swap(m_jobs);
            entries = std::exchange(m_waiting, 0);
            m_urgent = false;
            dropped = std::exchange(m_dropped, false);
            stopping = m_stopping;
            if (m_expiries.empty()) {
                m_expiries.swap(m_expiryRequests);
            }
        }
        if (dropped) {
            m_events.lost(jobs.back().ticket);
        }
        store(std::move(jobs));
        m_hasGap = m_hasGap || dropped;
        if (m_hasGap && !m_failing) {
            m_hasGap = false;
            m_events.needsSnapshot();
        }
        if (stopping && m_snapshots.size() > 1) {
            m_snapshots.pop_front();
        }
        // A snapshot keeps pace with the traffic, or a flood would leave ever more to read at
        // start.
        for (std::size_t parts = 0;
             !m_snapshots.empty() && (stopping || parts <= entries / kEntriesPerWrite); ++parts) {
            continueSnapshot();
        }
        if (!stopping && m_snapshots.empty()) {
            continueExpiry();
        }
        noticeRecovery();
    }
}

void JournalWriter::store(std::deque<Job> jobs)
{
    std::optional<Encoder> encoder(m_records);
    for (Job& job : jobs) {
        encoder->add(job.batch);
        m_recordsTicket = job.ticket;
        if (job.snapshot) {
            if (flush()) {
                // One that has begun is finished, since a busy watch could otherwise end none.
                if (!m_snapshots.empty() && m_snapshots.back().part.index == 0) {
                    m_snapshots.pop_back();
                }
                const auto parts =
                    (job.snapshot->size() + kFactsPerSnapshotPart - 1) / kFactsPerSnapshotPart;
                m_snapshots.push_back(
                    {std::move(*job.snapshot), {m_store->lastSeq(), 0, static_cast<int>(parts)}});
            }
            encoder.emplace(m_records);
        }
    }
    if (!m_records.empty() || m_failing) {
        flush();
    }
}

bool JournalWriter::flush()
{
    if (const auto appended = m_store->append(m_records); !appended) {
        std::erase_if(m_records, [](const Record& record) { return record.isRoutine(); });
        m_records.resize(std::min(m_records.size(), kMaxWaiting));
        m_events.lost(m_recordsTicket);
        recoverFrom(appended.error());
        return false;
    }
    m_failing = false;
    m_records.clear();
    m_events.saved(m_recordsTicket, m_store->lastSeq());
    return true;
}

void JournalWriter::recoverFrom(const StoreError& error)
{
    m_snapshots.clear();
    m_failedAt = std::chrono::steady_clock::now();
    m_isMended = false;
    m_hasGap = true;
    m_failing = true;
    std::string reason = error.message;
    if (error.kind == StoreError::Kind::Damaged) {
        const auto keptAs = m_store->setAside();
        if (keptAs) {
            m_events.replaced(reason, *keptAs);
            return;
        }
        reason = keptAs.error().message;
    }
    if (!std::exchange(m_toldOfFailure, true)) {
        m_events.failed(reason);
    }
}

void JournalWriter::continueSnapshot()
{
    auto& [facts, part] = m_snapshots.front();
    part.lines.clear();
    const std::size_t first = static_cast<std::size_t>(part.index) * kFactsPerSnapshotPart;
    const std::size_t count = std::min(kFactsPerSnapshotPart, facts.size() - first);
    for (Fact& fact : std::span(facts).subspan(first, count)) {
        std::exchange(fact, {}).appendJson(part.lines);
        part.lines += '\n';
    }
    if (const auto saved = m_store->save(part); !saved) {
        recoverFrom(saved.error());
    } else if (++part.index >= part.count) {
        m_snapshots.pop_front();
        m_isMended = true;
    }
}

void JournalWriter::noticeRecovery()
{
    if (m_toldOfFailure && m_isMended &&
        std::chrono::steady_clock::now() - m_failedAt >= kProvingTime) {
        m_toldOfFailure = false;
        m_events.recovered();
    }
}

void JournalWriter::continueExpiry()
{
    if (m_expiries.empty() || m_failing) {
        return;
    }
    const std::scoped_lock lock(m_expiryMutex);
    if (m_isExpiryOver) {
        m_expiries.clear();
        return;
    }
    const Time before = m_expiries.front().before;
    const bool personal = m_expiries.front().personal;
    const auto count = personal ? m_store->erase(before, kRecordsPerExpiry)
                                : m_store->expire(before, kRecordsPerExpiry);
    m_unreported = {before, personal, m_unreported.records + count.value_or(0)};
    if (!count) {
        recoverFrom(count.error());
    }
    if (count.value_or(0) < kRecordsPerExpiry) {
        reportExpiry();
        m_expiries.pop_front();
    }
}

void JournalWriter::reportExpiry()
{
    if (const Expiry done = std::exchange(m_unreported, {}); done.records > 0) {
        m_events.expired(done.before, done.records, done.personal);
    }
}

} // namespace watchdeck
