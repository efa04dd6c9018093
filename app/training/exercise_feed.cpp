#include "app/training/exercise_feed.h"

#include "app/training/seat_feed.h"
#include "core/training/recorded.h"
#include "core/watch/logbook/logbook_facts.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

constexpr Duration kViewEvery = 500ms;
/// After the computer has slept or stalled, the exercise does not leap.
constexpr double kLongestTurnS = 1;
/// The solver takes real seconds, so the clock is held to 1 × for it, this long at most.
constexpr Duration kLongestSolving = 1min;

constexpr std::string_view kFinding = "report_finding";

bool isTrainees(const Move& move)
{
    return !move.event && (!move.command || !move.command->operatorName.empty());
}

Seat otherThan(Seat seat)
{
    return seat == Seat::Shore ? Seat::Bridge : Seat::Shore;
}

} // namespace

ExerciseFeed::ExerciseFeed(Setup setup, Use use, Earlier earlier)
    : m_setup(std::move(setup))
    , m_use(use)
    , m_ahead(earlier.moves.begin(), earlier.moves.end())
    , m_sought(m_setup.start + (use == Use::Reviewing ? 0s : earlier.played))
    , m_furthest(m_setup.start + earlier.played)
    , m_end(use == Use::Reviewing ? m_furthest : m_setup.end())
    , m_speed(use == Use::Training ? 0 : 1)
    , m_rewinds(earlier.rewinds)
    , m_pausedMoves(earlier.pausedMoves)
{
    for (const Move& move : m_ahead) {
        if (move.command && move.command->name == kFinding) {
            m_lastBurst = m_setup.start + move.at;
        }
    }
    begin();
}

ExerciseFeed::~ExerciseFeed() = default;

void ExerciseFeed::begin()
{
    std::vector<Seat> shown{m_setup.traineesSeat()};
    if (m_line) {
        shown.push_back(otherThan(shown.front()));
    }
    m_exercise = std::make_unique<Exercise>(m_setup, shown);
    m_news = 0;
    m_fresh = {m_exercise->now(), m_setup.recorded ? m_setup.recorded->state : std::vector<Fact>()};
}

std::unique_ptr<Feed> ExerciseFeed::otherSeat()
{
    m_line = std::make_shared<SeatLine>(now());
    begin();
    return std::make_unique<SeatFeed>(m_line);
}

std::optional<FreshStart> ExerciseFeed::takeFreshStart()
{
    return std::exchange(m_fresh, {});
}

bool ExerciseFeed::hasNews()
{
    const bool isNews = std::exchange(m_news, m_exercise->news()) < m_exercise->news();
    // What was passed before is no reason to stop, unless the trainee has asked for what is next.
    const bool isWanted = now() > m_furthest || m_sought == m_end;
    const auto& bursts = m_exercise->world().bursts;
    const bool isToBeSolved = !bursts.empty() && bursts.back().time > m_lastBurst;
    return m_use == Use::Training && now() > m_setup.start &&
           ((isNews && isWanted) || isToBeSolved);
}

void ExerciseFeed::slowDown()
{
    m_speed = std::exchange(m_sought, {}) ? 1 : std::min(m_speed, 1.0);
}

void ExerciseFeed::runTo(Time time, std::size_t most)
{
    bool isCut = false;
    // The history comes all at once, so that no command is dated within it.
    const auto isEnough = [&] {
        const bool isNews = hasNews();
        if (isNews) {
            slowDown();
        }
        return isCut = now() >= m_setup.start &&
                       (isNews || m_exercise->inputsWaiting(m_setup.traineesSeat()) >= most);
    };
    while (!isCut && !m_ahead.empty() && m_setup.start + m_ahead.front().at <= time) {
        m_exercise->runTo(m_setup.start + m_ahead.front().at, isEnough);
        if (!isCut) {
            m_exercise->echoMoves(true);
            std::ignore = m_exercise->make(std::move(m_ahead.front()));
            m_ahead.pop_front();
        }
    }
    if (!isCut) {
        m_exercise->runTo(time, isEnough);
    }
    m_furthest = std::max(m_furthest, now());
    if (m_sought && now() >= *m_sought) {
        m_sought.reset();
    }
}

std::vector<Input> ExerciseFeed::take(std::size_t most)
{
    if (now() < m_solvingUntil && now() >= m_lastBurst && m_sought.value_or(Time::max()) >= now()) {
        slowDown();
    }
    const double seconds =
        m_sinceTake.isValid() ? static_cast<double>(m_sinceTake.nsecsElapsed()) / 1e9 : 0;
    const Duration played = fromSeconds(std::min(seconds, kLongestTurnS) * std::min(m_speed, 1e5));
    if (played > 0s || m_speed == 0 || !m_sinceTake.isValid()) {
        m_sinceTake.start();
    }
    for (Command& command : m_line ? m_line->takeCommands() : std::vector<Command>()) {
        m_exercise->echoMoves(false);
        std::ignore = m_exercise->make({now() - m_setup.start, std::move(command), true});
    }
    runTo(std::min(m_sought.value_or(now() + played), m_end), most);
    passOn();
    if (m_use != Use::Showing && !m_sought &&
        (!m_sinceView.isValid() || m_sinceView.hasExpired(kViewEvery.count()))) {
        show();
    }
    return m_exercise->takeInputs(m_setup.traineesSeat());
}

void ExerciseFeed::passOn()
{
    if (m_line) {
        m_line->give(m_exercise->takeInputs(otherThan(m_setup.traineesSeat())), now());
    }
    for (const Burst& burst : m_exercise->takeBursts()) {
        if (burst.time > m_lastBurst && m_use != Use::Reviewing) {
            m_lastBurst = burst.time;
            m_solvingUntil = m_use == Use::Training ? burst.time + kLongestSolving : Time();
            emit recorded(burst);
        }
    }
}

void ExerciseFeed::show(bool isLast)
{
    auto view = std::make_shared<View>(viewOf(*m_exercise));
    view->debrief.rewinds = m_rewinds;
    view->debrief.pausedMoves = m_pausedMoves;
    m_sinceView.start();
    emit viewed(view, isLast);
}

Duration ExerciseFeed::waitFor(Time deadline) const
{
    if (m_sought) {
        return 0s;
    }
    if (m_speed == 0 || now() >= m_end) {
        return Duration::max();
    }
    // Playing faster than a screen can show needs no finer steps than this.
    constexpr Duration step = 20ms;
    const Time next = std::min(deadline, m_exercise->world().now + 1s);
    return std::max(fromSeconds(toSeconds(next - now()) / m_speed), step);
}

void ExerciseFeed::seek(Time time)
{
    m_sought = std::clamp(time, m_setup.start, m_end);
    if (*m_sought < now()) {
        const std::vector<Move>& made = m_exercise->moves();
        m_ahead.insert(m_ahead.begin(), made.begin(), made.end());
        m_hasGoneBack = m_use == Use::Training;
        m_speed = m_hasGoneBack ? 0 : m_speed;
        m_solvingUntil = {};
        begin();
    }
}

void ExerciseFeed::branch()
{
    if (m_use == Use::Training && std::exchange(m_hasGoneBack, false)) {
        const Duration here = m_sought.value_or(now()) - m_setup.start;
        std::erase_if(m_ahead,
                      [&](const Move& move) { return move.at > here && isTrainees(move); });
        m_rewinds += m_setup.start + here < m_furthest ? 1 : 0;
        m_furthest = m_setup.start + here;
    }
}

Result<void> ExerciseFeed::admit(const Command& command)
{
    if (m_use == Use::Reviewing && !command.operatorName.empty()) {
        return fail(
            "This attempt is over, and can only be looked at. Start another under Training.");
    }
    // It would take an alert's number, and the moves would then not fit on another day.
    if (m_use != Use::Showing && command.name == Fault::kName) {
        return fail("a fault of this computer has no place in an exercise");
    }
    return {};
}

void ExerciseFeed::told(const Input& input)
{
    const Move move{now() - m_setup.start, std::get<Command>(input.content)};
    if (isTrainees(move)) {
        branch();
    }
    m_exercise->echoMoves(false);
    std::ignore = m_exercise->make(move);
    m_pausedMoves += isTrainees(move) && m_speed == 0 ? 1 : 0;
    if (move.command->name == kFinding) {
        m_solvingUntil = {};
    }
    m_sinceView.invalidate();
}

void ExerciseFeed::post(Move move)
{
    QMetaObject::invokeMethod(this, [this, move = std::move(move)]() mutable {
        if (isTrainees(move)) {
            branch();
        }
        move.at = now() - m_setup.start;
        const auto made = m_use == Use::Reviewing ? fail("This attempt is over.")
                                                  : m_exercise->make(std::move(move));
        if (!made) {
            emit refused(QString::fromStdString(made.error().message));
        }
        show();
    });
}

void ExerciseFeed::finish()
{
    QMetaObject::invokeMethod(this, [this] {
        branch();
        m_use = Use::Reviewing;
        m_end = m_furthest = now();
        m_ahead.clear();
        m_sought.reset();
        m_speed = 0;
        show(true);
    });
}

void ExerciseFeed::setSpeed(double speed)
{
    if (speed > 0) {
        branch();
    }
    if (std::exchange(m_speed, speed) != speed) {
        m_sinceTake.start();
        emit waiting();
    }
}

std::optional<Playback> ExerciseFeed::playback() const
{
    return Playback{.speed = m_speed,
                    .progress = 1,
                    .finished = now() >= m_end,
                    .begin = m_setup.start,
                    .end = m_end,
                    .reach = m_end,
                    .isSeeking = m_sought.has_value()};
}

} // namespace watchdeck::training
