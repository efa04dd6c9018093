#include "core/codec/homing/locator.h"

#include "core/base/text.h"

namespace watchdeck::homing {

Result<LocatorAngle> parseLocatorLine(std::string_view line)
{
    // The quoted fields may hold commas, but come after all that is used.
    const auto fields = split(line.substr(std::min(line.size(), kLocatorPrefix.size())), ',');
    if (!line.starts_with(kLocatorPrefix) || fields.size() < 9) {
        return fail("a +UUDF line must have 9 fields or more");
    }
    LocatorAngle angle{.tag = toUpper(trim(fields[0]))};
    if (angle.tag.size() != 12 || !fromHex(angle.tag)) {
        return fail("the tag of a +UUDF line must be 12 hexadecimal digits");
    }
    const auto take = [&](std::size_t index, int& value, int most) {
        const auto number = parseInteger(trim(fields[index]));
        value = static_cast<int>(number.value_or(0));
        return number && *number >= -most && *number <= most;
    };
    if (!take(1, angle.rssiDbm, 127)) {
        return fail("the signal of a +UUDF line must be a whole number of dBm");
    }
    if (!take(2, angle.azimuthDeg, 90) || !take(3, angle.elevationDeg, 90)) {
        return fail("the angles of a +UUDF line must be whole degrees from -90 to 90");
    }
    return angle;
}

} // namespace watchdeck::homing
