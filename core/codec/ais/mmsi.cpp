#include "core/codec/ais/mmsi.h"

#include "core/base/text.h"

namespace watchdeck {

std::string Mmsi::toString() const
{
    if (*this == kOwnShip) {
        return "own_ship";
    }
    std::string digits = std::to_string(value);
    return digits.size() < 9 ? digits.insert(0, 9 - digits.size(), '0') : digits;
}

Result<Mmsi> Mmsi::parse(std::string_view text)
{
    text = trim(text);
    if (text == kOwnShip.toString()) {
        return kOwnShip;
    }
    const auto number = isDigits(text) ? parseInteger(text) : std::nullopt;
    if (!number || !std::in_range<std::uint32_t>(*number)) {
        return fail("must be an MMSI of nine digits, not \"{}\"", printable(text, 20));
    }
    return Mmsi{static_cast<std::uint32_t>(*number)};
}

std::optional<BeaconKind> Mmsi::beaconKind() const
{
    switch (value / 1'000'000) {
    case 970:
        return BeaconKind::Sart;
    case 972:
        return BeaconKind::Mob;
    case 974:
        return BeaconKind::Epirb;
    default:
        return std::nullopt;
    }
}

} // namespace watchdeck
