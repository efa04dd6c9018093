#include "core/anonymous/vehicle_data.h"

#include "core/base/text.h"
#include "core/codec/beacon406/bit_fields.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/ecall/msd_layout.h"

namespace watchdeck::anonymous {

namespace {

constexpr std::string_view kUnreadable = "00";
/// No version puts the VIN further from the start.
constexpr int kLastVinBit = 64;

/// The encoder takes only whole messages. Here the VIN is tried at each place, until the message
/// reads as it should.
Result<std::string> withVin(std::string_view bytes, const ecall::Msd& wanted)
{
    const int size = 8 * static_cast<int>(bytes.size());
    const int width = 6 * static_cast<int>(wanted.vin.size());
    for (int first = 1; first <= kLastVinBit && first + width - 1 <= size; ++first) {
        beacon406::BitFields bits(static_cast<std::size_t>(size));
        bits.set(1, beacon406::bitsOf(toUpper(toHex(bytes))));
        for (int at = first; const char character : wanted.vin) {
            bits.set(at, at + 5, ecall::layout::kVinAlphabet.find(character));
            at += 6;
        }
        std::string changed = *fromHex(bits.hex(1, size));
        if (const auto read = ecall::decodeMsd(changed); read && *read == wanted) {
            return changed;
        }
    }
    return fail("its VIN was not found");
}

} // namespace

std::string rewriteMsd(StandIns& standIns, std::string_view hex)
{
    const auto bytes = ecall::bytesOfPastedHex(hex);
    auto msd = bytes.and_then(ecall::decodeMsd);
    if (!msd) {
        return std::string(hex.empty() ? "" : kUnreadable);
    }
    msd->vin = standIns.vin(msd->vin);
    if (msd->isWhole()) {
        msd->oid.clear();
        msd->additional.reset();
        msd->propulsionExtensions = msd->structureExtensions = msd->messageExtensions = {};
    }
    const auto changed = msd->isWhole() ? ecall::encodeMsd(*msd) : withVin(*bytes, *msd);
    return changed ? toUpper(toHex(*changed)) : std::string(kUnreadable);
}

} // namespace watchdeck::anonymous
