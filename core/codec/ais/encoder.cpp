#include "core/codec/ais/encoder.h"

#include "core/base/text.h"
#include "core/codec/nmea/encoder.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::ais {

namespace {

/// Keeps a sentence within NMEA's 82 characters.
constexpr std::size_t kCharactersPerSentence = 60;

class Writer {
public:
    /// The low bits of the value, which suits two's complement.
    void put(std::int64_t value, int width)
    {
        while (width-- > 0) {
            m_held = m_held << 1 | static_cast<int>(value >> width & 1);
            if (++m_heldCount == 6) {
                m_payload += static_cast<char>(m_held + (m_held < 40 ? 48 : 56));
                m_held = m_heldCount = 0;
            }
        }
    }

    void clamped(int value, int width) { put(std::clamp(value, 0, (1 << width) - 1), width); }

    /// A quantity whose highest code means "not available".
    void scaled(std::optional<double> value, double scale, int width)
    {
        const int absent = (1 << width) - 1;
        put(value ? std::lround(std::clamp(*value * scale, 0.0, absent - 1.0)) : absent, width);
    }

    void angle(std::optional<double> degrees, int scale, int width, int absent)
    {
        const int circle = 360 * scale;
        put(degrees ? (std::lround(*degrees * scale) % circle + circle) % circle : absent, width);
    }

    void position(std::optional<Position> position, int width, double perDegree)
    {
        const Position sent = position.value_or(Position{91, 181});
        put(std::lround(sent.lon * perDegree), width);
        put(std::lround(sent.lat * perDegree), width - 1);
    }

    void text(std::string_view text, std::size_t characters)
    {
        std::string padded = toUpper(text);
        padded.resize(characters, '@');
        for (const char c : padded) {
            put(c >= ' ' && c <= '_' ? c : '?', 6);
        }
    }

    /// Pads to a multiple of `unit` bits and says by how many.
    int align(int unit)
    {
        const int size = static_cast<int>(m_payload.size()) * 6 + m_heldCount;
        const int padding = (unit - size % unit) % unit;
        put(0, padding);
        return padding;
    }

    [[nodiscard]] std::string_view payload() const { return m_payload; }

private:
    std::string m_payload;
    int m_held = 0;
    int m_heldCount = 0;
};

void writeFix(Writer& out, const Message& message)
{
    out.put(message.accurate, 1);
    out.position(message.position, 28, 600000);
}

void writeMotion(Writer& out, const Message& message)
{
    out.scaled(message.speedKn, 10, 10);
    writeFix(out, message);
    out.angle(message.courseDeg, 10, 12, 3600);
    out.angle(message.headingDeg, 1, 9, 511);
    out.put(message.second.value_or(60), 6);
}

void writeDimensions(Writer& out, const Message& message)
{
    const Dimensions size = message.dimensions.value_or(Dimensions{});
    out.clamped(size.toBow, 9);
    out.clamped(size.toStern, 9);
    out.clamped(size.toPort, 6);
    out.clamped(size.toStarboard, 6);
}

long turnCode(const Message& message)
{
    if (const auto rate = message.turnDegPerMin) {
        const double size = std::min(4.733 * std::sqrt(std::abs(*rate)), 126.0);
        return std::lround(std::copysign(size, *rate));
    }
    return message.turnDirection ? *message.turnDirection * 127 : -128;
}

void writeClassA(Writer& out, const Message& message)
{
    out.put(message.status.value_or(kStatusUndefined), 4);
    out.put(turnCode(message), 8);
    writeMotion(out, message);
    out.put(message.manoeuvre.value_or(0), 2);
    out.put(message.raim, 4);
    out.put(0, 19);
}

/// The number at a place in a text, or the code for "not available".
std::int64_t numberAt(std::string_view text, std::size_t at, std::size_t digits, int absent)
{
    return parseInteger(text.substr(std::min(at, text.size()), digits)).value_or(absent);
}

/// From `MM-DD hh:mm`.
void writeDayAndMinute(Writer& out, std::string_view text)
{
    out.put(numberAt(text, 0, 2, 0), 4);
    out.put(numberAt(text, 3, 2, 0), 5);
    out.put(numberAt(text, 6, 2, 24), 5);
    out.put(numberAt(text, 9, 2, 60), 6);
}

void writeBaseStation(Writer& out, const Message& message)
{
    const std::string time = message.time ? formatIsoTime(*message.time) : "0000-";
    out.put(numberAt(time, 0, 4, 0), 14);
    writeDayAndMinute(out, std::string_view(time).substr(5));
    out.put(numberAt(time, 17, 2, 60), 6);
    writeFix(out, message);
    out.put(message.epfd.value_or(0), 4);
    out.put(message.raim, 11);
    out.put(0, 19);
}

void writeVoyage(Writer& out, const Message& message)
{
    out.put(0, 2);
    out.put(message.imo.value_or(0), 30);
    out.text(message.callSign, 7);
    out.text(message.name, 20);
    out.put(message.shipType.value_or(0), 8);
    writeDimensions(out, message);
    out.put(message.epfd.value_or(0), 4);
    writeDayAndMinute(out, message.eta);
    out.clamped(static_cast<int>(std::lround(message.draughtM.value_or(0) * 10)), 8);
    out.text(message.destination, 20);
    out.put(0, 2);
}

void writeAircraft(Writer& out, const Message& message)
{
    out.scaled(message.altitudeM, 1, 12);
    out.scaled(message.speedKn, 1, 10);
    writeFix(out, message);
    out.angle(message.courseDeg, 10, 12, 3600);
    out.put(message.second.value_or(60), 6);
    out.put(message.raim, 14);
    out.put(0, 20);
}

void writeClassB(Writer& out, const Message& message)
{
    out.put(0, 8);
    writeMotion(out, message);
    out.put(message.carrierSense, 3);
    out.put(message.raim, 6);
    out.put(0, 20);
}

void writeAid(Writer& out, const Message& message)
{
    out.put(message.aidType.value_or(0), 5);
    out.text(message.name, 20);
    writeFix(out, message);
    writeDimensions(out, message);
    out.put(message.epfd.value_or(0), 4);
    out.put(message.second.value_or(60), 6);
    out.put(message.offPosition, 1);
    out.put(message.raim, 9);
    out.put(message.virtualAid, 1);
    out.put(0, 2);
    if (message.name.size() > 20) {
        const std::string extension = message.name.substr(20, 14);
        out.text(extension, extension.size());
    }
}

void writeStatic(Writer& out, const Message& message)
{
    out.put(message.name.empty(), 2);
    if (!message.name.empty()) {
        out.text(message.name, 20);
        return;
    }
    out.put(message.shipType.value_or(0), 8);
    out.text(message.vendor, 7);
    out.text(message.callSign, 7);
    if (message.motherShip) {
        out.put(message.motherShip->value, 30);
    } else {
        writeDimensions(out, message);
    }
}

void writeLongRange(Writer& out, const Message& message)
{
    out.put(message.accurate, 1);
    out.put(message.raim, 1);
    out.put(message.status.value_or(kStatusUndefined), 4);
    out.position(message.position, 18, 600);
    out.scaled(message.speedKn, 1, 6);
    out.angle(message.courseDeg, 1, 9, 511);
}

bool writeBody(Writer& out, const Message& message)
{
    switch (message.type) {
    case 1:
    case 2:
    case 3:
        writeClassA(out, message);
        break;
    case 4:
    case 11:
        writeBaseStation(out, message);
        break;
    case 5:
        writeVoyage(out, message);
        break;
    case 9:
        writeAircraft(out, message);
        break;
    case 12:
        out.put(message.addressee.value_or(Mmsi{}).value, 32);
        out.put(0, 2);
        out.text(message.text, std::min<std::size_t>(message.text.size(), 156));
        break;
    case 14:
        out.put(0, 2);
        out.text(message.text, std::min<std::size_t>(message.text.size(), 161));
        break;
    case 18:
        writeClassB(out, message);
        break;
    case 21:
        writeAid(out, message);
        break;
    case 24:
        writeStatic(out, message);
        break;
    case 27:
        writeLongRange(out, message);
        break;
    default:
        return false;
    }
    return true;
}

} // namespace

std::vector<std::string> encode(const Message& message, char channel, int sequence)
{
    Writer out;
    out.put(message.type, 6);
    out.put(message.repeat, 2);
    out.put(message.mmsi.value, 30);
    if (!writeBody(out, message)) {
        return {};
    }
    out.align(8); // The radio sends whole bytes.
    const int fillBits = out.align(6);
    const std::size_t total = (out.payload().size() - 1) / kCharactersPerSentence + 1;
    std::vector<std::string> sentences;
    for (std::size_t part = 1; part <= total; ++part) {
        sentences.push_back(nmea::sentence(fmt::format(
            "!AIVD{},{},{},{},{},{},{}", message.own ? 'O' : 'M', total, part,
            total > 1 ? std::to_string(std::abs(sequence % 10)) : "", channel,
            out.payload().substr((part - 1) * kCharactersPerSentence, kCharactersPerSentence),
            part == total ? fillBits : 0)));
    }
    return sentences;
}

} // namespace watchdeck::ais
