#include "core/codec/nmea/decoder.h"

#include "core/base/text.h"
#include "core/codec/ais/decoder.h"
#include "core/codec/nmea/assembler.h"
#include "core/codec/nmea/own_ship.h"
#include "core/codec/nmea/radio_reader.h"
#include "core/codec/nmea/sentence.h"

namespace watchdeck::nmea {

namespace {

/// -1 unless the field is one digit.
int digit(std::string_view field)
{
    return field.size() == 1 && field[0] >= '0' && field[0] <= '9' ? field[0] - '0' : -1;
}

/// Builds a report in place, as it is large, and withdraws it if reading fails.
Result<void> addReport(const Fields& fields, const Annotations& annotations,
                       std::vector<Report>& reports, const auto& read)
{
    Report& report = reports.emplace_back();
    report.address = fields[0];
    report.loggedAt = annotations.time;
    if (!annotations.station.empty()) {
        report.station = annotations.station;
    }
    Result<void> result = read(report);
    if (!result) {
        reports.pop_back();
    }
    return result;
}

/// A distress call is not to be lost for its checksum.
void addDamagedDsc(std::string_view text, std::vector<Report>& reports)
{
    if (const auto body = findDamagedDsc(text); !body.empty() && !trim(text).starts_with('#')) {
        reports.push_back({.content = RadioSentence{std::string(body), true}});
    }
}

/// Judges the text that follows the last sound sentence of a line, or all of a line with none.
Result<void> checkRemainder(std::string_view text, bool afterSentence)
{
    if (afterSentence) {
        return text.find_first_of("$!") == std::string_view::npos ? Result<void>{}
                                                                  : fail(diagnose(text));
    }
    text = trim(text);
    if (text.empty() || text.starts_with('#')) {
        return {};
    }
    Annotations unused;
    const bool onlyTags = text.size() > 2 && text.starts_with('\\') && text.ends_with('\\');
    return onlyTags ? readPrefix(text, unused) : fail(diagnose(text));
}

} // namespace

struct Decoder::State {
    Assembler assembler;
    std::size_t line = 0;
    std::optional<Time> lineTime;

    Result<void> readAis(const Fields& fields, Annotations& annotations, std::string_view feed,
                         Time now, std::vector<Report>& reports)
    {
        const Part part{feed,      fields[0],        fields[3],        fields[4],
                        fields[5], digit(fields[2]), digit(fields[1]), line};
        const int fillBits = fields[6].empty() ? 0 : digit(fields[6]);
        if (part.number < 1 || part.number > part.total) {
            return fail(R"({} has an impossible part number: "{}" of "{}")", printable(fields[0]),
                        printable(fields[2], 10), printable(fields[1], 10));
        }
        if (fillBits < 0 || fillBits > 5) {
            return fail("{} must have 0 to 5 fill bits, not \"{}\"", printable(fields[0]),
                        printable(fields[6], 10));
        }
        std::string_view payload = part.payload;
        if (part.total > 1) {
            const auto joined = assembler.add(part, now, annotations);
            if (!joined || !*joined) {
                return joined ? Result<void>{} : fail(joined.error());
            }
            payload = **joined;
        }
        return addReport(fields, annotations, reports, [&](Report& report) {
            auto& message = report.content.emplace<ais::Message>();
            message.own = fields.kind() == "VDO";
            return ais::decode(payload, fillBits, message);
        });
    }
};

Decoder::Decoder()
    : m_state(std::make_unique<State>())
{
}

Decoder::~Decoder() = default;

Result<void> Decoder::decode(std::string_view line, std::string_view feed, Time now,
                             std::vector<Report>& reports)
{
    ++m_state->line;
    m_state->lineTime.reset();
    Result<void> outcome;
    const auto keepFirstError = [&](Result<void> result) {
        if (!result && outcome) {
            outcome = std::move(result);
        }
    };

    bool afterSentence = false;
    while (const auto found = findSentence(line)) {
        afterSentence = true;
        Annotations annotations;
        if (!found->before.empty()) {
            keepFirstError(readPrefix(found->before, annotations));
            addDamagedDsc(found->before, reports);
        }
        line = readTrailer(found->after, annotations);
        m_state->lineTime = annotations.time ? annotations.time : m_state->lineTime;
        annotations.time = m_state->lineTime;

        const Fields fields(found->body);
        if (fields.isAis()) {
            keepFirstError(m_state->readAis(fields, annotations, feed, now, reports));
        } else if (RadioReader::takes(fields.kind())) {
            keepFirstError(addReport(fields, annotations, reports, [&](Report& report) {
                report.content = RadioSentence{std::string(found->body)};
                return Result<void>();
            }));
        } else {
            keepFirstError(addReport(fields, annotations, reports,
                                     [&](Report& report) { return readOwnShip(fields, report); }));
        }
    }
    if (!line.empty()) {
        keepFirstError(checkRemainder(line, afterSentence));
        addDamagedDsc(line, reports);
    }
    return outcome;
}

std::optional<Time> Decoder::lineTime() const
{
    return m_state->lineTime;
}

void Decoder::finish()
{
    m_state->assembler.abandonAll();
}

std::vector<std::size_t> Decoder::takeAbandoned()
{
    return m_state->assembler.takeAbandoned();
}

} // namespace watchdeck::nmea
