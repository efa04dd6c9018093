#include "core/anonymous/frames.h"

#include "core/anonymous/beacon_code.h"
#include "core/anonymous/free_text.h"
#include "core/base/text.h"
#include "core/codec/dsc/symbols.h"
#include "core/codec/ecall/call_line.h"
#include "core/codec/homing/locator.h"
#include "core/codec/sit185/message.h"

namespace watchdeck::anonymous {

namespace {

constexpr std::size_t kMaxLineAboveBytes = 200;

std::optional<Lines> alone(std::optional<std::string> line)
{
    return line ? std::optional(Lines{std::move(*line)}) : std::nullopt;
}

} // namespace

Frames::Frames(StandIns& standIns, Members& members, bool takesOrders)
    : m_standIns(standIns)
    , m_members(members)
    , m_takesOrders(takesOrders)
    , m_sentences(standIns)
{
}

std::optional<Lines> Frames::rewrite(const Frame& frame, Time now)
{
    const std::string sender = frame.link + '\n' + frame.from;
    if (frame.protocol == "nmea") {
        return m_sentences.rewrite(frame.bytes, sender, now);
    }
    return frame.protocol == "homing" ? homing(trim(frame.bytes)) : alone(whole(frame, sender));
}

std::size_t Frames::finish()
{
    m_linesAbove.clear();
    m_joiners.clear();
    return m_sentences.finish();
}

std::optional<std::string> Frames::whole(const Frame& frame, const std::string& sender)
{
    const std::string& protocol = frame.protocol;
    if (protocol == "base-unit") {
        return m_takesOrders ? rewriteOrder(m_standIns, frame.bytes)
                             : rewritePayload(m_standIns, frame.bytes);
    }
    if (protocol == "psd" || protocol == "unit-display") {
        return packet(frame.bytes);
    }
    if (protocol == "navtex" || protocol == "egc") {
        return printout(frame.bytes, sender);
    }
    if (protocol == "dsc") {
        return symbols(frame.bytes);
    }
    if (protocol == "tags") {
        return rewriteSighting(m_standIns, frame.bytes);
    }
    if (protocol == "beacon406") {
        return rewriteBeaconCode(m_standIns, frame.bytes);
    }
    if (protocol == "sit185") {
        return sit185::isFiller(frame.bytes) ? "NNNN"
                                             : rewriteAlertMessages(m_standIns, frame.bytes);
    }
    if (protocol == "meosar") {
        return m_members.rewrite(frame.bytes, protocol);
    }
    if (protocol == ecall::kProtocol) {
        const auto event = ecall::parseCallLine(frame.bytes);
        return event ? m_members.rewrite(toJson(*event), protocol) : std::nullopt;
    }
    return std::nullopt;
}

std::optional<std::string> Frames::symbols(std::string_view line)
{
    auto reception = dsc::Reception::parse(line);
    auto call = reception.and_then([](const auto& it) { return dsc::readSymbols(it.symbols); });
    if (!call) {
        return std::nullopt;
    }
    for (std::optional<Mmsi>* mmsi : {&call->from, &call->to, &call->casualty}) {
        *mmsi = *mmsi ? std::optional(m_standIns.mmsi(**mmsi)) : std::nullopt;
    }
    reception->symbols = dsc::writeSymbols(*call);
    reception->symbols.back() ^= call->isDamaged ? 1 : 0;
    return reception->toString();
}

std::optional<std::string> Frames::packet(std::string_view hex)
{
    const auto read = wire::parseHexBody(hex);
    const auto changed = read ? rewritePacket(m_standIns, *read, m_home) : std::nullopt;
    const auto bodies = changed ? wire::Deframer().add(wire::frame(*changed)) : Lines();
    return bodies.empty() ? std::nullopt : std::optional(toHex(bodies.front()));
}

std::string Frames::printout(std::string_view text, const std::string& sender)
{
    if (m_linesAbove.size() >= kMaxSenders) {
        m_linesAbove.clear();
    }
    std::string& above = m_linesAbove[sender];
    std::string changed = rewriteText(m_standIns, text, {.before = above});
    above = text.substr(text.size() - std::min(text.size(), kMaxLineAboveBytes));
    return changed;
}

std::optional<Lines> Frames::homing(std::string_view line)
{
    if (line.starts_with("HEARD ")) {
        return advert(line);
    }
    if (line.starts_with('{')) {
        return alone(m_members.rewrite(line, "homing"));
    }
    if (const auto words = split(line, ' ');
        words.size() == 3 && words[0] == "SCAN" && isDigits(words[1]) && isDigits(words[2])) {
        return Lines{std::string(line)};
    }
    const auto angle = homing::parseLocatorLine(line);
    if (!angle) {
        return std::nullopt;
    }
    // The fields that the watch does not read name the locator, and may hold the tag's own text.
    return Lines{fmt::format(R"({}{},{},{},{},0,0,"","",0)", homing::kLocatorPrefix,
                             m_standIns.bluetooth(angle->tag), angle->rssiDbm, angle->azimuthDeg,
                             angle->elevationDeg)};
}

std::optional<Lines> Frames::advert(std::string_view line)
{
    const auto words = split(line, ' ');
    auto advert = homing::decodeAdvert(words.size() == 3 ? fromHex(words[2]).value_or("") : "");
    if (!advert) {
        return std::nullopt;
    }
    Lines lines;
    const auto add = [&] {
        lines.push_back(fmt::format("HEARD {} {}", parseNumber(words[1]).value_or(127),
                                    toUpper(toHex(encode(*advert)))));
    };
    const std::uint32_t beacon = advert->beacon;
    advert->beacon = m_standIns.bits(beacon, 32);
    if (auto* reply = std::get_if<homing::Reply>(&advert->body)) {
        reply->searcher = m_standIns.bits(reply->searcher, 32);
    }
    if (!std::holds_alternative<homing::TextPart>(advert->body)) {
        add();
        return lines;
    }

    // A name may lie across two parts, so all of them go out with the one that completes the text.
    if (m_joiners.size() >= kMaxSenders) {
        m_joiners.clear();
    }
    const auto part = std::get<homing::TextPart>(advert->body);
    const auto text = m_joiners[{beacon, part.isForBeacon}].add(part);
    std::string changed = text ? rewriteText(m_standIns, *text) : "";
    while (changed.size() > homing::kMaxTextBytes || !isUtf8(changed)) {
        changed.pop_back();
    }
    for (const homing::TextPart& each : homing::cutText(changed, part.number, part.isForBeacon)
                                            .value_or(std::vector<homing::TextPart>())) {
        advert->body = each;
        add();
    }
    return lines;
}

} // namespace watchdeck::anonymous
