#include "core/codec/ble/sighting.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::ble {

namespace {

using namespace std::string_view_literals;

constexpr int kShortName = 0x08;
constexpr int kName = 0x09;
constexpr int kServiceData = 0x16;
constexpr int kManufacturerData = 0xFF;

/// Each begins with a company or service number, low byte first.
constexpr auto kIBeacon = "\x4C\x00\x02\x15"sv;
constexpr auto kEddystoneUid = "\xAA\xFE\x00"sv;
constexpr auto kEddystoneTlm = "\xAA\xFE\x20\x00"sv;
constexpr auto kEddystone = "\xAA\xFE"sv;
constexpr auto kBatteryService = "\x0F\x18"sv;

/// A lithium coin cell.
constexpr int kEmptyMv = 2200;
constexpr int kFullMv = 3000;

int byteAt(std::string_view bytes, std::size_t at)
{
    return static_cast<std::uint8_t>(bytes[at]);
}

int wordAt(std::string_view bytes, std::size_t at)
{
    return byteAt(bytes, at) << 8 | byteAt(bytes, at + 1);
}

std::string hexOf(std::string_view bytes)
{
    return toUpper(toHex(bytes));
}

/// Empty unless the text is that many bytes, whatever their separators.
std::optional<std::string> bytesIn(std::string_view text, std::size_t count)
{
    std::string digits(text);
    std::erase_if(digits, [](char c) { return c == ':' || c == '-'; });
    const auto bytes = fromHex(digits);
    return bytes && bytes->size() == count ? bytes : std::nullopt;
}

std::string addressOf(std::string_view bytes)
{
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        text += (at == 0 ? "" : ":") + hexOf(bytes.substr(at, 1));
    }
    return text;
}

std::string iBeaconIdentity(std::string_view uuid, std::int64_t major, std::int64_t minor)
{
    return fmt::format("ibeacon:{}:{}:{}", hexOf(uuid), major, minor);
}

std::string eddystoneIdentity(std::string_view space, std::string_view instance)
{
    return fmt::format("eddystone:{}:{}", hexOf(space), hexOf(instance));
}

void readServiceData(std::string_view data, Sighting& sighting)
{
    if (data.starts_with(kEddystone) && sighting.layout == Layout::Plain) {
        sighting.layout = Layout::Eddystone;
    }
    if (data.starts_with(kEddystoneUid) && data.size() >= 20) {
        sighting.identities.push_back(eddystoneIdentity(data.substr(4, 10), data.substr(14, 6)));
    } else if (data.starts_with(kEddystoneTlm) && data.size() >= 6 && wordAt(data, 4) > 0) {
        sighting.batteryMv = wordAt(data, 4);
    } else if (data.starts_with(kBatteryService) && data.size() >= 3 && byteAt(data, 2) <= 100) {
        sighting.batteryPercent = byteAt(data, 2);
    }
}

void readStructures(std::string_view bytes, Sighting& sighting)
{
    while (bytes.size() >= 2 && byteAt(bytes, 0) > 0) {
        const auto size = static_cast<std::size_t>(byteAt(bytes, 0));
        const int type = byteAt(bytes, 1);
        const std::string_view data = bytes.substr(2, size - 1);
        if (type == kManufacturerData && data.starts_with(kIBeacon) && data.size() >= 25) {
            sighting.layout = Layout::IBeacon;
            sighting.identities.push_back(
                iBeaconIdentity(data.substr(4, 16), wordAt(data, 20), wordAt(data, 22)));
        } else if (type == kServiceData) {
            readServiceData(data, sighting);
        } else if (type == kName || type == kShortName) {
            sighting.name = printable(data, 30);
        }
        bytes.remove_prefix(std::min(size + 1, bytes.size()));
    }
}

} // namespace

Result<Sighting> parseSighting(std::string_view line)
{
    const auto words = split(trim(line), ' ');
    const bool hasForm = words.size() >= 5 && words[0] == "ADV";
    const auto address = hasForm ? bytesIn(words[1], 6) : std::nullopt;
    const auto signal = hasForm ? parseInteger(words[3]) : std::nullopt;
    if (!address || signal < -127 || signal > 127) {
        return fail("\"{}\" is not ADV, an address, its kind, a signal and data",
                    printable(line, 60));
    }
    Sighting sighting{addressOf(*address), static_cast<int>(*signal)};
    // A random address is static if its two highest bits are set.
    if (words[2] == "public" || byteAt(*address, 0) >= 0xC0) {
        sighting.identities.push_back(sighting.address);
    }
    readStructures(fromHex(words[4]).value_or(""), sighting);
    if (sighting.batteryMv && !sighting.batteryPercent) {
        sighting.batteryPercent =
            std::clamp(100 * (*sighting.batteryMv - kEmptyMv) / (kFullMv - kEmptyMv), 0, 100);
    }
    return sighting;
}

Result<std::string> tidyIdentity(std::string_view typed)
{
    const std::string text = toLower(trim(typed));
    const auto parts = split(text, ':');
    if (const auto address = bytesIn(text, 6)) {
        return addressOf(*address);
    }
    if (parts.size() == 4 && parts[0] == "ibeacon") {
        const auto uuid = bytesIn(parts[1], 16);
        const auto major = parseInteger(parts[2]);
        const auto minor = parseInteger(parts[3]);
        if (uuid && major >= 0 && major <= 0xFFFF && minor >= 0 && minor <= 0xFFFF) {
            return iBeaconIdentity(*uuid, *major, *minor);
        }
    } else if (parts.size() == 3 && parts[0] == "eddystone") {
        const auto space = bytesIn(parts[1], 10);
        const auto instance = bytesIn(parts[2], 6);
        if (space && instance) {
            return eddystoneIdentity(*space, *instance);
        }
    }
    return fail("\"{}\" is not a Bluetooth address, ibeacon:UUID:MAJOR:MINOR, "
                "eddystone:NAMESPACE:INSTANCE or psd:SERIAL",
                printable(typed, 60));
}

} // namespace watchdeck::ble
