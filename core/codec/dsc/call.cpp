#include "core/codec/dsc/call.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::dsc {

namespace {

constexpr std::array kCategories{Code{0}, Code{8}, Code{10}, Code{12}};
constexpr std::string_view kUnknown = "9999999999";

int numberAt(std::string_view digits, std::size_t at, std::size_t count)
{
    return static_cast<int>(parseInteger(digits.substr(at, count)).value_or(0));
}

} // namespace

std::string Code::toString() const
{
    return fmt::format("{:02}", value);
}

Result<Code> Code::parse(std::string_view text)
{
    const int number = isDigits(text) && text.size() <= 3 ? numberAt(text, 0, 3) : 128;
    if (number > 127) {
        return fail("must be a DSC symbol, not \"{}\"", printable(text, 10));
    }
    return Code{number % 100};
}

Code codeOf(Category category)
{
    return kCategories.at(static_cast<std::size_t>(category));
}

std::optional<Category> categoryOf(Code code)
{
    const auto* found = std::ranges::find(kCategories, code);
    return found == kCategories.end()
               ? std::nullopt
               : std::optional(static_cast<Category>(found - kCategories.begin()));
}

void classify(Call& call)
{
    const bool isOwn = call.casualty && call.casualty == call.from;
    const bool isDistress = call.category == Category::Distress;
    const bool isCoastStation = call.from && call.from->toString().starts_with("00");
    if (call.format == kDistressAlert && isCoastStation && call.casualty && !isOwn) {
        // It is passing on another's alert in the alert's own form.
        call.kind = call.end == "B" ? Kind::Acknowledgement : Kind::Relay;
        call.category = Category::Distress;
    } else if (call.format == kDistressAlert) {
        call.kind = isOwn ? Kind::SelfCancel : Kind::Alert;
        call.casualty = call.from;
        call.category = Category::Distress;
    } else if (isDistress && call.telecommand == kAcknowledges) {
        call.kind = isOwn ? Kind::SelfCancel : Kind::Acknowledgement;
    } else if (isDistress && call.telecommand == kRelays) {
        call.kind = call.end == "B" ? Kind::RelayAcknowledgement : Kind::Relay;
    } else {
        call.kind = call.telecommand == kPosition ? Kind::Position : Kind::Call;
    }
}

std::optional<Mmsi> readIdentity(std::string_view digits)
{
    // Some radios leave out the tenth digit.
    if (!isDigits(digits) || digits.size() < 9 || digits.size() > 10 ||
        kUnknown.starts_with(digits.substr(0, 9)) || numberAt(digits, 0, 9) == 0) {
        return std::nullopt;
    }
    return Mmsi{static_cast<std::uint32_t>(numberAt(digits, 0, 9))};
}

void readPosition(std::string_view digits, Call& call)
{
    if (digits.find_first_not_of('9') == std::string_view::npos) {
        return;
    }
    if (digits.size() == 10 && isDigits(digits) && digits[0] <= '3' && digits[3] < '6' &&
        digits[8] < '6') {
        const int quadrant = numberAt(digits, 0, 1);
        const double lat = numberAt(digits, 1, 2) + numberAt(digits, 3, 2) / 60.0;
        const double lon = numberAt(digits, 5, 3) + numberAt(digits, 8, 2) / 60.0;
        // The sign of a zero keeps the quadrant, for an expansion to add to.
        const Position position{quadrant < 2 ? lat : -lat, quadrant % 2 == 0 ? lon : -lon};
        // All zeros is what a radio with no fix sends.
        if (position.isValid() && digits != "0000000000") {
            call.position = position;
            return;
        }
    }
    call.badPosition = printable(digits, 20);
}

void readTime(std::string_view digits, Call& call)
{
    if (digits.size() == 4 && isDigits(digits) && numberAt(digits, 0, 2) < 24 && digits[2] < '6') {
        call.utc = fmt::format("{}:{}", digits.substr(0, 2), digits.substr(2));
    }
}

std::string identityDigits(std::optional<Mmsi> mmsi)
{
    return mmsi ? mmsi->toString() + '0' : std::string();
}

std::string positionDigits(const Call& call)
{
    if (!call.position) {
        return std::string(kUnknown);
    }
    const auto minutesIn = [](double degrees) {
        return static_cast<int>(std::abs(degrees) * 60 + 2e-5);
    };
    const int lat = minutesIn(call.position->lat);
    const int lon = minutesIn(call.position->lon);
    const int quadrant =
        (std::signbit(call.position->lat) ? 2 : 0) + (std::signbit(call.position->lon) ? 1 : 0);
    return fmt::format("{}{:02}{:02}{:03}{:02}", quadrant, lat / 60, lat % 60, lon / 60, lon % 60);
}

std::string timeDigits(const Call& call)
{
    return call.utc.size() == 5 ? call.utc.substr(0, 2) + call.utc.substr(3) : "8888";
}

std::string natureName(std::optional<Code> nature)
{
    constexpr std::string_view unknown = phrase("unknown distress");
    constexpr auto names = std::to_array<std::string_view>(
        {phrase("fire or explosion"), phrase("flooding"), phrase("collision"), phrase("grounding"),
         phrase("listing"), phrase("sinking"), phrase("disabled and adrift"),
         phrase("undesignated distress"), phrase("abandoning ship"), phrase("piracy"),
         phrase("man overboard"), unknown, phrase("EPIRB emission")});
    return translated(nature && nature->value >= 0 && nature->value < std::ssize(names)
                          ? names.at(static_cast<std::size_t>(nature->value))
                          : unknown);
}

std::string frequencyName(const Call& call)
{
    const std::string_view digits = call.frequency;
    if (digits.size() < 6 || !isDigits(digits)) {
        return {};
    }
    switch (digits[0]) {
    case '9':
        return fmt::format("Ch {}", numberAt(digits, 3, 3));
    case '3':
        return say("MF/HF channel {}", numberAt(digits, 1, 5));
    case '4':
        return digits.size() < 8 ? "" : fmt::format("{:.2f} kHz", numberAt(digits, 1, 7) / 100.0);
    default:
        return digits[0] > '2' ? "" : fmt::format("{:.1f} kHz", numberAt(digits, 0, 6) / 10.0);
    }
}

} // namespace watchdeck::dsc
