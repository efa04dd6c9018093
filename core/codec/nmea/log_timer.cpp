#include "core/codec/nmea/log_timer.h"

#include "core/codec/nmea/decoder.h"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <tuple>

namespace watchdeck::nmea {

namespace {

/// Clocks that differ by no more than this agree.
constexpr Duration kSlack = 15s;
/// A jump that no later line speaks for or against is followed up to this size.
constexpr Duration kUnconfirmedJump = 12h;
/// How many later marks are heard before a jump is followed.
constexpr std::size_t kWitnesses = 512;
/// How many must agree before the log is taken to have stepped back.
constexpr std::size_t kStepBackWitnesses = 10;
/// Lines are spread evenly between base station reports up to this far apart.
constexpr Duration kLongestSpread = 60s;
constexpr std::size_t kLinesBetweenChoices = 1000;

/// A time that a line states.
struct Mark {
    std::size_t line = 0;
    Time time;
    Mmsi station;
};

using Marks = std::deque<Mark>;

/// Best first.
enum Source : std::size_t { Logged, OwnReceiver, BaseStations, SourceCount };

std::size_t linesCovered(const Marks& marks)
{
    return marks.empty() ? 0 : marks.back().line - marks.front().line + 1;
}

/// The median of the times at which the stations are first heard, so that each has one vote.
Time consensus(const Marks& marks)
{
    std::map<Mmsi, Time> firstHeard;
    for (std::size_t index = 0; index < std::min<std::size_t>(marks.size(), 32); ++index) {
        firstHeard.emplace(marks[index].station, marks[index].time);
    }
    std::vector<Time> times;
    times.reserve(firstHeard.size());
    for (const auto& [station, time] : firstHeard) {
        times.push_back(time);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// The first mark that is not ahead of most that follow, and for choice one that they confirm.
Mark startingMark(const Marks& marks, bool fromStations)
{
    const std::size_t count = std::min(marks.size(), kWitnesses);
    const Time agreed = consensus(marks);
    std::optional<Mark> unconfirmed;
    for (std::size_t index = 0; index < count; ++index) {
        const Time time = marks[index].time;
        std::size_t earlier = 0;
        bool confirmed = false;
        for (std::size_t later = index + 1; later < count; ++later) {
            const Duration step = marks[later].time - time;
            earlier += step < -kSlack ? 1 : 0;
            confirmed |= later <= index + 3 && step >= -kSlack && step <= kUnconfirmedJump;
        }
        if (fromStations ? std::chrono::abs(time - agreed) > 5min : 2 * earlier >= count - index) {
            continue;
        }
        if (confirmed || fromStations) {
            return marks[index];
        }
        unconfirmed = unconfirmed.value_or(marks[index]);
    }
    return unconfirmed.value_or(marks.front());
}

/// A jump is false if the old time goes on: if at any point it has a quarter of the later marks.
bool isRealGap(Time from, Time to, const Marks& later)
{
    bool confirmed = to - from <= kUnconfirmedJump;
    std::size_t against = 0;
    for (std::size_t index = 0; index < std::min(later.size(), kWitnesses); ++index) {
        const Time time = later[index].time;
        confirmed |= time >= to - kSlack;
        if (time >= from - kSlack && time < to - kSlack && 4 * ++against > index) {
            return false;
        }
    }
    return confirmed;
}

/// True if the old time is not heard again, and the new one is running.
bool isRealStepBack(Time from, Time to, const Marks& later)
{
    const std::size_t count = std::min(later.size(), kWitnesses);
    std::size_t running = 0;
    for (std::size_t index = 0; index < count; ++index) {
        const Time time = later[index].time;
        if (time >= from - kSlack && time <= from + kUnconfirmedJump) {
            return false;
        }
        running += time >= to && time <= to + kUnconfirmedJump ? 1 : 0;
    }
    return running >= std::max(kStepBackWitnesses, count / 2);
}

} // namespace

class LogTimer::State {
public:
    void push(std::string line)
    {
        readMarks(line, ++m_pushed);
        m_heldBytes += line.size();
        m_lines.push_back({Time(), m_pushed, std::move(line)});
        while (m_lines.size() - m_timed > kMaxHeldLines || m_heldBytes > kMaxHeldBytes) {
            timeNextLine(true);
        }
    }

    void finish()
    {
        while (m_timed < m_lines.size()) {
            timeNextLine(false);
        }
    }

    std::optional<TimedLine> pop()
    {
        if (m_timed == 0) {
            return std::nullopt;
        }
        --m_timed;
        TimedLine line = std::move(m_lines.front());
        m_lines.pop_front();
        return line;
    }

private:
    void readMarks(std::string_view line, std::size_t number)
    {
        m_reports.clear();
        // Damage is reported by whoever decodes the line in earnest.
        std::ignore = m_decoder.decode(line, {}, Time(), m_reports);
        if (const auto logged = m_decoder.lineTime()) {
            m_marks[Logged].push_back({number, *logged});
        }
        for (const Report& report : m_reports) {
            const auto* fix = std::get_if<Fix>(&report.content);
            const auto* message = std::get_if<ais::Message>(&report.content);
            if (const auto* zda = std::get_if<DateTime>(&report.content)) {
                m_marks[OwnReceiver].push_back({number, zda->time});
            } else if (fix && fix->time && fix->position) {
                m_marks[OwnReceiver].push_back({number, *fix->time});
            } else if (message && message->type == 4 && message->time) {
                m_marks[BaseStations].push_back({number, *message->time, message->mmsi});
            }
        }
    }

    /// The best source that runs through the lines ahead: a few pasted lines do not count.
    void chooseSource()
    {
        std::size_t most = 0;
        for (const Marks& marks : m_marks) {
            most = std::max(most, linesCovered(marks));
        }
        m_source.reset();
        for (std::size_t source = 0; source < SourceCount && most > 0 && !m_source; ++source) {
            if (2 * linesCovered(m_marks.at(source)) >= most) {
                m_source = source;
            }
        }
    }

    void follow(Time time, const Marks& later)
    {
        if (!m_logTime) { // The first time of all came after more lines than are held.
            if (isRealGap(m_now, time, later)) {
                m_logTime = time;
                m_shift = std::max(m_now - time, Duration());
            }
        } else if (time > *m_logTime + kSlack) {
            if (isRealGap(*m_logTime, time, later)) {
                m_logTime = time;
                m_shift = time >= m_now - kLongestSpread ? Duration() : m_shift;
            }
        } else if (time >= *m_logTime - kSlack) {
            m_logTime = std::max(time, *m_logTime);
        } else if (isRealStepBack(*m_logTime, time, later)) {
            m_logTime = time;
            m_shift = m_now - time;
        }
        m_now = m_logTime ? std::max(m_now, *m_logTime + m_shift) : m_now;
    }

    /// Base stations speak only every ten seconds, which would bunch the traffic between.
    void spread(std::size_t number)
    {
        const Marks& marks = m_marks[BaseStations];
        for (std::size_t index = 0; index < std::min<std::size_t>(marks.size(), 8); ++index) {
            const Duration ahead = marks[index].time + m_shift - m_now;
            if (ahead >= 0s && ahead <= kLongestSpread) {
                m_now += ahead / static_cast<int>(marks[index].line - number + 1);
                return;
            }
        }
    }

    void timeNextLine(bool moreToCome)
    {
        TimedLine& line = m_lines[m_timed++];
        m_heldBytes -= line.text.size();
        if (line.number == 1 || !m_source ||
            (moreToCome && line.number % kLinesBetweenChoices == 0)) {
            chooseSource();
        }
        if (line.number == 1 && m_source) {
            const Mark first = startingMark(m_marks.at(*m_source), m_source == BaseStations);
            m_logTime = m_now = first.time;
            m_firstTimedLine = first.line;
        } else if (line.number > 1 && (!m_source || !m_logTime)) {
            m_now += kNominalStep;
        } else if (m_source == BaseStations && line.number > m_firstTimedLine) {
            spread(line.number);
        }
        for (std::size_t source = 0; source < SourceCount; ++source) {
            Marks& marks = m_marks.at(source);
            while (!marks.empty() && marks.front().line == line.number) {
                const Time time = marks.front().time;
                marks.pop_front();
                if (source == m_source && line.number >= m_firstTimedLine) {
                    follow(time, marks);
                }
            }
        }
        line.time = m_now;
    }

    Decoder m_decoder;
    std::vector<Report> m_reports;
    /// The first m_timed wait to be popped; the rest are the look-ahead.
    std::deque<TimedLine> m_lines;
    std::size_t m_timed = 0;
    std::size_t m_pushed = 0;
    std::size_t m_heldBytes = 0;
    std::array<Marks, SourceCount> m_marks;
    std::optional<std::size_t> m_source;

    Time m_now = kNominalStart;
    std::optional<Time> m_logTime; ///< The last time that was believed, as the log has it.
    Duration m_shift{};            ///< Our time less the log's, once it has stepped back.
    std::size_t m_firstTimedLine = 0;
};

LogTimer::LogTimer()
    : m_state(std::make_unique<State>())
{
}

LogTimer::LogTimer(LogTimer&& other) noexcept = default;
LogTimer& LogTimer::operator=(LogTimer&& other) noexcept = default;
LogTimer::~LogTimer() = default;

void LogTimer::push(std::string line)
{
    m_state->push(std::move(line));
}

void LogTimer::finish()
{
    m_state->finish();
}

std::optional<TimedLine> LogTimer::pop()
{
    return m_state->pop();
}

} // namespace watchdeck::nmea
