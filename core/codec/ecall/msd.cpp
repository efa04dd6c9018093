#include "core/codec/ecall/msd.h"

#include "core/base/text.h"
#include "core/codec/ecall/msd_layout.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

constexpr double kMasPerDegree = 3'600'000;

} // namespace

std::optional<Position> Msd::position() const
{
    if (!latMas || !lonMas || (*latMas == 0 && *lonMas == 0)) {
        return std::nullopt;
    }
    const Position place{*latMas / kMasPerDegree, *lonMas / kMasPerDegree};
    return place.isValid() ? std::optional(rounded(place)) : std::nullopt;
}

std::optional<Time> Msd::time() const
{
    return timestamp > 0U ? std::optional(Time(std::chrono::seconds(*timestamp))) : std::nullopt;
}

std::optional<int> Msd::directionDeg() const
{
    return direction && *direction < 180 ? std::optional(*direction * 2) : std::nullopt;
}

std::optional<int> Msd::occupantCount() const
{
    return occupants == kUnknown ? std::nullopt : occupants;
}

std::string_view Msd::usableVin() const
{
    const bool isUsable = vin.size() == layout::kVinLength && vin.find('?') == std::string::npos &&
                          vin.find_first_not_of(vin.front()) != std::string::npos;
    return isUsable ? vin : std::string_view();
}

std::vector<Position> Msd::earlierPositions() const
{
    std::vector<Position> earlier;
    auto place = position();
    for (const auto& delta : {n1, n2}) {
        if (!place || !delta) {
            break;
        }
        place = rounded({place->lat + delta->lat * 100 / kMasPerDegree,
                         wrapLongitude(place->lon + delta->lon * 100 / kMasPerDegree)});
        if (!place->isValid()) {
            break;
        }
        earlier.push_back(*place);
    }
    return earlier;
}

Result<std::string> bytesOfPastedHex(std::string_view text)
{
    constexpr std::string_view separators = " \t\r\n:,;-\"'{}[]";
    constexpr auto unseen = std::to_array<std::string_view>({"\xEF\xBB\xBF", "\xC2\xA0"});
    std::string digits;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        const auto* mark = std::ranges::find_if(
            unseen, [&](std::string_view each) { return rest.starts_with(each); });
        if (mark != unseen.end()) {
            at += mark->size() - 1;
        } else if (rest.starts_with("0x") || rest.starts_with("0X") || rest.starts_with("\\x")) {
            ++at;
        } else if (std::isxdigit(static_cast<unsigned char>(rest.front())) != 0) {
            digits += rest.front();
        } else if (separators.find(rest.front()) == std::string_view::npos) {
            return fail("\"{}\" at character {} is not a hexadecimal digit",
                        printable(rest.substr(0, 1)), at + 1);
        }
    }
    if (digits.empty()) {
        return fail("there are no hexadecimal digits");
    }
    if (digits.size() % 2 != 0) {
        return fail("there are {} digits, and a byte has two; one is lost or extra", digits.size());
    }
    return fromHex(digits).value_or("");
}

} // namespace watchdeck::ecall
