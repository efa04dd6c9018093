#include "core/geo/position_text.h"

#include "core/base/text.h"
#include "core/geo/position_tokens.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace watchdeck {

namespace {

using Kind = PositionToken::Kind;
using Tokens = std::span<const PositionToken>;

constexpr std::size_t kMaxLength = 200;

/// A latitude or a longitude, as written.
struct Half {
    std::vector<PositionToken> numbers;
    char hemisphere = 0;
    char label = 0;

    [[nodiscard]] bool says(std::string_view letters) const
    {
        return letters.find(hemisphere) != std::string_view::npos || label == letters[0];
    }

    /// NMEA's `5437.250`, or `543715`.
    [[nodiscard]] bool isRunTogether() const
    {
        return hemisphere != 0 && numbers.size() == 1 && numbers[0].unit < 0 &&
               numbers[0].wholeDigits > 3;
    }
};

std::vector<std::size_t> placesOf(Tokens tokens, const auto& matches)
{
    std::vector<std::size_t> places;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (matches(tokens[at])) {
            places.push_back(at);
        }
    }
    return places;
}

/// Where the second half starts, by the strongest clue that there is.
Result<std::size_t> findMiddle(Tokens tokens)
{
    const auto placesOfKind = [&](Kind kind) {
        return placesOf(tokens, [&](const PositionToken& token) { return token.kind == kind; });
    };
    const auto numbers = placesOfKind(Kind::Number);
    const auto letters = placesOfKind(Kind::Hemisphere);
    if (numbers.size() < 2) {
        return notAPosition();
    }
    if (const auto labels = placesOfKind(Kind::Label); labels.size() == 2) {
        return labels[1];
    }
    if (letters.size() == 2) {
        return letters[0] < numbers[0] ? letters[1] : letters[0] + 1;
    }
    if (!letters.empty()) {
        return fail("give N or S for the latitude, and E or W for the longitude");
    }
    const auto inner = tokens.first(numbers.back());
    const auto separators =
        placesOf(inner, [](const auto& t) { return t.kind == Kind::Separator; });
    if (!separators.empty()) {
        return separators.size() == 1 ? Result<std::size_t>(separators[0]) : notAPosition();
    }
    for (const std::size_t at : std::span(numbers).subspan(1)) {
        if (tokens[at].unit == 0 || tokens[at].sign != 0 || tokens[at - 1].hasFraction) {
            return at;
        }
    }
    if (numbers.size() % 2 != 0) {
        return fail("it is not clear where the latitude ends: add N or S, and E or W");
    }
    return numbers[numbers.size() / 2];
}

Result<Half> gather(Tokens tokens)
{
    Half half;
    for (const PositionToken& token : tokens) {
        if (token.kind == Kind::Number) {
            half.numbers.push_back(token);
        } else if (token.kind != Kind::Separator) {
            char& letter = token.kind == Kind::Label ? half.label : half.hemisphere;
            if (std::exchange(letter, token.letter) != 0) {
                return notAPosition();
            }
        }
    }
    if (half.numbers.empty() || half.numbers.size() > 3 || half.numbers[0].joined) {
        return notAPosition();
    }
    // `54,37N` has a decimal comma; it is not 54 degrees and 37 minutes.
    const auto places = placesOf(tokens, [](const auto& t) { return t.kind == Kind::Number; });
    if (places.back() - places.front() + 1 != places.size()) {
        return notAPosition();
    }
    return half;
}

/// Degrees, minutes and seconds.
Result<std::array<double, 3>> partsOf(const Half& half, std::size_t degreeDigits)
{
    if (half.isRunTogether()) {
        const double value = half.numbers[0].value;
        const std::size_t digits = half.numbers[0].wholeDigits;
        if (digits == degreeDigits + 2) {
            return std::array{std::floor(value / 100), std::fmod(value, 100), 0.0};
        }
        if (digits == degreeDigits + 4) {
            return std::array{std::floor(value / 10000), std::floor(std::fmod(value, 10000) / 100),
                              std::fmod(value, 100)};
        }
        return fail("figures run together need their leading zeros, as 5437.25N 00818.10E");
    }
    std::array<double, 3> parts{};
    for (std::size_t at = 0; at < half.numbers.size(); ++at) {
        const PositionToken& number = half.numbers[at];
        if ((number.unit >= 0 && std::cmp_not_equal(number.unit, at)) ||
            (at > 0 && number.sign != 0)) {
            return fail("give degrees, then minutes, then seconds");
        }
        if (number.hasFraction && at + 1 < half.numbers.size()) {
            return fail("only the last of degrees, minutes and seconds may have decimals");
        }
        parts.at(at) = number.value;
    }
    return parts;
}

Result<double> angleOf(const Half& half, bool isLatitude)
{
    const auto parts = partsOf(half, isLatitude ? 2 : 3);
    if (!parts) {
        return fail(parts.error());
    }
    const auto [degrees, minutes, seconds] = *parts;
    const std::string name = isLatitude ? say("latitude") : say("longitude");
    if (minutes >= 60 || seconds >= 60) {
        return minutes >= 60 ? fail("the minutes of {} must be under 60, not {:g}", name, minutes)
                             : fail("the seconds of {} must be under 60, not {:g}", name, seconds);
    }
    const bool minus = half.numbers[0].sign == '-';
    if (minus && half.hemisphere != 0) {
        return fail("the {} has both a minus sign and {}: give only one", name, half.hemisphere);
    }
    const double angle = degrees + minutes / 60 + seconds / 3600;
    if (angle > (isLatitude ? 90 : 180)) {
        return isLatitude ? fail("the latitude, which comes first, is over 90°: {:g}", angle)
                          : fail("the longitude is over 180°: {:g}", angle);
    }
    return minus || half.hemisphere == 'S' || half.hemisphere == 'W' ? 0 - angle : angle;
}

Result<Position> positionOf(const std::vector<PositionToken>& tokens)
{
    const auto middle = findMiddle(tokens);
    if (!middle) {
        return fail(middle.error());
    }
    auto north = gather(Tokens(tokens).first(*middle));
    auto east = gather(Tokens(tokens).subspan(*middle));
    if (!north || !east) {
        return notAPosition();
    }
    if (north->says("EW")) {
        std::swap(*north, *east);
    }
    if (north->says("EW") || east->says("NS")) {
        return fail("give one latitude (N or S) and one longitude (E or W)");
    }
    if (north->isRunTogether() != east->isRunTogether()) {
        return fail("figures run together need their leading zeros, as 5437.25N 00818.10E");
    }
    const auto lat = angleOf(*north, true);
    const auto lon = angleOf(*east, false);
    if (!lat || !lon) {
        return fail(lat ? lon.error() : lat.error());
    }
    return Position{*lat, *lon};
}

/// RFC 5870, and Android's `geo:0,0?q=54.6,8.3(label)`.
Result<Position> parseGeoUri(std::string_view uri)
{
    if (uri.find("crs=") != std::string_view::npos &&
        uri.find("crs=wgs84") == std::string_view::npos) {
        return fail("a geo: address must be in WGS 84");
    }
    if (uri.starts_with("0,0?q=")) {
        uri.remove_prefix(6);
    }
    const auto numbers = split(uri.substr(0, uri.find_first_of(";?(&")), ',');
    const auto lat = parseNumber(trim(numbers[0]));
    const auto lon = numbers.size() > 1 ? parseNumber(trim(numbers[1])) : std::nullopt;
    if (!lat || !lon || numbers.size() > 3 || !Position{*lat, *lon}.isValid()) {
        return fail("a geo: address needs a latitude and a longitude, as geo:54.62,8.3");
    }
    return Position{*lat, *lon};
}

} // namespace

Result<Position> parsePosition(std::string_view text)
{
    text = trim(text);
    // What is copied in an exercise is marked, and may be pasted there again.
    if (constexpr std::string_view mark = "EXERCISE "; text.starts_with(mark)) {
        text.remove_prefix(mark.size());
    }
    if (text.size() > kMaxLength) {
        return notAPosition();
    }
    if (const std::string lower = toLower(text); lower.starts_with("geo:")) {
        return parseGeoUri(std::string_view(lower).substr(4));
    }
    auto withPoints = tokenisePosition(text, false).and_then(positionOf);
    if (text.find('.') != std::string_view::npos || text.find(',') == std::string_view::npos) {
        return withPoints;
    }
    auto withCommas = tokenisePosition(text, true).and_then(positionOf);
    if (withPoints && withCommas && *withPoints != *withCommas) {
        return fail("the commas are ambiguous: this could be {} or {}", formatPosition(*withPoints),
                    formatPosition(*withCommas));
    }
    const bool commaSeparates = std::ranges::count(text, ',') == 1;
    return withPoints || (!withCommas && commaSeparates) ? withPoints : withCommas;
}

} // namespace watchdeck
