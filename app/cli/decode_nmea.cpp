#include "app/cli/decode_nmea.h"

#include "app/cli/decode_gmdss.h"
#include "core/base/text.h"
#include "core/codec/nmea/decoder.h"
#include "core/codec/nmea/radio_reader.h"
#include "core/codec/nmea/sentence.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// A file has no clock, so parts are joined if they lie within 1,000 lines: the decoder's 10 s.
constexpr Duration kTimePerLine = 10ms;
constexpr std::size_t kLinesToExpansion = 100;

void writeFields(RecordWriter& field, const ais::Message& message)
{
    field("type", message.type);
    field("mmsi", message.mmsi);
    field("own", message.own);
    if (message.repeat != 0) {
        field("repeat", message.repeat);
    }
    field.flat(message.position);
    field("speed_kn", message.speedKn);
    field("course_deg", message.courseDeg);
    field("heading_deg", message.headingDeg);
    field("status", message.status);
    field("turn_deg_per_min", message.turnDegPerMin);
    if (!message.turnDegPerMin) {
        field("turn_direction", message.turnDirection);
    }
    field("manoeuvre", message.manoeuvre);
    field("altitude_m", message.altitudeM);
    field("second", message.second);
    field("time", message.time);
    field("accurate", message.accurate);
    field("raim", message.raim);
    field("carrier_sense", message.carrierSense);
    field("epfd", message.epfd);

    if (message.part != 0) {
        field("part", std::string_view(&message.part, 1));
    }
    field("name", message.name);
    field("call_sign", message.callSign);
    field("imo", message.imo);
    field("ship_type", message.shipType);
    field("aid_type", message.aidType);
    field("virtual_aid", message.virtualAid);
    field("off_position", message.offPosition);
    field.flat(message.dimensions);
    field("draught_m", message.draughtM);
    field("destination", message.destination);
    field("eta", message.eta);
    field("vendor", message.vendor);
    field("mother_ship", message.motherShip);

    field("addressee", message.addressee);
    field("text", message.text);
    if (message.binary) {
        field("dac", message.binary->dac);
        field("fid", message.binary->fid);
        field("data_bits", message.binary->bitCount);
        field("data_hex", toHex(message.binary->bytes));
    }
    for (const ais::Detail& detail : message.details) {
        std::visit([&](const auto& value) { field(detail.key, value); }, detail.value);
    }
}

void writeFields(RecordWriter& field, const nmea::Fix& fix)
{
    field.flat(fix.position);
    field("speed_kn", fix.speedKn);
    field("course_deg", fix.courseDeg);
    field("time", fix.time);
}

void writeFields(RecordWriter& field, const nmea::Motion& motion)
{
    field("speed_kn", motion.speedKn);
    field("course_deg", motion.courseDeg);
}

void writeFields(RecordWriter& field, const nmea::Heading& heading)
{
    field("heading_deg", heading.trueDeg);
}

void writeFields(RecordWriter& field, const nmea::ManOverboard& mob)
{
    constexpr auto states = std::to_array<std::string_view>({"active", "test", "not_in_use"});
    field("id", mob.id);
    field("state", states.at(static_cast<std::size_t>(mob.status)));
    field.flat(mob.position);
}

void writeFields(RecordWriter& field, const nmea::DateTime& dateTime)
{
    field("time", dateTime.time);
}

void writeFields(RecordWriter&, std::monostate) {}
void writeFields(RecordWriter&, const nmea::RadioSentence&) {}

/// In the order of the report's alternatives.
constexpr auto kKinds =
    std::to_array<std::string_view>({"", "ais", "fix", "motion", "heading", "mob", "time", ""});
static_assert(kKinds.size() == std::variant_size_v<decltype(nmea::Report::content)>);

class NmeaDecoder : public LineDecoder {
public:
    void decode(std::string_view line, std::size_t number, Records& records) override
    {
        m_now += kTimePerLine;
        if (m_held &&
            number > m_held->line + (m_held->call.announcesMore ? kLinesToExpansion : 1)) {
            release(records);
        }
        m_reports.clear();
        const auto decoded = m_decoder.decode(line, {}, m_now, m_reports);
        reportAbandoned(records);
        if (!decoded) {
            records.error(number, decoded.error().message);
        }
        for (const nmea::Report& report : m_reports) {
            if (const auto* radio = std::get_if<nmea::RadioSentence>(&report.content)) {
                readRadio(*radio, report, number, records);
            } else if (!std::holds_alternative<std::monostate>(report.content)) {
                records.add(kKinds.at(report.content.index()), number,
                            [&](RecordWriter& field) { write(field, report); });
            }
        }
    }

    void finish(Records& records) override
    {
        m_decoder.finish();
        reportAbandoned(records);
        release(records);
        for (const msi::Message& message : m_radio.finish()) {
            addSafetyMessage(message, m_radioLine, records);
        }
    }

    void pause(Records& records) override
    {
        if (m_held && (!m_held->call.announcesMore || m_held->call.isPrecise)) {
            release(records);
        }
    }

private:
    static void write(RecordWriter& field, const nmea::Report& report)
    {
        field("t", report.loggedAt);
        field("station", report.station);
        if (!std::holds_alternative<ais::Message>(report.content)) {
            field("sentence", report.address);
        }
        std::visit([&](const auto& content) { writeFields(field, content); }, report.content);
    }

    void readRadio(const nmea::RadioSentence& sentence, const nmea::Report& report,
                   std::size_t number, Records& records)
    {
        const auto read = m_radio.add(sentence);
        m_radioLine = number;
        if (sentence.isDamaged) {
            return; // It has had its error.
        }
        if (!read) {
            records.error(number, read.error().message);
            return;
        }
        if (read->isExpansion && m_held) {
            m_held->call = *read->call;
        } else if (read->call && !read->isExpansion) {
            release(records);
            m_held = {*read->call, number, report.loggedAt};
        }
        for (const msi::Message& message : read->messages) {
            release(records);
            addSafetyMessage(message, number, records);
        }
    }

    void release(Records& records)
    {
        if (const auto held = std::exchange(m_held, {})) {
            records.add("dsc", held->line, [&](RecordWriter& field) {
                field("t", held->loggedAt);
                writeDsc(held->call, field);
            });
        }
    }

    void reportAbandoned(Records& records)
    {
        for (const std::size_t line : m_decoder.takeAbandoned()) {
            records.error(line, "the rest of this AIS message never came");
        }
    }

    /// A DSC call waits for the DSE that may follow it, so that the two are one record.
    struct Held {
        dsc::Call call;
        std::size_t line = 0;
        std::optional<Time> loggedAt;
    };

    nmea::Decoder m_decoder;
    nmea::RadioReader m_radio;
    std::optional<Held> m_held;
    std::size_t m_radioLine = 0;
    std::vector<nmea::Report> m_reports;
    Time m_now;
};

} // namespace

bool looksLikeNmea(std::string_view line)
{
    // A damaged sentence shows the format as well as a sound one.
    line = trim(line);
    const bool startsAsOne =
        line.size() > 6 && (line[0] == '$' || line[0] == '!') && line[6] == ',' &&
        std::ranges::all_of(line.substr(1, 5), [](char c) { return c >= 'A' && c <= 'Z'; });
    return startsAsOne || nmea::findSentence(line);
}

std::unique_ptr<LineDecoder> makeNmeaDecoder()
{
    return std::make_unique<NmeaDecoder>();
}

} // namespace watchdeck
