#include "core/base/language.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/ecall/msd_layout.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

using namespace layout;

/// Once a read has run past the end, so does every later one.
class BitReader {
public:
    explicit BitReader(std::string_view bytes)
        : m_bytes(bytes)
    {
    }

    [[nodiscard]] bool isCut() const { return m_isCut; }

    template <class T = int>
    std::optional<T> take(int width)
    {
        m_isCut = m_isCut || m_at + static_cast<std::size_t>(width) > m_bytes.size() * 8;
        if (m_isCut) {
            return std::nullopt;
        }
        std::uint32_t value = 0;
        for (; width > 0; --width, ++m_at) {
            const unsigned byte = static_cast<unsigned char>(m_bytes[m_at / 8]);
            value = value << 1U | (byte >> (7 - m_at % 8) & 1U);
        }
        return static_cast<T>(value);
    }

    bool flag() { return take<bool>(1).value_or(false); }

    std::optional<int> length()
    {
        if (!flag()) {
            return take(7);
        }
        m_isCut = flag() || m_isCut; // A length in fragments is too long for any MSD.
        return take(14);
    }

    std::optional<std::string> bytes()
    {
        std::string bytes;
        for (int left = length().value_or(0); left > 0 && !m_isCut; --left) {
            bytes += take<char>(8).value_or(0);
        }
        return m_isCut ? std::nullopt : std::optional(bytes);
    }

    Msd::Extensions extensions()
    {
        m_isCut = flag() || m_isCut; // More than 64.
        std::vector<bool> present;
        for (int left = take(6).value_or(-1); left >= 0; --left) {
            present.push_back(flag());
        }
        Msd::Extensions found;
        for (const bool isPresent : present) {
            found.push_back(isPresent ? bytes() : std::nullopt);
        }
        return m_isCut ? Msd::Extensions() : found;
    }

private:
    std::string_view m_bytes;
    std::size_t m_at = 0;
    bool m_isCut = false;
};

/// The bits that say what follows. A message cut among them is taken to have had everything.
struct Preamble {
    bool messageExtended = false;
    bool additional = false;
    bool structureExtended = false;
    bool n1 = true;
    bool n2 = true;
    bool occupants = true;
};

Preamble readPreamble(BitReader& bits, int version)
{
    Preamble has{bits.flag(), bits.flag(), bits.flag()};
    if (version < 3) {
        has.n1 = bits.flag();
        has.n2 = bits.flag();
    }
    has.occupants = bits.flag();
    return bits.isCut() ? Preamble() : has;
}

void readVehicle(BitReader& bits, Msd& msd)
{
    if (bits.flag()) {
        msd.laterVehicleType = bits.take(7);
    } else if (const auto index = bits.take(vehicleTypeBits(msd.version))) {
        if (*index < vehicleTypes(msd.version)) {
            msd.vehicleType = *index + 1;
        } else {
            msd.warnings.push_back(say("there is no vehicle type {}", *index + 1));
        }
    }
    if (bits.isCut()) {
        msd.missing.emplace_back("vehicle_type");
    }
    while (msd.vin.size() < kVinLength) {
        const auto index = bits.take<std::size_t>(6);
        if (!index) {
            break;
        }
        msd.vin += *index < kVinAlphabet.size() ? kVinAlphabet[*index] : '?';
    }
    if (msd.vin.find('?') != std::string::npos) {
        msd.warnings.emplace_back(say("the VIN holds codes that are no characters"));
    }
}

void readPropulsion(BitReader& bits, Msd& msd)
{
    const bool isExtended = bits.flag();
    const auto kinds = static_cast<unsigned>(propulsionKinds(msd.version));
    unsigned listed = 0;
    for (unsigned kind = 0; kind < kinds; ++kind) {
        listed |= bits.flag() ? 1U << kind : 0;
    }
    unsigned stores = 0;
    for (unsigned kind = 0; kind < kinds; ++kind) {
        stores |= (listed >> kind & 1U) != 0 && bits.flag() ? 1U << kind : 0;
    }
    if (!bits.isCut()) {
        msd.propulsion = stores;
        msd.propulsionDenied = listed & ~stores;
    }
    if (isExtended) {
        msd.propulsionExtensions = bits.extensions();
    }
}

std::optional<std::int32_t> readMas(BitReader& bits)
{
    const auto raw = bits.take<std::int64_t>(32);
    return raw ? std::optional(static_cast<std::int32_t>(*raw - kMasOffset)) : std::nullopt;
}

std::optional<Msd::Delta> readDelta(BitReader& bits)
{
    const auto lat = bits.take(10);
    const auto lon = bits.take(10);
    return lat && lon ? std::optional(Msd::Delta{*lat - kDeltaOffset, *lon - kDeltaOffset})
                      : std::nullopt;
}

/// Empty if an arc is unfinished or absurdly large.
std::string oidOf(std::string_view bytes)
{
    std::string oid;
    std::uint64_t arc = 0;
    for (const char each : bytes) {
        const unsigned byte = static_cast<unsigned char>(each);
        if (arc >> 56U != 0) {
            return {};
        }
        arc = arc << 7U | (byte & 0x7FU);
        if (byte < 0x80) {
            oid += fmt::format("{}{}", oid.empty() ? "" : ".", std::exchange(arc, 0));
        }
    }
    return bytes.empty() || static_cast<unsigned char>(bytes.back()) >= 0x80 ? "" : oid;
}

void readTail(BitReader& bits, const Preamble& has, Msd& msd)
{
    if (has.structureExtended) {
        msd.structureExtensions = bits.extensions();
    }
    if (has.additional) {
        const auto oid = bits.bytes();
        msd.oid = oidOf(oid.value_or(""));
        msd.additional = bits.bytes();
        if (oid && msd.oid.empty()) {
            msd.warnings.emplace_back(say("the identifier of the additional data is damaged"));
        }
    }
    if (has.messageExtended) {
        msd.messageExtensions = bits.extensions();
    }
    if (bits.isCut()) {
        msd.warnings.emplace_back(
            say("the additional data or extensions are cut short or damaged"));
    }
}

void warnOfRanges(Msd& msd)
{
    if (msd.lonMas && !msd.position() && msd.latMas != Msd::kUnknownMas &&
        msd.lonMas != Msd::kUnknownMas) {
        msd.warnings.emplace_back(say("the position is out of range, or exactly 0, 0"));
    }
    if (msd.direction && !msd.directionDeg() && msd.direction != Msd::kUnknown) {
        msd.warnings.emplace_back(say("the direction is out of range"));
    }
}

void readBody(BitReader& bits, Msd& msd)
{
    const auto done = [&](const char* name) {
        if (bits.isCut()) {
            msd.missing.emplace_back(name);
        }
    };
    const Preamble has = readPreamble(bits, msd.version);
    msd.messageId = bits.take(8);
    done("message_id");
    msd.automatic = bits.take<bool>(1);
    done("automatic");
    msd.test = bits.take<bool>(1);
    done("test");
    msd.positionTrusted = bits.take<bool>(1);
    done("position_trusted");
    readVehicle(bits, msd);
    done("vin");
    readPropulsion(bits, msd);
    if (!msd.propulsion) {
        done("propulsion");
    }
    msd.timestamp = bits.take<std::uint32_t>(32);
    done("timestamp");
    msd.latMas = readMas(bits);
    done("lat_mas");
    msd.lonMas = readMas(bits);
    done("lon_mas");
    msd.direction = bits.take(8);
    done("direction");
    if (has.n1) {
        msd.n1 = readDelta(bits);
        done("n1");
    }
    if (has.n2) {
        msd.n2 = readDelta(bits);
        done("n2");
    }
    if (has.occupants) {
        msd.occupants = bits.take(8);
        done("occupants");
    }
    warnOfRanges(msd);
    if (!bits.isCut()) {
        readTail(bits, has, msd);
    }
}

} // namespace

Result<Msd> decodeMsd(std::string_view bytes)
{
    if (bytes.empty()) {
        return fail("the MSD is empty");
    }
    Msd msd{.version = static_cast<unsigned char>(bytes.front())};
    if (msd.version < 1 || msd.version > 3) {
        return fail("the first byte gives MSD version {}, and only 1, 2 and 3 exist", msd.version);
    }
    std::string_view body = bytes.substr(1);
    if (msd.version > 1 && !body.empty()) {
        const unsigned first = static_cast<unsigned char>(body.front());
        if (first >= 0xC0) {
            return fail("the second byte, {:02X}, is not the start of an MSD's length", first);
        }
        const auto length = static_cast<std::size_t>(BitReader(body).length().value_or(0));
        body = body.substr(std::min<std::size_t>(first < 0x80 ? 1 : 2, body.size()), length);
    }
    BitReader bits(body);
    readBody(bits, msd);
    return msd;
}

} // namespace watchdeck::ecall
