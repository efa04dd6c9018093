#include "app/station/incident/incident_export.h"

#include "app/station/incident/enclosures.h"
#include "app/station/incident/gaps.h"
#include "app/station/incident/incident_writer.h"
#include "app/station/incident/stretch.h"
#include "core/anonymous/anonymiser.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/watch.h"

namespace watchdeck {

namespace {

using Line = JournalLines::Line;

constexpr std::int64_t kLinesPerReport = 2048;

double shareOf(Time time, Time from, Time to)
{
    return std::clamp(toSeconds(time - from) / toSeconds(std::max(to - from, 1ms)), 0.0, 1.0);
}

/// The head stands first and tells of all that follows, so the stretch is read twice.
class Export {
public:
    Export(const IncidentRequest& request, const ExportProgress& progress,
           const JournalReader& journal, JournalReader::Extent extent)
        : m_request(request)
        , m_progress(progress)
        , m_journal(journal)
        , m_extent(extent)
        , m_settings(request.config ? request.config->watch : Settings())
        , m_enclosures(request)
        , m_out(request.output)
    {
    }

    Result<ExportedIncident> run()
    {
        return m_out.status()
            .and_then([this] { return chooseStretch(m_request, m_journal, m_extent); })
            .map([this](const Stretch& stretch) { begin(stretch); })
            .and_then([this] { return survey(); })
            .and_then([this] { return writeHead(); })
            .and_then([this] { return writeStretch(); })
            .and_then([this] {
                return m_enclosures.write(
                    m_out, [this](double share) { return report(ExportStep::Enclosing, share); });
            })
            .and_then([this](std::vector<std::string> names) {
                m_done.attachments = std::move(names);
                return m_out.commit();
            })
            .map([this](std::int64_t bytes) {
                m_done.bytes = bytes;
                return m_done;
            });
    }

private:
    void begin(const Stretch& stretch)
    {
        m_done.from = stretch.from;
        m_done.to = stretch.to;
        m_through = stretch.readThrough;
        m_head = {.title = stretch.title,
                  .station = m_request.config ? m_request.config->name.toStdString() : "",
                  .from = m_done.from,
                  .to = m_done.to,
                  .isExercise = m_request.isExercise,
                  .isAnonymous = m_request.isAnonymous,
                  .hasFacts = true};
        if (m_request.isAnonymous) {
            m_anonymiser.emplace(m_settings, m_head.station);
        }
    }

    Result<void> report(ExportStep step, double share) const
    {
        return m_progress && !m_progress(step, share) ? fail("the export was cancelled")
                                                      : m_out.status();
    }

    /// Gives the lines up to and including that time.
    Result<void> readThrough(JournalLines& lines, Time last, ExportStep step, Time start,
                             const std::function<void(const Line&)>& take) const
    {
        std::int64_t count = 0;
        for (auto line = lines.peek(); line && line->time <= last; line = lines.peek()) {
            if (count++ % kLinesPerReport == 0) {
                if (auto status = report(step, shareOf(line->time, start, m_done.to)); !status) {
                    return status;
                }
            }
            take(*line);
            lines.pop(*line);
        }
        return lines.status();
    }

    /// Gives the latest whole state from before the stretch, and the last record that it covers.
    std::int64_t readBase(const std::function<void(std::string_view)>& read) const
    {
        // A snapshot before the first record is what was rescued of a damaged journal.
        std::int64_t covered = m_journal.snapshot(
            [&](std::int64_t afterSeq, std::string_view part) {
                return afterSeq == 0 || (m_done.from > m_extent.first &&
                                         timeOfLine(part).value_or(m_done.from) < m_done.from);
            },
            read);
        // Facts before any input are the state that an exercise began with.
        std::ignore = m_journal.records(covered, 1, [&](std::int64_t seq, const Record& record) {
            if (record.kind == RecordKind::RoutineFacts && !record.lines.empty()) {
                read(record.lines);
                covered = seq;
            }
        });
        return covered;
    }

    /// Rebuilds the first state, and finds out what the stretch holds and lacks.
    Result<void> survey()
    {
        Watch watch(m_settings);
        Gaps gaps(m_done.from, m_done.to);
        const auto apply = [&](std::string_view json) {
            if (const auto fact = watch.parseFact(json)) {
                watch.apply(*fact);
            } else if (!json.empty()) {
                gaps.noteUnreadable();
            }
        };
        const std::int64_t covered = readBase(
            [&](std::string_view part) { std::ranges::for_each(split(part, '\n'), apply); });
        JournalLines lines(m_journal, m_extent.lastSeq, JournalLines::after(covered),
                           {[&](const Record& record) { gaps.noteBlank(record); },
                            [&](const std::string& words) { gaps.noteDamage(words); }});
        const Time start = std::max(m_extent.first, watch.now());
        return readThrough(lines, m_done.from - 1ms, ExportStep::Reading, start,
                           [&](const Line& line) { apply(line.isInput ? "" : line.json); })
            .and_then([&] {
                m_start = lines.bookmark();
                keepState(watch);
                return readThrough(lines, m_through, ExportStep::Reading, start,
                                   [this](const Line& line) { notice(line); });
            })
            .map([&] { m_head.missing = gaps.describe(); });
    }

    void keepState(const Watch& watch)
    {
        for (Fact& fact : watch.snapshot()) {
            fact.time = m_done.from;
            fact.appendJson(m_state.emplace_back());
            if (m_anonymiser) {
                std::ignore = m_anonymiser->fact(m_state.back());
            }
        }
    }

    void notice(const Line& line)
    {
        m_enclosures.notice(line);
        if (m_anonymiser && line.isInput) {
            std::ignore = m_anonymiser->input(line.json);
        } else if (m_anonymiser) {
            std::ignore = m_anonymiser->fact(line.json);
        }
    }

    Result<void> anonymiseHead()
    {
        std::ignore = m_anonymiser->text(m_head.title);
        return m_anonymiser->settle().map([this](const anonymous::Anonymiser::Dropped& dropped) {
            m_head.title = m_anonymiser->text(m_head.title);
            m_head.station = m_anonymiser->station();
            m_head.settings =
                m_head.settings ? std::optional(m_anonymiser->settings()) : std::nullopt;
            std::string counts;
            for (const auto& [protocol, count] : dropped) {
                counts += fmt::format("{}{} {}", counts.empty() ? "" : ", ", count, protocol);
            }
            if (!counts.empty()) {
                m_head.missing.push_back(
                    say("Frames that could not be made anonymous are left out: {}.", counts));
            }
        });
    }

    Result<void> writeHead()
    {
        if (m_request.config) {
            m_head.settings = m_settings;
        } else {
            m_head.missing.emplace_back(
                say("No configuration was given, so the station's settings are not known."));
        }
        if (m_head.title.empty()) {
            m_head.title = say("Watch from {} {}Z", formatIsoTime(m_done.from).substr(0, 10),
                               formatHourMinute(m_done.from));
        }
        m_enclosures.choose(m_head);
        return (m_anonymiser ? anonymiseHead() : Result<void>()).map([this] {
            m_done.missing = m_head.missing;
            std::string line;
            appendJson(line, m_head);
            m_out.addLine(line);
            for (const std::string& fact : std::exchange(m_state, {})) {
                writeFact("state", fact);
            }
        });
    }

    bool writeFact(std::string_view key, std::string_view json)
    {
        const auto changed = m_anonymiser ? m_anonymiser->fact(json) : std::nullopt;
        if (m_anonymiser && !changed) {
            return false;
        }
        m_out.addLine(key, changed ? *changed : json);
        return true;
    }

    /// Returns how many lines it became.
    std::int64_t writeInput(std::string_view json)
    {
        if (!m_anonymiser) {
            m_out.addLine(json);
            return 1;
        }
        const anonymous::Lines changed = m_anonymiser->input(json);
        for (const std::string& line : changed) {
            m_out.addLine(line);
        }
        return std::ssize(changed);
    }

    Result<void> writeStretch()
    {
        JournalLines lines(m_journal, m_extent.lastSeq, m_start);
        Time reached = m_done.from; // By a replay of the inputs so far.
        Time last = m_done.from;
        const auto write = [&](const Line& line) {
            last = line.time;
            if (!line.isInput) {
                m_done.facts += writeFact("saw", line.json) ? 1 : 0;
            } else if (const std::int64_t count = writeInput(line.json); count > 0) {
                m_done.inputs += count;
                reached = line.time;
            }
        };
        return readThrough(lines, m_through, ExportStep::Writing, m_done.from, write).map([&] {
            // A timer may have fired at the very end, with its tick just beyond.
            if (last > reached) {
                std::string tick;
                appendJson(tick, Input{last, makeCommand(Tick{})});
                m_done.inputs += writeInput(tick);
            }
        });
    }

    const IncidentRequest& m_request;
    const ExportProgress& m_progress;
    const JournalReader& m_journal;
    JournalReader::Extent m_extent;
    Settings m_settings;
    Enclosures m_enclosures;
    IncidentWriter m_out;
    std::optional<anonymous::Anonymiser> m_anonymiser;
    IncidentHead m_head;
    std::vector<std::string> m_state;
    JournalLines::Bookmark m_start;
    Time m_through;
    ExportedIncident m_done;
};

} // namespace

Result<ExportedIncident> exportIncident(const IncidentRequest& request,
                                        const ExportProgress& progress)
{
    return checkRequest(request)
        .and_then([&] { return JournalReader::open(request.journal.toStdString()); })
        .and_then([&](const JournalReader& journal) {
            return journal.freeze().and_then([&](JournalReader::Extent extent) {
                return Export(request, progress, journal, extent).run();
            });
        });
}

} // namespace watchdeck
