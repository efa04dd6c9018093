#include "app/station/feeds/recording.h"

#include "app/io/line_reader.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/nmea/log_timer.h"
#include "core/codec/nmea/sentence.h"
#include "core/watch/incident.h"
#include "core/watch/incident_head.h"

#include <deque>

namespace watchdeck {

namespace {

/// How much is searched for a line that shows the format.
constexpr std::size_t kDetectionLines = 1000;
/// One command may carry a whole case with its forecasts.
constexpr std::size_t kMaxIncidentLineBytes = 16 * LineReader::kMaxLineBytes;
constexpr std::size_t kDetectionBytes = 4 * LineReader::kMaxLineBytes;

bool isBlankOrComment(std::string_view line)
{
    return line.empty() || line.starts_with('#') || line.starts_with("//");
}

/// Such a line may hold a sound sentence, but read as a log its file would lose times and commands.
bool holdsTextMember(std::string_view line)
{
    constexpr std::string_view key = R"("text")";
    const std::size_t at = line.find(key);
    return at != std::string_view::npos && trim(line.substr(at + key.size())).starts_with(':');
}

/// A file's lines, the first of which have been read already.
class LineSource : public InputSource {
public:
    LineSource(LineReader reader, std::deque<std::string> held)
        : m_reader(std::move(reader))
        , m_held(std::move(held))
    {
    }

    [[nodiscard]] double progress() const override { return m_reader.progress(); }
    [[nodiscard]] Result<void> status() const override { return m_reader.status(); }

protected:
    std::optional<std::string> nextLine()
    {
        if (m_held.empty()) {
            const auto line = m_reader.next();
            return line ? std::optional<std::string>(*line) : std::nullopt;
        }
        std::string line = std::move(m_held.front());
        m_held.pop_front();
        return line;
    }

private:
    LineReader m_reader;
    std::deque<std::string> m_held;
};

class Incident : public LineSource {
public:
    using LineSource::LineSource;

    void setHead(IncidentHead head, std::size_t line)
    {
        m_head = std::move(head);
        m_isAtState = true;
        for (; m_number < line; ++m_number) {
            nextLine();
        }
    }

    std::optional<Item> next() override
    {
        readState();
        while (const auto line = m_ahead ? std::exchange(m_ahead, {}) : nextLine()) {
            ++m_number;
            const std::string_view text = trim(*line);
            if (isBlankOrComment(text) || beginsWithKey(text, R"("attachment")")) {
                continue;
            }
            if (!beginsWithKey(text, R"("saw")")) {
                return Item{m_number, parseInput(text)};
            }
            if (m_givesFacts) {
                auto fact = memberOf(text, "saw");
                return fact ? Item{m_number, Input{}, std::move(*fact)}
                            : Item{m_number, fail(fact.error())};
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] const IncidentHead* head() const override { return m_head ? &*m_head : nullptr; }

    [[nodiscard]] std::span<const std::string> state() override
    {
        readState();
        return m_state;
    }

    void giveFacts() override { m_givesFacts = true; }

private:
    static bool beginsWithKey(std::string_view line, std::string_view key)
    {
        return line.starts_with('{') && trim(line.substr(1)).starts_with(key);
    }

    /// The object under a key, as text. One that lies as we write it is not parsed twice.
    static Result<std::string> memberOf(std::string_view line, std::string_view key)
    {
        if (const std::size_t start = key.size() + 4;
            line.size() > start && line.substr(2, key.size()) == key &&
            line.substr(start - 2).starts_with("\":{") && line.ends_with("}}")) {
            return std::string(line.substr(start, line.size() - start - 1));
        }
        return JsonValue::parse(line).and_then([&](const JsonValue& json) -> Result<std::string> {
            return json[key].isObject() ? Result<std::string>(json[key].dump())
                                        : fail("\"{}\" must be an object", key);
        });
    }

    /// Takes the lines up to the first that is no part of the state.
    void readState()
    {
        for (; m_isAtState && (m_ahead = nextLine()); ++m_number) {
            if (!isBlankOrComment(trim(*m_ahead))) {
                auto fact = memberOf(trim(*m_ahead), "state");
                if (!fact) {
                    break;
                }
                m_state.push_back(std::move(*fact));
            }
        }
        m_isAtState = false;
    }

    std::optional<IncidentHead> m_head;
    std::vector<std::string> m_state;
    std::optional<std::string> m_ahead;
    std::size_t m_number = 0;
    bool m_isAtState = false;
    bool m_givesFacts = false;
};

class NmeaLog : public LineSource {
public:
    using LineSource::LineSource;

    std::optional<Item> next() override
    {
        auto timed = m_timer.pop();
        for (; !timed && !m_ended; timed = m_timer.pop()) {
            if (auto line = nextLine()) {
                m_timer.push(std::move(*line));
                ++m_read;
            } else {
                m_timer.finish();
                m_ended = true;
            }
        }
        if (!timed) {
            return std::nullopt;
        }
        m_given = timed->number;
        return Item{timed->number,
                    Input{timed->time, Frame{"nmea", "log", {}, std::move(timed->text)}}};
    }

    /// The timer reads thousands of lines ahead.
    [[nodiscard]] double progress() const override
    {
        return LineSource::progress() * static_cast<double>(m_given) /
               static_cast<double>(std::max<std::size_t>(m_read, 1));
    }

private:
    nmea::LogTimer m_timer;
    std::size_t m_read = 0;
    std::size_t m_given = 0;
    bool m_ended = false;
};

} // namespace

Result<std::unique_ptr<InputSource>> openRecording(const std::string& path)
{
    auto reader = LineReader::open(path);
    if (!reader) {
        return fail(reader.error());
    }
    reader->setMaxLineBytes(kMaxIncidentLineBytes);
    std::deque<std::string> held;
    std::string firstProblem;
    for (std::size_t bytes = 0; held.size() < kDetectionLines && bytes < kDetectionBytes;) {
        const auto next = reader->next();
        if (!next) {
            break;
        }
        const std::string_view line = trim(held.emplace_back(*next));
        bytes += next->size();
        std::string problem = fmt::format("\"{}\"", printable(line, 40));
        if (line.starts_with('{')) {
            if (const auto json = JsonValue::parse(line);
                json && (*json)["kind"].string() == IncidentHead::kKind) {
                auto head = parseIncidentHead(*json);
                const std::size_t number = held.size();
                if (!head) {
                    return fail("{}, line {}: {}", reader->name(), number, head.error().message);
                }
                auto incident = std::make_unique<Incident>(std::move(*reader), std::move(held));
                incident->setHead(std::move(*head), number);
                return incident;
            }
            if (line.starts_with(R"({"kind":"incident")")) {
                // Without its settings and state, the rest would play as another incident.
                return fail("{}, line {}: its head is damaged", reader->name(), held.size());
            }
            const auto input = parseInput(line);
            if (input) {
                return std::make_unique<Incident>(std::move(*reader), std::move(held));
            }
            problem = input.error().message;
        } else if (isBlankOrComment(line)) {
            continue;
        } else if (holdsTextMember(line)) {
            problem =
                say("an incident has one object a line, with no brackets or commas around them");
            firstProblem = say("line {}: {}", held.size(), problem);
        } else if (nmea::findSentence(line)) {
            reader->setMaxLineBytes(LineReader::kMaxLineBytes);
            return std::make_unique<NmeaLog>(std::move(*reader), std::move(held));
        }
        if (firstProblem.empty()) {
            firstProblem = say("line {}: {}", held.size(), problem);
        }
    }
    if (!reader->status()) {
        return fail(reader->status().error());
    }
    if (firstProblem.empty()) {
        return fail("{} is empty", reader->name());
    }
    return fail("{} is neither an NMEA log nor an incident file ({})", reader->name(),
                firstProblem);
}

} // namespace watchdeck
