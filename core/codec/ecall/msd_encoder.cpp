#include "core/base/text.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/ecall/msd_layout.h"

namespace watchdeck::ecall {

namespace {

using namespace layout;

/// Keeps the first refusal, so that the fields can be written one after another.
class BitWriter {
public:
    void flag(bool value)
    {
        if (m_count % 8 == 0) {
            m_bytes += '\0';
        }
        const unsigned bit = value ? 0x80U >> m_count % 8 : 0;
        m_bytes.back() = static_cast<char>(static_cast<unsigned char>(m_bytes.back()) | bit);
        ++m_count;
    }

    /// `least` is sent as 0.
    void put(std::string_view name, std::optional<std::int64_t> value, int width,
             std::int64_t least = 0)
    {
        const std::int64_t raw = value.value_or(least) - least;
        require(value.has_value(), name, "is missing");
        require(raw >= 0 && raw < std::int64_t{1} << width, name, "is out of range");
        while (width-- > 0) {
            flag((static_cast<std::uint64_t>(raw) >> width & 1U) != 0);
        }
    }

    void bytes(std::string_view content)
    {
        const bool isLong = content.size() > 127;
        flag(isLong);
        if (isLong) {
            flag(false);
        }
        put("a length", std::ssize(content), isLong ? 14 : 7);
        for (const char byte : content) {
            put("a byte", static_cast<unsigned char>(byte), 8);
        }
    }

    void extensions(const Msd::Extensions& additions)
    {
        if (additions.empty()) {
            return;
        }
        flag(false);
        put("the number of extensions", std::ssize(additions), 6, 1);
        for (const auto& addition : additions) {
            flag(addition.has_value());
        }
        for (const auto& addition : additions) {
            if (addition) {
                bytes(*addition);
            }
        }
    }

    void require(bool holds, std::string_view name, std::string_view complaint)
    {
        if (!holds && m_outcome) {
            m_outcome = fail("{} {}", name, complaint);
        }
    }

    [[nodiscard]] Result<std::string> result() const
    {
        return m_outcome.map([this] { return m_bytes; });
    }

private:
    std::string m_bytes;
    unsigned m_count = 0;
    Result<void> m_outcome;
};

void writeVehicle(BitWriter& bits, const Msd& msd)
{
    bits.flag(msd.laterVehicleType.has_value());
    if (msd.laterVehicleType) {
        bits.put("vehicle_type", msd.laterVehicleType, 7);
    } else {
        bits.require(msd.vehicleType <= vehicleTypes(msd.version), "vehicle_type",
                     "is not one of this version");
        bits.put("vehicle_type", msd.vehicleType, vehicleTypeBits(msd.version), 1);
    }
    bits.require(msd.vin.size() == kVinLength &&
                     msd.vin.find_first_not_of(kVinAlphabet) == std::string::npos,
                 "vin", "must be 17 digits and capitals, with no I, O or Q");
    for (const char character : msd.vin) {
        bits.put("vin", static_cast<std::int64_t>(kVinAlphabet.find(character)), 6);
    }
}

void writePropulsion(BitWriter& bits, const Msd& msd)
{
    const auto kinds = static_cast<unsigned>(propulsionKinds(msd.version));
    const unsigned stores = msd.propulsion.value_or(0);
    const unsigned listed = stores | msd.propulsionDenied;
    bits.require(listed >> kinds == 0, "propulsion", "is not one of this version");
    bits.flag(!msd.propulsionExtensions.empty());
    for (unsigned kind = 0; kind < kinds; ++kind) {
        bits.flag((listed >> kind & 1U) != 0);
    }
    for (unsigned kind = 0; kind < kinds; ++kind) {
        if ((listed >> kind & 1U) != 0) {
            bits.flag((stores >> kind & 1U) != 0);
        }
    }
    bits.extensions(msd.propulsionExtensions);
}

void writeDelta(BitWriter& bits, std::string_view name, const Msd& msd,
                const std::optional<Msd::Delta>& delta)
{
    bits.require(delta || msd.version < 3, name, "is missing");
    if (delta) {
        bits.put(name, delta->lat, 10, -kDeltaOffset);
        bits.put(name, delta->lon, 10, -kDeltaOffset);
    }
}

void writeAdditional(BitWriter& bits, std::string_view oid, std::string_view data)
{
    std::string arcs;
    for (const std::string_view text : split(oid, '.')) {
        const auto number = isDigits(text) ? parseInteger(text) : std::nullopt;
        bits.require(number.has_value(), "oid", "must be whole numbers with dots between");
        auto arc = static_cast<std::uint64_t>(number.value_or(0));
        std::string bytes(1, static_cast<char>(arc & 0x7FU));
        for (arc >>= 7U; arc != 0; arc >>= 7U) {
            bytes.insert(bytes.begin(), static_cast<char>((arc & 0x7FU) | 0x80U));
        }
        arcs += bytes;
    }
    bits.bytes(arcs);
    bits.bytes(data);
}

Result<std::string> encodeBody(const Msd& msd)
{
    BitWriter bits;
    bits.flag(!msd.messageExtensions.empty());
    bits.flag(msd.additional.has_value());
    bits.flag(!msd.structureExtensions.empty());
    if (msd.version < 3) {
        bits.flag(msd.n1.has_value());
        bits.flag(msd.n2.has_value());
    }
    bits.flag(msd.occupants.has_value());
    bits.put("message_id", msd.messageId, 8);
    bits.put("automatic", msd.automatic, 1);
    bits.put("test", msd.test, 1);
    bits.put("position_trusted", msd.positionTrusted, 1);
    writeVehicle(bits, msd);
    writePropulsion(bits, msd);
    bits.put("timestamp", msd.timestamp, 32);
    bits.put("lat_mas", msd.latMas, 32, -kMasOffset);
    bits.put("lon_mas", msd.lonMas, 32, -kMasOffset);
    bits.put("direction", msd.direction, 8);
    writeDelta(bits, "n1", msd, msd.n1);
    writeDelta(bits, "n2", msd, msd.n2);
    if (msd.occupants) {
        bits.put("occupants", msd.occupants, 8);
    }
    bits.extensions(msd.structureExtensions);
    if (msd.additional) {
        writeAdditional(bits, msd.oid, *msd.additional);
    }
    bits.extensions(msd.messageExtensions);
    return bits.result();
}

} // namespace

Result<std::string> encodeMsd(const Msd& msd)
{
    if (msd.version < 1 || msd.version > 3) {
        return fail("version must be 1, 2 or 3");
    }
    return encodeBody(msd).and_then([&](const std::string& body) -> Result<std::string> {
        BitWriter wrapped;
        wrapped.bytes(body);
        std::string bytes = static_cast<char>(msd.version) +
                            (msd.version == 1 ? body : wrapped.result().value_or(body));
        if (bytes.size() > Msd::kMaxBytes) {
            return fail("it takes {} bytes, and an MSD has at most {}", bytes.size(),
                        Msd::kMaxBytes);
        }
        return bytes;
    });
}

} // namespace watchdeck::ecall
