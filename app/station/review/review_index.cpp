#include "app/station/review/review_index.h"

#include "app/station/feeds/marks.h"
#include "app/station/journal/sqlite_store.h"
#include "app/station/review/packed_fact.h"
#include "core/base/language.h"
#include "core/watch/incident.h"
#include "core/watch/incident_head.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/watch.h"

#include <sys/resource.h>
#include <unistd.h>

namespace watchdeck {

namespace {

constexpr std::size_t kBlockBytes = std::size_t{1} << 20;
/// How much longer a byte of JSON takes to read than a packed one.
constexpr std::size_t kJsonCost = 8;
/// A live watch on the same computer goes first.
constexpr int kNiceness = 10;

/// The parser's own words count lines and columns within the one line, and would mislead.
std::string plainly(const Error& error)
{
    return error.message.starts_with(say("not JSON: {}", "")) ? say("it is cut off or garbled")
                                                              : error.message;
}

} // namespace

class ReviewIndex::Builder {
public:
    Builder(ReviewIndex& index, std::unique_ptr<InputSource> source, const Settings& settings,
            ReviewLimits limits)
        : m_index(index)
        , m_source(std::move(source))
        , m_head(m_source->head() != nullptr ? *m_source->head() : IncidentHead{})
        , m_limits(limits)
        , m_watch(settings)
        , m_logPath(index.m_scratch.next().toStdString())
        , m_log(m_logPath)
    {
        if (m_head.hasFacts) {
            m_source->giveFacts();
        }
        if (!m_head.from) {
            m_ahead = m_source->next();
        }
        m_at = m_head.from.value_or(m_ahead && m_ahead->input ? m_ahead->input->time : Time());
        m_outline = {.begin = m_at,
                     .end = m_at,
                     .reach = m_at,
                     .isIndexing = true,
                     .isRecorded = m_head.hasFacts};
        m_index.m_outline = m_outline;
    }

    void run(const ListFiles& lists, const std::stop_token& stop)
    {
        std::ignore = m_log.restore([](std::string_view) { return Result<void>(); });
        Result<void> outcome = begin(lists);
        while (outcome && !stop.stop_requested()) {
            auto item = m_ahead ? std::exchange(m_ahead, {}) : m_source->next();
            if (!item) {
                ++m_line;
                outcome = m_source->status();
                break;
            }
            m_line = item->line;
            outcome = take(*item).and_then([this] { return tend(); });
        }
        finish(outcome);
    }

private:
    Result<void> begin(const ListFiles& lists)
    {
        Result<void> outcome;
        for (std::size_t line = 2; const std::string& text : m_source->state()) {
            outcome =
                m_watch.parseFact(text).map([this](const Fact& fact) { m_watch.apply(fact); });
            if (!outcome) {
                m_line = line;
                break;
            }
            ++line;
        }
        if (auto written = writeKeyframe(); !written || !outcome) {
            return outcome ? written : outcome;
        }
        if (!m_head.hasFacts && m_source->state().empty()) {
            lists.giveTo([this](const Command& command) { return decide({m_at, command}); });
        }
        return {};
    }

    Result<void> take(const InputSource::Item& item)
    {
        if (!item.saw.empty()) {
            return m_watch.parseFact(item.saw).map([this](const Fact& fact) {
                m_watch.apply(fact);
                write(fact);
            });
        }
        if (!item.input) {
            // A line that ends where the file breaks off is not the cause.
            const bool isLast = !m_source->next();
            return isLast && !m_source->status() ? m_source->status() : fail(item.input.error());
        }
        if (m_head.hasFacts) {
            // Facts may be of an earlier moment than the inputs before them, so these only tell how
            // far it got.
            m_lastInput = item.input->time - m_clockOffset;
            return {};
        }
        // Noise on the air is no damage to the file, and a command may have been refused then too.
        if (const auto used = decide(*item.input); !used && m_outline.badLines++ == 0) {
            m_outline.problem = say("line {}: {}", item.line, used.error().message);
        }
        return {};
    }

    /// The input goes on the tape after the timers that ran out before it, and before its own
    /// facts.
    Result<void> decide(const Input& input)
    {
        auto used = m_watch.handle(input);
        const std::vector<Fact> facts = m_watch.takeFacts();
        auto fact = facts.begin();
        for (;
             fact != facts.end() && fact->time < input.time && fact->as<ClockStepped>() == nullptr;
             ++fact) {
            write(*fact);
        }
        m_at = std::max(m_at, input.time - m_clockOffset);
        m_bytes.clear();
        appendJson(m_bytes, input);
        Tape::add(m_block, {Tape::Entry::Kind::Input, m_at, m_clockOffset, m_bytes});
        m_sinceKeyframe += m_bytes.size();
        std::for_each(fact, facts.end(), [this](const Fact& each) { write(each); });
        return used;
    }

    void write(const Fact& fact)
    {
        if (const auto* step = fact.as<ClockStepped>()) {
            m_clockOffset += step->by;
        }
        m_at = std::max(m_at, fact.time - m_clockOffset);
        m_sinceKeyframe += add(fact);
        if (!fact.isRoutine()) {
            m_marks.note(fact, m_at);
            m_records.push_back(
                {.time = fact.time, .operatorName = fact.operatorName, .log = fact.describe()});
        }
    }

    /// Returns what it costs to read.
    std::size_t add(const Fact& fact)
    {
        m_bytes.clear();
        const bool isPacked = appendPacked(m_bytes, fact);
        Tape::add(m_block, {Tape::Entry::Kind::Fact, m_at, m_clockOffset, m_bytes});
        return m_bytes.size() * (isPacked ? 1 : kJsonCost);
    }

    Result<void> tend()
    {
        const bool isDue =
            m_sinceKeyframe >= m_limits.spacingBytes + m_limits.spacingKeyframes * m_keyframeCost;
        if (!isDue && m_block.size() < kBlockBytes) {
            return {};
        }
        return flush().and_then([&] {
            publish();
            return isDue ? writeKeyframe() : Result<void>();
        });
    }

    /// The log goes first: whatever can be read from the tape is in it.
    Result<void> flush()
    {
        const std::string block = std::exchange(m_block, {});
        if (block.empty()) {
            return {};
        }
        if (const auto logged = m_records.empty() ? StoreResult<void>() : m_log.append(m_records);
            !logged) {
            return fail("its log cannot be written to {}: {}", m_logPath, logged.error().message);
        }
        m_records.clear();
        return m_index.m_tape.append(block, Tape::Holds::Events).map([this] {
            m_written = m_at;
            m_outline.marks = m_marks.shared();
        });
    }

    Result<void> writeKeyframe()
    {
        Keyframe keyframe{m_at,
                          m_clockOffset,
                          m_index.m_tape.size(),
                          {m_logPath, m_log.lastSeq()},
                          m_marks.lastAction()};
        m_sinceKeyframe = m_keyframeCost = 0;
        const std::vector<Fact> facts = m_watch.snapshot();
        for (const Fact& fact : facts) {
            m_keyframeCost += add(fact);
            if (m_block.size() < kBlockBytes && &fact != &facts.back()) {
                continue;
            }
            if (auto written =
                    m_index.m_tape.append(std::exchange(m_block, {}), Tape::Holds::Keyframe);
                !written) {
                return written;
            }
        }
        const std::scoped_lock lock(m_index.m_mutex);
        m_index.m_keyframes.push_back(std::move(keyframe));
        return {};
    }

    void publish()
    {
        // More may yet come for the last moment that has been written.
        m_outline.reach = std::max(m_outline.begin, m_written - 1ms);
        m_outline.progress = m_source->progress();
        const double share = std::max(m_outline.progress, 1e-3);
        const Time guess = m_outline.begin + fromSeconds(toSeconds(m_at - m_outline.begin) / share);
        m_outline.end = std::max(m_at, m_head.to ? *m_head.to - m_clockOffset : guess);
        const std::scoped_lock lock(m_index.m_mutex);
        m_index.m_outline = m_outline;
    }

    void finish(Result<void> outcome)
    {
        if (outcome && m_head.to && !m_head.hasFacts) {
            m_watch.advanceTo(*m_head.to);
            for (const Fact& fact : m_watch.takeFacts()) {
                write(fact);
            }
        }
        const Result<void> flushed = flush();
        outcome = outcome ? flushed : outcome;
        const Time read = std::max(m_written, m_outline.begin);
        m_outline.end =
            std::max({read, m_lastInput, m_head.to ? *m_head.to - m_clockOffset : read});
        m_outline.reach = outcome ? m_outline.end : read;
        if (!outcome) {
            m_outline.damage = say("line {}: {}", m_line, plainly(outcome.error()));
            std::vector<Mark> marks = m_outline.marks ? *m_outline.marks : std::vector<Mark>();
            marks.push_back({.time = read,
                             .kind = Mark::Kind::Damage,
                             .words = say("Stops at {}", m_outline.damage)});
            m_outline.marks = std::make_shared<const std::vector<Mark>>(std::move(marks));
        }
        m_outline.progress = 1;
        m_outline.isIndexing = false;
        const std::scoped_lock lock(m_index.m_mutex);
        m_index.m_outline = m_outline;
    }

    ReviewIndex& m_index;
    std::unique_ptr<InputSource> m_source;
    IncidentHead m_head;
    ReviewLimits m_limits;
    Watch m_watch;
    std::string m_logPath;
    SqliteStore m_log;
    std::optional<InputSource::Item> m_ahead;
    std::size_t m_line = 1;
    Playback m_outline;
    Marks m_marks;
    Time m_at;
    Time m_written;
    Time m_lastInput;
    Duration m_clockOffset{};
    std::string m_bytes;
    std::string m_block;
    std::vector<Record> m_records;
    std::size_t m_sinceKeyframe = 0;
    std::size_t m_keyframeCost = 0;
};

ReviewIndex::ReviewIndex(std::unique_ptr<InputSource> source, const Settings& settings,
                         ListFiles lists, ReviewLimits limits)
    : m_tape(limits.scratchBytes)
    , m_thread([builder = std::make_unique<Builder>(*this, std::move(source), settings, limits),
                lists = std::move(lists)](const std::stop_token& stop) mutable {
        ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()), kNiceness);
        builder->run(lists, stop);
        builder.reset();
    })
{
}

ReviewIndex::~ReviewIndex() = default;

Playback ReviewIndex::outline() const
{
    const std::scoped_lock lock(m_mutex);
    return m_outline;
}

std::optional<ReviewIndex::Keyframe> ReviewIndex::first() const
{
    const std::scoped_lock lock(m_mutex);
    return m_keyframes.empty() ? std::nullopt : std::optional(m_keyframes.front());
}

std::optional<ReviewIndex::Keyframe> ReviewIndex::before(Time time) const
{
    const std::scoped_lock lock(m_mutex);
    const auto after = std::ranges::upper_bound(m_keyframes, time, {}, &Keyframe::at);
    return after == m_keyframes.begin() ? std::nullopt : std::optional(*std::prev(after));
}

} // namespace watchdeck
