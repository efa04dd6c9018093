#include "app/station/incident/journal_lines.h"

namespace watchdeck {

namespace {

constexpr std::int64_t kRecordsPerRead = 32;

bool setsClock(const JournalLines::Line& line)
{
    return line.isInput ? line.json.substr(0, 64).find(R"(,"command":"step_clock")") !=
                              std::string_view::npos
                        : line.json.starts_with(R"({"kind":"clock_stepped")");
}

} // namespace

std::optional<Time> timeOfLine(std::string_view line)
{
    constexpr std::string_view key = R"("t":")";
    const std::size_t at = line.find(key);
    if (at == std::string_view::npos) {
        return std::nullopt;
    }
    line.remove_prefix(at + key.size());
    return parseIsoTime(line.substr(0, line.find('"')));
}

JournalLines::JournalLines(const JournalReader& reader, std::int64_t lastSeq, const Bookmark& start,
                           Events events)
    : m_reader(reader)
    , m_lastSeq(lastSeq)
    , m_readThrough(std::min(start[0].seq, start[1].seq) - 1)
    , m_events(std::move(events))
    , m_sides{{{start[0]}, {start[1]}}}
{
}

void JournalLines::take(std::int64_t seq, Record record)
{
    const bool isInput =
        record.kind == RecordKind::Input || record.kind == RecordKind::RoutineInputs;
    Side& side = m_sides.at(isInput ? 1 : 0);
    if (record.lines.empty() && m_events.blank) {
        m_events.blank(record);
    }
    const std::size_t taken = seq == side.mark.seq ? side.mark.offset : 0;
    if (seq >= side.mark.seq && taken < record.lines.size()) {
        m_aheadBytes += record.lines.size() + sizeof(Record);
        side.records.emplace_back(seq, std::move(record));
    }
}

void JournalLines::readAhead()
{
    while (m_status && m_readThrough < m_lastSeq && m_aheadBytes < kMaxAheadBytes &&
           (m_sides[0].records.empty() || m_sides[1].records.empty())) {
        const std::int64_t after = m_readThrough;
        m_readThrough = std::min(m_lastSeq, after + kRecordsPerRead);
        const auto read = m_reader.records(after, m_readThrough, [this](auto seq, Record record) {
            take(seq, std::move(record));
        });
        if (!read && read.error().kind != StoreError::Kind::Damaged) {
            m_status = fail("the journal cannot be read: {}", read.error().message);
        } else if (!read && m_events.damage) {
            m_events.damage(read.error().message);
        }
    }
}

void JournalLines::findNext(Side& side, bool isInput)
{
    if (side.next || side.records.empty()) {
        return;
    }
    const auto& [seq, record] = side.records.front();
    if (side.mark.seq != seq) {
        side.mark = {seq, 0, side.mark.clockSteps};
    }
    std::string_view json = std::string_view(record.lines).substr(side.mark.offset);
    json = json.substr(0, json.find('\n'));
    side.next = {isInput, timeOfLine(json).value_or(record.time), json};
}

std::optional<JournalLines::Line> JournalLines::peek()
{
    readAhead();
    auto& [facts, inputs] = m_sides;
    findNext(facts, false);
    findNext(inputs, true);
    if (!facts.next || !inputs.next) {
        return facts.next ? facts.next : inputs.next;
    }
    // The fact that the clock was set bears the new time, and its command the old.
    const int stepsOfFact = facts.mark.clockSteps + (setsClock(*facts.next) ? 1 : 0);
    return std::pair(stepsOfFact, facts.next->time) <
                   std::pair(inputs.mark.clockSteps, inputs.next->time)
               ? facts.next
               : inputs.next;
}

void JournalLines::pop(const Line& line)
{
    Side& side = m_sides.at(line.isInput ? 1 : 0);
    side.mark.clockSteps += setsClock(line) ? 1 : 0;
    side.mark.offset += line.json.size() + 1;
    side.next.reset();
    if (const std::size_t size = side.records.front().second.lines.size();
        side.mark.offset >= size) {
        m_aheadBytes -= size + sizeof(Record);
        side.records.pop_front();
    }
}

} // namespace watchdeck
