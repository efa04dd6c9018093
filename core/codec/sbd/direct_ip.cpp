#include "core/codec/sbd/direct_ip.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace watchdeck::sbd {
namespace {

constexpr char kRevision = 1;
constexpr std::size_t kImeiDigits = 15;
constexpr std::uint32_t kPerDegree = 60'000; ///< Thousandths of a minute.
constexpr std::uint32_t kSouth = 0x02;
constexpr std::uint32_t kWest = 0x01;

struct Element {
    std::uint32_t id;
    std::string_view name;
    std::size_t least;
    std::size_t most;
};

constexpr Element kMoHeader{0x01, verbatim("MO header"), 28, 28};
constexpr Element kMoPayload{0x02, verbatim("MO payload"), 0, kMaxMoPayloadBytes};
constexpr Element kMoConfirmation{0x05, verbatim("MO confirmation"), 1, 1};
constexpr Element kMtHeader{0x41, verbatim("MT header"), 21, 21};
constexpr Element kMtPayload{0x42, verbatim("MT payload"), 0, kMaxMtPayloadBytes};
constexpr Element kMtConfirmation{0x44, verbatim("MT confirmation"), 25, 25};
constexpr Element kMtPriority{0x46, verbatim("MT priority"), 2, 2};
constexpr std::array kChecked{kMoHeader,  kMoPayload,      kMoConfirmation, kMtHeader,
                              kMtPayload, kMtConfirmation, kMtPriority};
/// Not checked with the others: a bad location must not cost the payload beside it.
constexpr Element kMoLocation{0x03, verbatim("MO location"), 11, 11};

/// Takes fields off the front of bytes whose length has been checked.
class Reader {
public:
    explicit Reader(std::string_view bytes)
        : m_rest(bytes)
    {
    }

    [[nodiscard]] std::size_t left() const { return m_rest.size(); }

    std::string_view bytes(std::size_t count)
    {
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    std::uint32_t number(std::size_t count)
    {
        std::uint32_t value = 0;
        for (const char byte : bytes(count)) {
            value = value << 8 | static_cast<unsigned char>(byte);
        }
        return value;
    }

private:
    std::string_view m_rest;
};

using Elements = std::map<std::uint32_t, std::string_view>;

Result<Elements> readElements(std::string_view body)
{
    Elements elements;
    for (Reader in(body); in.left() > 0;) {
        if (in.left() < 3) {
            return fail("{} bytes are left over after the last element", in.left());
        }
        const std::uint32_t id = in.number(1);
        const std::size_t length = in.number(2);
        if (length > in.left()) {
            return fail("element 0x{:02X} claims {} bytes, and {} are left", id, length, in.left());
        }
        const bool isNew = elements.emplace(id, in.bytes(length)).second;
        const auto* known = std::ranges::find(kChecked, id, &Element::id);
        if (known != kChecked.end() && !isNew) {
            return fail("the {} comes twice", known->name);
        }
        if (known != kChecked.end() && (length < known->least || length > known->most)) {
            return known->least == known->most
                       ? fail("the {} has {} bytes, and must have {}", known->name, length,
                              known->most)
                       : fail("the {} has {} bytes, and must have at most {}", known->name, length,
                              known->most);
        }
    }
    return elements;
}

std::optional<std::string> contentOf(const Elements& elements, const Element& element)
{
    const auto found = elements.find(element.id);
    return found == elements.end() ? std::nullopt : std::optional(std::string(found->second));
}

std::optional<Location> readLocation(std::string_view content)
{
    Reader in(content);
    const std::uint32_t flags = in.number(1);
    bool isSound = content.size() == kMoLocation.most && (flags & ~(kSouth | kWest)) == 0;
    const auto angle = [&](std::uint32_t negative) {
        const std::uint32_t degrees = in.number(1);
        const std::uint32_t rest = in.number(2);
        isSound = isSound && rest < kPerDegree;
        const double value = degrees + static_cast<double>(rest) / kPerDegree;
        return (flags & negative) != 0 ? -value : value;
    };
    const Location location{{angle(kSouth), angle(kWest)}, in.number(4)};
    return isSound && location.position.isValid() ? std::optional(location) : std::nullopt;
}

template <class T>
Result<Message> withSoundImei(T message)
{
    if (!isDigits(message.imei)) {
        return fail("the IMEI \"{}\" is not 15 digits", printable(message.imei));
    }
    return message;
}

void put(std::string& out, std::int64_t value, int count)
{
    while (count-- > 0) {
        out += static_cast<char>(value >> (8 * count) & 0xFF);
    }
}

std::string headerOf(std::uint32_t number, std::string imei)
{
    std::string content;
    put(content, number, 4);
    imei.resize(kImeiDigits, '0');
    return content + imei;
}

/// A message and an element have the same form: one byte, a length, and the content.
std::string wrap(std::uint32_t first, std::string_view content)
{
    std::string out(1, static_cast<char>(first));
    put(out, static_cast<std::int64_t>(content.size()), 2);
    return out.append(content);
}

std::string wrapPayload(const Element& element, const std::optional<std::string>& payload)
{
    return payload ? wrap(element.id, payload->substr(0, element.most)) : std::string();
}

} // namespace

Result<std::optional<std::size_t>> messageSize(std::string_view stream)
{
    if (!stream.empty() && stream.front() != kRevision) {
        return fail("it is not DirectIP: the first byte is 0x{:02X}, not 0x01",
                    static_cast<unsigned char>(stream.front()));
    }
    if (stream.size() < kPreambleBytes) {
        return std::nullopt;
    }
    const std::size_t size = kPreambleBytes + Reader(stream.substr(1)).number(2);
    if (size > kMaxMessageBytes) {
        return fail("it claims {} bytes, and the limit is {}", size, kMaxMessageBytes);
    }
    return size;
}

Result<Message> decode(std::string_view bytes)
{
    const auto size = messageSize(bytes);
    if (!size) {
        return fail(size.error());
    }
    if (*size != bytes.size()) {
        return *size ? fail("it claims {} bytes and has {}", **size, bytes.size())
                     : fail("it ends after {} bytes, within its preamble", bytes.size());
    }
    const auto elements = readElements(bytes.substr(kPreambleBytes));
    if (!elements) {
        return fail(elements.error());
    }
    if (const auto header = contentOf(*elements, kMoHeader)) {
        Reader in(*header);
        return withSoundImei(
            MoMessage{in.number(4), std::string(in.bytes(kImeiDigits)),
                      static_cast<int>(in.number(1)), static_cast<int>(in.number(2)),
                      static_cast<int>(in.number(2)), Time(std::chrono::seconds(in.number(4))),
                      readLocation(contentOf(*elements, kMoLocation).value_or("")),
                      contentOf(*elements, kMoPayload)});
    }
    if (const auto header = contentOf(*elements, kMtHeader)) {
        Reader in(*header);
        MtMessage message{in.number(4), std::string(in.bytes(kImeiDigits)),
                          static_cast<std::uint16_t>(in.number(2)),
                          contentOf(*elements, kMtPayload)};
        if (const auto priority = contentOf(*elements, kMtPriority)) {
            message.priority = static_cast<int>(Reader(*priority).number(2));
        }
        return withSoundImei(std::move(message));
    }
    if (const auto content = contentOf(*elements, kMtConfirmation)) {
        // The IMEI is echoed as it was given, so it may be the malformed one that is refused.
        Reader in(*content);
        return MtConfirmation{in.number(4), std::string(in.bytes(kImeiDigits)), in.number(4),
                              static_cast<std::int16_t>(in.number(2))};
    }
    if (const auto content = contentOf(*elements, kMoConfirmation)) {
        return MoConfirmation{content->front() == 1};
    }
    return fail("it has neither a header nor a confirmation");
}

std::string encode(const MoMessage& message)
{
    std::string header = headerOf(message.cdr, message.imei);
    put(header, message.sessionStatus, 1);
    put(header, message.momsn, 2);
    put(header, message.mtmsn, 2);
    put(header, std::chrono::floor<std::chrono::seconds>(message.time).time_since_epoch().count(),
        4);
    std::string body = wrap(kMoHeader.id, header);
    if (message.location) {
        const auto [lat, lon] = message.location->position;
        std::string content;
        put(content, (lat < 0 ? kSouth : 0) | (lon < 0 ? kWest : 0), 1);
        for (const double degrees : {lat, lon}) {
            const std::int64_t parts = std::llround(std::abs(degrees) * kPerDegree);
            put(content, parts / kPerDegree, 1);
            put(content, parts % kPerDegree, 2);
        }
        put(content, message.location->cepKm, 4);
        body += wrap(kMoLocation.id, content);
    }
    return wrap(kRevision, body + wrapPayload(kMoPayload, message.payload));
}

std::string encode(const MoConfirmation& message)
{
    return wrap(kRevision, wrap(kMoConfirmation.id, std::string(1, message.success ? 1 : 0)));
}

std::string encode(const MtMessage& message)
{
    std::string header = headerOf(message.clientId, message.imei);
    put(header, message.flags, 2);
    std::string body = wrap(kMtHeader.id, header) + wrapPayload(kMtPayload, message.payload);
    if (message.priority) {
        std::string content;
        put(content, *message.priority, 2);
        body += wrap(kMtPriority.id, content);
    }
    return wrap(kRevision, body);
}

std::string encode(const MtConfirmation& message)
{
    std::string content = headerOf(message.clientId, message.imei);
    put(content, message.autoId, 4);
    put(content, message.status, 2);
    return wrap(kRevision, wrap(kMtConfirmation.id, content));
}

std::string sessionStatusWords(int status)
{
    static const std::map<int, std::string> kWords{
        {0, phrase("completed")},
        {1, phrase("completed, but the message for the modem is too large")},
        {2, phrase("completed, with a location of poor quality")},
        {10, phrase("the session timed out")},
        {12, phrase("the message is too large")},
        {13, phrase("the radio link was lost")},
        {14, phrase("the modem broke the protocol")},
        {15, phrase("the IMEI is barred")}};
    const auto found = kWords.find(status);
    return found != kWords.end() ? translated(found->second) : say("session status {}", status);
}

std::string mtStatusWords(int status)
{
    constexpr auto kWords = std::to_array<std::string_view>(
        {phrase("accepted, with no payload"), phrase("the IMEI is malformed"),
         phrase("the IMEI is not provisioned"), phrase("the payload is too large"),
         phrase("the payload is missing"), phrase("the modem's queue is full"),
         phrase("the gateway has no resources"), phrase("the gateway saw a protocol violation"),
         phrase("ring alerts are disabled for the IMEI"), phrase("the modem is not attached"),
         phrase("the gateway rejects this station's address"),
         phrase("the MTMSN is out of range")});
    if (status > 0) {
        return say("queued at position {}", status);
    }
    const auto index = static_cast<std::size_t>(-status);
    return index < kWords.size() ? translated(kWords.at(index))
                                 : say("refused with status {}", status);
}

} // namespace watchdeck::sbd
