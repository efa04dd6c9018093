// What comes over a link.

#include "app/plugins/inmarsat_c/adapter_lines.h"
#include "app/plugins/rockblock/hook_form.h"
#include "app/station/links/line_framer.h"
#include "core/base/text.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/ble/sighting.h"
#include "core/codec/dsc/sentences.h"
#include "core/codec/dsc/symbols.h"
#include "core/codec/ecall/call_line.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/ecall/vin.h"
#include "core/codec/homing/advert.h"
#include "core/codec/homing/locator.h"
#include "core/codec/msi/text_reader.h"
#include "core/codec/nmea/bridge_alerts.h"
#include "core/codec/nmea/decoder.h"
#include "core/codec/nmea/log_timer.h"
#include "core/codec/nmea/sentence.h"
#include "core/codec/nmea/urgency.h"
#include "core/codec/sbd/direct_ip.h"
#include "core/codec/sip/call_body.h"
#include "core/codec/sip/caller.h"
#include "core/codec/sip/header.h"
#include "core/codec/sip/jitter_buffer.h"
#include "core/codec/sip/posted_msd.h"
#include "core/codec/sit185/message.h"
#include "core/codec/sms/pdu.h"
#include "tests/fuzz/target.h"

namespace watchdeck::fuzz {

namespace {

/// A line that ends in `*` is given its checksum, which a fuzzer would seldom find.
std::vector<std::string> sentencesIn(std::string_view bytes)
{
    std::vector<std::string> lines;
    for (const std::string_view line : split(bytes, '\n')) {
        lines.emplace_back(line);
        if (const auto start = line.find_last_of("!$");
            line.ends_with('*') && start != std::string_view::npos) {
            lines.back() += fmt::format(
                "{:02X}", nmea::checksum(line.substr(start + 1, line.size() - start - 2)));
        }
    }
    return lines;
}

void takeNmea(std::string_view bytes)
{
    nmea::Decoder decoder;
    std::vector<nmea::Report> reports;
    for (const std::string& line : sentencesIn(bytes)) {
        std::ignore = nmea::urgency(line);
        std::ignore = decoder.decode(line, "feed", nmea::LogTimer::kNominalStart, reports);
        if (const auto found = nmea::findSentence(line)) {
            std::ignore = nmea::readAlertCommand(nmea::Fields(found->body));
        }
    }
    decoder.finish();
}

void takeNmeaLog(std::string_view bytes)
{
    nmea::LogTimer timer;
    const std::vector<std::string> lines = sentencesIn(bytes);
    for (const std::string& line : lines) {
        timer.push(line);
    }
    timer.finish();
    std::size_t count = 0;
    for (Time last = Time::min(); const auto line = timer.pop(); last = line->time) {
        require(line->number == ++count && line->time >= last, "lines and times keep their order");
    }
    require(count == lines.size(), "every line comes out");
}

void takeFraming(std::string_view bytes)
{
    for (const Protocol& protocol : protocols()) {
        LineFramer framer(protocol);
        LineFramer::Output out;
        framer.add(bytes.substr(0, bytes.size() / 2), out);
        framer.pause(out);
        framer.add(bytes.substr(bytes.size() / 2), out);
        framer.finish(out);
        for (const std::string& line : out.lines) {
            std::ignore = protocol.urgency(line);
            std::ignore = protocol.findPart(line);
        }
    }
}

void takeBaseUnit(std::string_view bytes)
{
    for (const base_unit::Message& message : base_unit::decode(bytes)) {
        if (const auto* text = std::get_if<base_unit::TextMessage>(&message)) {
            std::ignore = base_unit::crewNoteIn(*text);
        }
    }
    std::ignore = base_unit::urgency(bytes);
    std::ignore = base_unit::decodeOrder(bytes);
}

void takeDirectIp(std::string_view bytes)
{
    std::ignore = sbd::messageSize(bytes);
    std::ignore = sbd::decode(bytes);
}

void takeBeacon(std::string_view bytes)
{
    if (const auto message = beacon406::decodeHex(bytes)) {
        std::ignore = beacon406::describe(*message);
    }
}

void takeSit185(std::string_view bytes)
{
    std::ignore = sit185::isComplete(bytes);
    for (const auto& message : sit185::parse(bytes).value_or(std::vector<sit185::Message>())) {
        std::ignore = sit185::write(message);
    }
}

void takeMsd(std::string_view bytes)
{
    if (const auto msd = ecall::decodeMsd(bytes)) {
        std::ignore = ecall::readVin(msd->vin, 2026);
        std::ignore = ecall::encodeMsd(*msd);
    }
}

void takeDsc(std::string_view bytes)
{
    const auto heard = dsc::Reception::parse(bytes);
    auto call = heard ? dsc::readSymbols(heard->symbols) : dsc::readSentence(bytes);
    if (call) {
        std::ignore = dsc::expand(bytes.substr(bytes.find('\n') + 1), *call);
        std::ignore = dsc::writeSentence(*call);
    }
}

template <msi::Medium Medium>
void takeSafetyText(std::string_view bytes)
{
    msi::TextReader reader(Medium);
    std::vector<msi::Message> messages;
    for (const std::string_view line : split(bytes, '\n')) {
        reader.add(line, messages);
    }
    reader.finish(messages);
}

void takeBluetooth(std::string_view bytes)
{
    std::ignore = ble::parseSighting(bytes);
    std::ignore = ble::tidyIdentity(bytes);
    std::ignore = homing::decodeAdvert(bytes);
    std::ignore = homing::parseLocatorLine(bytes);
}

/// The first line is the Content-Type, and the second Call-Info.
void takeSipBody(std::string_view bytes)
{
    const auto takeLine = [&bytes] {
        const std::string_view line = bytes.substr(0, bytes.find('\n'));
        bytes.remove_prefix(std::min(bytes.size(), line.size() + 1));
        return line;
    };
    const std::string_view type = takeLine();
    const std::string_view info = takeLine();
    std::ignore = sip::readCallBody({std::string(type), std::string(bytes)}, {info}).hasWholeMsd();
    std::ignore = sip::readPostedMsd(type, bytes);
}

void takeSipHeader(std::string_view bytes)
{
    std::ignore = sip::serviceOf(bytes);
    std::ignore = sip::imeiOf(bytes);
    std::ignore = sip::numberOf({bytes}, bytes);
    std::ignore = sip::percentDecoded(sip::uriOf(bytes));
    std::ignore = sip::Target::parse(bytes);
}

/// Each packet is a line: its source in one byte, its timestamp in four, and its sound.
void takeSound(std::string_view bytes)
{
    sip::JitterBuffer buffer;
    for (const std::string_view packet : split(bytes, '\n')) {
        if (std::uint32_t timestamp = 0; packet.size() > sizeof timestamp) {
            std::memcpy(&timestamp, &packet[1], sizeof timestamp);
            buffer.put(
                {static_cast<std::uint8_t>(packet[0]), timestamp, sip::Law::A, packet.substr(5)});
        } else {
            std::ignore = buffer.take();
        }
    }
}

void takeInmarsat(std::string_view bytes)
{
    std::ignore = plugin::inmarsat::readReport(split(bytes, ','));
}

void takeRockblock(std::string_view bytes)
{
    std::ignore = plugin::readHookBody(QByteArrayView(bytes).toByteArray());
}

} // namespace

std::vector<Target> messageTargets()
{
    return {{"nmea", takeNmea},
            {"nmea-log", takeNmeaLog},
            {"framing", takeFraming},
            {"base-unit", takeBaseUnit},
            {"directip", takeDirectIp},
            {"sms", [](std::string_view bytes) { std::ignore = sms::decodeDeliver(bytes); }},
            {"rockblock", takeRockblock},
            {"inmarsat-c", takeInmarsat},
            {"beacon406", takeBeacon},
            {"sit185", takeSit185},
            {"msd", takeMsd},
            {"ecall", [](std::string_view bytes) { std::ignore = ecall::parseCallLine(bytes); }},
            {"sip-body", takeSipBody},
            {"sip-header", takeSipHeader},
            {"sip-sound", takeSound},
            {"dsc", takeDsc},
            {"navtex", takeSafetyText<msi::Medium::Navtex>},
            {"egc", takeSafetyText<msi::Medium::Egc>},
            {"bluetooth", takeBluetooth}};
}

} // namespace watchdeck::fuzz
