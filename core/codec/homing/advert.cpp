#include "core/codec/homing/advert.h"

#include "core/base/text.h"
#include "core/codec/wire/packet.h"

#include <algorithm>

namespace watchdeck::homing {
namespace {

constexpr std::uint8_t kMagic = 0x57;
constexpr int kVersion = 1;
constexpr std::size_t kCheckedBytes = kAdvertBytes - 2;
/// An age below it is in seconds, and from it on in minutes, starting at two.
constexpr int kFirstMinutes = 120;

enum Type : std::uint8_t { kCall = 1, kReply, kTextFromBeacon, kTextForBeacon };

std::uint8_t nibbles(int high, int low)
{
    return static_cast<std::uint8_t>((high & 15) << 4 | (low & 15));
}

std::pair<int, int> readNibbles(wire::Reader& in)
{
    std::uint8_t byte = 0;
    in(byte);
    return {byte >> 4, byte & 15};
}

Type typeOf(const Advert& advert)
{
    if (const auto* text = std::get_if<TextPart>(&advert.body)) {
        return text->isForBeacon ? kTextForBeacon : kTextFromBeacon;
    }
    return std::holds_alternative<Call>(advert.body) ? kCall : kReply;
}

void layOutStart(auto& call, auto& io)
{
    io.flags(call.isFast, call.isFound, call.byDeadMan, call.wasWoken, call.isTest, call.hasTone,
             call.isCancelled);
    io(call.batteryPercent);
    io(call.position);
}

void write(const Call& call, wire::Writer& out)
{
    layOutStart(call, out);
    const std::int64_t seconds = std::max<std::int64_t>(call.positionAge / 1s, 0);
    out(static_cast<std::uint8_t>(
        seconds < kFirstMinutes ? seconds
                                : std::min<std::int64_t>(kFirstMinutes - 2 + seconds / 60, 255)));
    out(call.accuracyM);
    out(nibbles(call.activation, call.textSeen));
}

void write(const Reply& reply, wire::Writer& out)
{
    out.flags(reply.isFound, reply.wakes);
    out(reply.searcher);
    out(nibbles(0, reply.textSeen));
}

void write(const TextPart& text, wire::Writer& out)
{
    out(nibbles(text.number, text.part << 2 | text.lastPart));
    out(text.bytes.substr(0, TextPart::kBytes));
}

Call readCall(wire::Reader& in)
{
    Call call;
    layOutStart(call, in);
    std::uint8_t age = 0;
    in(age);
    call.positionAge = age < kFirstMinutes ? Duration(age * 1s) : (age - kFirstMinutes + 2) * 1min;
    in(call.accuracyM);
    std::tie(call.activation, call.textSeen) = readNibbles(in);
    // A call for help is not refused for a detail.
    if (call.batteryPercent > 100) {
        call.batteryPercent.reset();
    }
    return call;
}

Reply readReply(wire::Reader& in)
{
    Reply reply;
    in.flags(reply.isFound, reply.wakes);
    in(reply.searcher);
    reply.textSeen = readNibbles(in).second;
    return reply;
}

TextPart readText(wire::Reader& in, bool isForBeacon)
{
    const auto [number, parts] = readNibbles(in);
    TextPart text{isForBeacon, number, parts >> 2, parts & 3, std::string(TextPart::kBytes, 0)};
    for (char& byte : text.bytes) {
        in(byte);
    }
    text.bytes.erase(text.bytes.find_last_not_of('\0') + 1);
    return text;
}

} // namespace

bool Advert::isFromSearcher() const
{
    const Type type = typeOf(*this);
    return type == kReply || type == kTextForBeacon;
}

std::uint64_t Advert::slot() const
{
    const auto* text = std::get_if<TextPart>(&body);
    return std::uint64_t{beacon} << 8 | nibbles(typeOf(*this), text != nullptr ? text->part : 0);
}

std::string encode(const Advert& advert)
{
    wire::Writer out;
    out(kMagic);
    out(nibbles(kVersion, typeOf(advert)));
    out(advert.beacon);
    out(advert.counter);
    out(nibbles(advert.hops, advert.hopLimit));
    std::visit([&](const auto& body) { write(body, out); }, advert.body);
    std::string bytes = out.take();
    bytes.resize(kCheckedBytes);
    wire::Writer check;
    check(wire::crc(bytes));
    return bytes + check.take();
}

bool hasMagic(std::string_view bytes)
{
    return !bytes.empty() && bytes.front() == static_cast<char>(kMagic);
}

Result<Advert> decodeAdvert(std::string_view bytes)
{
    if (!hasMagic(bytes)) {
        return fail("it is not a search beacon's advertisement");
    }
    if (bytes.size() != kAdvertBytes) {
        return fail("it has {} bytes, and must have {}", bytes.size(), kAdvertBytes);
    }
    if (wire::crc(bytes) != 0) {
        return fail("its checksum is wrong");
    }
    wire::Reader in(bytes.substr(1));
    const auto [version, type] = readNibbles(in);
    if (version != kVersion || type < kCall || type > kTextForBeacon) {
        return fail("version {} type {} is not known", version, type);
    }
    Advert advert;
    in(advert.beacon);
    in(advert.counter);
    std::tie(advert.hops, advert.hopLimit) = readNibbles(in);
    if (advert.hops > advert.hopLimit || advert.hopLimit > kMostHops) {
        return fail("it has made {} hops with a limit of {}; the limit must be from its hops to {}",
                    advert.hops, advert.hopLimit, kMostHops);
    }
    if (advert.beacon == kEveryBeacon && type != kReply) {
        return fail("only a reply may name every beacon");
    }
    if (type == kCall) {
        advert.body = readCall(in);
    } else if (type == kReply) {
        advert.body = readReply(in);
    } else {
        TextPart text = readText(in, type == kTextForBeacon);
        if (text.number == 0 || text.part > text.lastPart) {
            return fail("there is no part {} of text {}", text.part, text.number);
        }
        advert.body = std::move(text);
    }
    return advert;
}

std::string formatBeaconId(std::uint32_t id)
{
    return fmt::format("{:08X}", id);
}

std::optional<std::uint32_t> parseBeaconId(std::string_view text)
{
    const auto bytes = fromHex(text);
    if (!bytes || bytes->size() != sizeof(std::uint32_t)) {
        return std::nullopt;
    }
    std::uint32_t id = 0;
    wire::Reader in(*bytes);
    in(id);
    return id;
}

} // namespace watchdeck::homing
