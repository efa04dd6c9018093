#include "tests/app/station/proof/rig.h"

#include "app/station/journal/sqlite_reader.h"
#include "app/station/journal/sqlite_store.h"
#include "core/base/text.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

namespace watchdeck::proof {

namespace {

/// Only a failure waits this long.
constexpr Duration kPatience = 2min;

std::string jsonOf(const Fact& fact)
{
    std::string line;
    fact.appendJson(line);
    return line;
}

std::vector<std::string_view> linesOf(std::string_view text)
{
    std::vector<std::string_view> lines = split(text, '\n');
    std::erase(lines, "");
    return lines;
}

void requireSameState(const Watch& restored, const Watch& twin)
{
    const std::vector<Fact> ours = restored.snapshot();
    const std::vector<Fact> theirs = twin.snapshot();
    for (std::size_t index = 0; index < std::max(ours.size(), theirs.size()); ++index) {
        const std::string got = index < ours.size() ? jsonOf(ours[index]) : "nothing";
        const std::string wanted = index < theirs.size() ? jsonOf(theirs[index]) : "nothing";
        require(got == wanted, "a restart gave\n{}\nin place of\n{}", got, wanted);
    }
}

} // namespace

class Rig::Disk : public SqliteStore {
public:
    explicit Disk(Rig& rig)
        : SqliteStore(rig.m_journal)
        , m_state(rig.m_disk)
    {
    }

    StoreResult<void> append(std::span<const Record> records) override
    {
        return answer().and_then([&] { return SqliteStore::append(records); });
    }

    StoreResult<void> save(const SnapshotPart& part) override
    {
        return answer().and_then([&] { return SqliteStore::save(part); }).map([&] {
            m_state.snapshots += part.index == part.count - 1 ? 1 : 0;
        });
    }

private:
    StoreResult<void> answer()
    {
        if (!m_state.isBroken) {
            return {};
        }
        m_state.hasRefused = true;
        return tl::unexpected(StoreError{StoreError::Kind::Unwritable, "the disk is full"});
    }

    DiskState& m_state;
};

/// All the links at once.
class Rig::Lines : public Feed {
public:
    explicit Lines(Rig& rig)
        : m_rig(rig)
    {
    }

    [[nodiscard]] Time now() const override { return m_rig.m_now; }
    [[nodiscard]] Duration waitFor(Time /*deadline*/) const override { return 1h; }
    void reject(const Input& /*input*/, const Error& /*error*/) override {}
    void send(const Outgoing& message) override { m_rig.m_sent.push_back(message); }

    void told(const Input& input) override
    {
        std::ignore = m_rig.m_twin.handle(input);
        std::ranges::move(m_rig.m_twin.takeFacts(), std::back_inserter(m_rig.m_decided));
    }

    std::vector<Input> take(std::size_t most) override
    {
        std::vector<Input> inputs;
        for (auto& all = m_rig.m_waiting; !all.empty() && inputs.size() < most; all.pop_front()) {
            told(inputs.emplace_back(std::move(all.front())));
        }
        m_rig.m_now = m_rig.m_waiting.empty() ? m_rig.m_until : inputs.back().time;
        return inputs;
    }

private:
    Rig& m_rig;
};

void Rig::Tally::add(std::string_view line)
{
    ++count;
    hash = hash * 1'000'003 + std::hash<std::string_view>()(line);
}

Rig::Rig(const Settings& settings, std::string journal, Duration keepPositions)
    : m_journal(std::move(journal))
    , m_keepPositions(keepPositions)
    , m_twin(settings)
{
}

Rig::~Rig() = default;

void Rig::start(Time time, const std::vector<std::string>& links)
{
    m_disk.isBroken = false;
    m_now = m_until = time;
    StationParts parts;
    parts.watch = std::make_unique<Watch>(m_twin.settings());
    parts.feed = std::make_unique<Lines>(*this);
    parts.store = std::make_unique<Disk>(*this);
    parts.journalPath = m_journal;
    parts.keepPositions = m_keepPositions;
    parts.opening = {makeCommand(Start{links})};
    const auto restored = parts.store->restore([&](std::string_view lines) -> Result<void> {
        for (const std::string_view line : linesOf(lines)) {
            const auto fact = parts.watch->parseFact(line);
            if (!fact) {
                return fail(fact.error());
            }
            parts.watch->apply(*fact);
        }
        return {};
    });
    require(restored.has_value(), "no restart: {}", restored ? "" : restored.error().message);
    requireSameState(*parts.watch, m_twin);
    m_loop = std::make_unique<StationLoop>(std::move(parts));
    QObject::connect(m_loop.get(), &StationLoop::updated,
                     [this](const Update& each) { show(each); });
    m_loop->start();
    settle();
}

void Rig::crash()
{
    m_disk.isBroken = true;
    m_loop.reset();
}

void Rig::stop()
{
    m_loop->stop();
    await("the last facts", [this] { return m_decided.empty() && m_isSaved; });
    m_loop.reset();
}

void Rig::play(std::vector<Input> inputs, Time until)
{
    std::ranges::move(inputs, std::back_inserter(m_waiting));
    m_until = until;
    emit m_loop->feed().waiting();
    await("the inputs to be taken", [this] { return m_waiting.empty() && m_now == m_until; });
    settle();
}

void Rig::command(const Command& command)
{
    const auto obeyed = m_loop->submit(command, Issuer::Officer);
    require(obeyed.has_value(), "refused: {}", obeyed ? "" : obeyed.error().message);
    await("the facts", [this] { return m_decided.empty() && (m_isSaved || m_disk.isBroken); });
}

/// A note is shown at once, with all that came before it.
void Rig::settle()
{
    command(makeCommand(Note{"Rounds"}));
}

void Rig::breakDisk()
{
    m_hasGap = true;
    m_disk.hasRefused = false;
    m_disk.isBroken = true;
    settle();
    require(!m_isSaved, "a fact was shown as saved while the disk was full");
    await("the alarm about the journal",
          [this] { return m_twin.alerts().isPresent("journal", "storage") && m_disk.hasRefused; });
}

void Rig::mendDisk()
{
    const int before = m_disk.snapshots;
    m_disk.isBroken = false;
    await("a snapshot", [&] { return m_disk.snapshots > before; });
    settle();
}

/// It is called through Qt, so it must not throw.
void Rig::show(const Update& update)
{
    m_isSaved = update.saved;
    std::ranges::copy(update.facts, std::back_inserter(m_unmatched));
    m_loop->taken(update.size());
}

void Rig::await(const char* what, const std::function<bool()>& isDone)
{
    for (const QDeadlineTimer deadline(kPatience);;) {
        for (; !m_unmatched.empty() && !m_decided.empty(); m_decided.pop_front()) {
            const Fact& fact = m_shown.emplace_back(std::move(m_unmatched.front()));
            m_unmatched.pop_front();
            const std::string line = jsonOf(fact);
            const std::string wanted = jsonOf(m_decided.front());
            require(line == wanted, "the station showed\n{}\nin place of\n{}", line, wanted);
            m_hasGap = m_hasGap || fact.as<Expired>() != nullptr;
            m_all.add(line);
            if (!fact.isRoutine()) {
                m_logged.add(line);
            }
        }
        if (isDone()) {
            return;
        }
        require(!deadline.hasExpired(), "waited in vain for {}", what);
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void Rig::checkJournal() const
{
    Watch replay(m_twin.settings());
    Tally logged;
    Tally replayed;
    std::size_t erased = 0;
    const auto take = [&](const Record& record) {
        erased += record.kind == RecordKind::Fact && record.lines.empty() ? 1 : 0;
        for (const std::string_view line : linesOf(record.lines)) {
            if (record.kind == RecordKind::Fact) {
                logged.add(line);
            } else if (record.kind != RecordKind::RoutineFacts && !m_hasGap) {
                std::ignore = replay.handle(parseInput(line).value());
            }
        }
        for (const Fact& fact : replay.takeFacts()) {
            replayed.add(jsonOf(fact));
        }
    };
    const auto read = JournalReader::open(m_journal).and_then(
        [&](const JournalReader& reader) { return reader.records(take); });
    require(read.has_value(), "the journal is damaged: {}", read ? "" : read.error().message);
    require(erased > 0 ? logged.count + erased == m_logged.count : logged == m_logged,
            "the log's {} facts are not the {} that were shown", logged.count, m_logged.count);
    require(m_hasGap || replayed == m_all, "the replay's {} facts are not the {} that were shown",
            replayed.count, m_all.count);
}

} // namespace watchdeck::proof
