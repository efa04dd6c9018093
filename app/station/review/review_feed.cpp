#include "app/station/review/review_feed.h"

#include "app/station/feeds/marks.h"
#include "app/station/review/packed_fact.h"
#include "app/station/station.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

namespace {

/// A screen can show no finer steps than this.
constexpr Duration kStep = 20ms;
/// If it cannot keep up, it makes up for no more real time than this afterwards.
constexpr double kMostBehindS = 0.5;

} // namespace

ReviewFeed::ReviewFeed(std::unique_ptr<InputSource> source, std::string file, const Config& config,
                       double speed, ReviewLimits limits)
    : m_file(std::move(file))
    , m_rehearsal(config.watch)
    , m_index(std::move(source), config.watch, {config.fleet, config.coastStations}, limits)
    , m_speed(speed)
    , m_at(m_index.outline().begin)
    , m_goal(m_at)
{
}

void ReviewFeed::seek(Time time)
{
    const Playback outline = m_index.outline();
    m_sought = std::clamp(time, outline.begin, outline.reach);
}

std::optional<Fact> ReviewFeed::factOf(const Tape::Entry& entry)
{
    if (entry.kind != Tape::Entry::Kind::Fact) {
        return std::nullopt;
    }
    auto fact = unpackFact(entry.bytes, m_rehearsal);
    if (!fact) {
        m_problem = say("a fact was lost from the index: {}", fact.error().message);
        return std::nullopt;
    }
    return std::move(*fact);
}

std::optional<FreshStart> ReviewFeed::takeFreshStart()
{
    if (m_reader && !m_sought) {
        return std::nullopt;
    }
    const auto keyframe = m_sought ? m_index.before(*m_sought) : m_index.first();
    if (!keyframe) {
        return std::nullopt;
    }
    const std::optional<Time> until = std::exchange(m_sought, std::nullopt);
    m_at = m_goal = until.value_or(keyframe->at);
    m_clockOffset = keyframe->clockOffset;
    m_isDeciding = m_isFinished = false;
    LogPart log = keyframe->log;
    Marks marks(keyframe->lastAction);
    TapeReader& reader = m_reader.emplace(m_index.tape(), keyframe->place);
    for (const Tape::Entry* entry = nullptr;
         (entry = reader.peek()) != nullptr && (reader.isInKeyframe() || entry->at <= until);
         reader.pop()) {
        m_clockOffset = entry->clockOffset;
        if (const auto fact = factOf(*entry)) {
            m_rehearsal.apply(*fact);
            if (!reader.isInKeyframe() && !fact->isRoutine()) {
                marks.note(*fact, entry->at);
                ++log.through;
            }
        }
    }
    FreshStart fresh{now(), m_rehearsal.snapshot(), std::move(log), marks.lastAction()};
    m_rehearsal.clear();
    m_sincePlayed.start();
    return fresh;
}

void ReviewFeed::play(const std::function<bool(const Tape::Entry&)>& take)
{
    if (!m_reader) {
        return;
    }
    // Asked first: what it says has been written can then be read.
    const Playback outline = m_index.outline();
    const double seconds = static_cast<double>(m_sincePlayed.nsecsElapsed()) / 1e9;
    if (m_speed >= Playback::kFlatOut) {
        m_goal = outline.end;
    } else if (const Duration played = fromSeconds(seconds * m_speed); played > 0s) {
        m_goal = std::min(m_goal + played, m_at + fromSeconds(kMostBehindS * m_speed));
        m_sincePlayed.restart();
    }
    bool wantsMore = true;
    const Tape::Entry* entry = nullptr;
    for (; (entry = m_reader->peek()) != nullptr && entry->at <= m_goal; m_reader->pop()) {
        // The watch may take over at a break, so none lies between an input and its facts.
        if (!wantsMore && (outline.isRecorded || entry->kind == Tape::Entry::Kind::Input)) {
            return;
        }
        m_at = std::max(m_at, entry->at);
        m_clockOffset = entry->clockOffset;
        wantsMore = take(*entry);
    }
    m_at = std::max(m_at, std::min(m_goal, outline.reach));
    m_isFinished = entry == nullptr && !outline.isIndexing && m_at >= outline.reach;
}

std::vector<Fact> ReviewFeed::takeFacts(std::size_t most)
{
    std::vector<Fact> facts;
    play([&](const Tape::Entry& entry) {
        if (auto fact = factOf(entry)) {
            facts.push_back(std::move(*fact));
        }
        return facts.size() < most;
    });
    return facts;
}

std::vector<Input> ReviewFeed::take(std::size_t most)
{
    std::vector<Input> inputs;
    play([&](const Tape::Entry& entry) {
        if (entry.kind == Tape::Entry::Kind::Input) {
            parseInput(entry.bytes).map([&](Input input) { inputs.push_back(std::move(input)); });
        }
        return inputs.size() < most;
    });
    return inputs;
}

Duration ReviewFeed::waitFor(Time /*deadline*/) const
{
    return m_reader && (m_speed == 0 || m_isFinished) ? Duration::max() : kStep;
}

Result<void> ReviewFeed::admit(const Command& command)
{
    if (m_index.outline().isRecorded) {
        return fail("This review shows what the officer saw and did, and cannot be changed. To act "
                    "on it yourself, press “Exercise on this…”.");
    }
    if (!m_reader) {
        return fail("The recording is still being opened.");
    }
    // It would take an alert's number from the recording, and is no part of what happened then.
    if (command.name == Fault::kName) {
        return fail("a fault of this computer has no place in a review");
    }
    m_isDeciding = true;
    return {};
}

void ReviewFeed::setSpeed(double speed)
{
    m_speed = speed;
    m_goal = m_at;
    m_sincePlayed.start();
    emit waiting();
}

std::optional<Playback> ReviewFeed::playback() const
{
    Playback playback = m_index.outline();
    playback.speed = m_speed;
    playback.finished = m_isFinished;
    playback.clockOffset = m_clockOffset;
    playback.file = m_file;
    if (m_reader && !m_reader->status()) {
        playback.damage = m_reader->status().error().message;
    } else if (!m_problem.empty()) {
        playback.damage = m_problem;
    }
    return playback;
}

std::unique_ptr<Station> reviewingStation(std::unique_ptr<InputSource> source, const QString& path,
                                          const Config& config, double speed)
{
    // The index gives the lists, so the station is not to.
    return Station::playing(
        {.watch = config.watch},
        std::make_unique<ReviewFeed>(std::move(source), path.toStdString(), config, speed),
        Station::Keeps::Log);
}

} // namespace watchdeck
