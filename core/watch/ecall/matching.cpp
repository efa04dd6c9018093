#include "core/watch/ecall/matching.h"
#include "core/base/language.h"

#include <algorithm>

namespace watchdeck::ecall {

namespace {

using Kind = Verdict::Kind;

/// A unit stays in touch this long after a call (T9 of EN 16062).
constexpr Duration kLongestQuiet = 1h;
/// An occupant may press the button after the sensors have called.
constexpr Duration kOneIncident = 10min;
/// Three times the 150 m within which a trusted position lies.
constexpr double kTrustedM = 450;
constexpr double kUntrustedM = 5000;
constexpr double kFastestMps = 70;

enum class Key { None, Number, Vin, Imei, Derived, Identity };

constexpr auto kKeyWords = std::to_array<std::string_view>(
    {"", phrase("the same number"), phrase("the same VIN"), phrase("the same IMEI"),
     phrase("the same VIN and time of incident"), phrase("the same temporary identity")});

bool overlap(const std::vector<std::string>& a, const std::vector<std::string>& b)
{
    return std::ranges::find_first_of(a, b) != a.end();
}

bool differ(std::string_view a, std::string_view b)
{
    return !a.empty() && !b.empty() && a != b;
}

bool isPlaceholder(std::string_view text)
{
    return text.empty() || text.find_first_not_of(text.front()) == std::string_view::npos;
}

Key keyOf(const Evidence& a, const Evidence& b)
{
    if (overlap(a.shown, b.shown) || overlap(a.shown, b.given) || overlap(b.shown, a.given)) {
        return Key::Identity;
    }
    const bool isOneVin = !a.vin().empty() && a.vin() == b.vin();
    if (isOneVin && a.incidentAt() && a.incidentAt() == b.incidentAt()) {
        return Key::Derived;
    }
    if (a.imei == b.imei && !isPlaceholder(a.imei)) {
        return Key::Imei;
    }
    if (isOneVin) {
        return Key::Vin;
    }
    return a.number == b.number && a.number.size() >= kShortestNumber ? Key::Number : Key::None;
}

/// The time between the one's last sign and the other's first.
Duration quietBetween(const Evidence& a, const Evidence& b)
{
    const auto& [earlier, later] = a.firstAt <= b.firstAt ? std::tie(a, b) : std::tie(b, a);
    return earlier.isUp ? 0s : later.firstAt - earlier.lastAt;
}

std::optional<Duration> incidentGap(const Evidence& a, const Evidence& b)
{
    const auto first = a.incidentAt();
    const auto second = b.incidentAt();
    return first && second ? std::optional(abs(*first - *second)) : std::nullopt;
}

/// How far apart they are, if that is too far for a vehicle that stands, or one that `drives`.
std::optional<double> excessiveDistanceM(const Evidence& a, const Evidence& b, bool drives)
{
    if (!a.position || !b.position || !a.positionAt || !b.positionAt) {
        return std::nullopt;
    }
    const double slackM = a.isTrusted && b.isTrusted ? kTrustedM : kUntrustedM;
    const double drivenM = drives ? kFastestMps * toSeconds(abs(*a.positionAt - *b.positionAt)) : 0;
    const double metres = localDistanceM(*a.position, *b.position);
    return metres > slackM + drivenM ? std::optional(metres) : std::nullopt;
}

/// What speaks against a key that they share. Empty if nothing does.
std::string objectionTo(Key key, const Evidence& a, const Evidence& b)
{
    const bool isOneUnit = key == Key::Identity || (a.imei == b.imei && !isPlaceholder(a.imei));
    if (differ(a.imei, b.imei)) {
        return say("another IMEI");
    }
    if (!isOneUnit && !a.shown.empty() && !b.shown.empty()) {
        return say("another temporary identity");
    }
    if (!isOneUnit && a.number.size() >= kShortestNumber && b.number.size() >= kShortestNumber &&
        a.number != b.number) {
        return say("another number");
    }
    if (key == Key::Number && a.isUp && b.isUp) {
        return say("both are on the line, as through a service centre");
    }
    if (const auto metres = excessiveDistanceM(a, b, key >= Key::Derived)) {
        return say("{:.1f} km apart", *metres / 1000);
    }
    if (const auto gap = incidentGap(a, b); gap > kOneIncident) {
        return say("incidents {} apart", formatDuration(*gap));
    }
    if (const Duration quiet = quietBetween(a, b); quiet > kLongestQuiet) {
        return say("{} between the calls", formatDuration(quiet));
    }
    return {};
}

/// With nothing shared, one may still be the other's return if too little came to tell.
bool mayBeAReturn(const Evidence& a, const Evidence& b)
{
    const auto& [earlier, later] = a.firstAt <= b.firstAt ? std::tie(a, b) : std::tie(b, a);
    const Duration quiet = quietBetween(a, b);
    const bool differInTrigger =
        a.service != b.service && a.service != Service::Unknown && b.service != Service::Unknown;
    return !earlier.isUp && quiet >= 0s && quiet <= kOneIncident && later.shown.empty() &&
           earlier.shown.empty() && a.imei == b.imei && a.number == b.number && !differInTrigger &&
           incidentGap(a, b).value_or(0s) == 0s && !excessiveDistanceM(a, b, false);
}

} // namespace

std::string clashOf(const Evidence& a, const Evidence& b)
{
    if (!a.msd || !b.msd) {
        return {};
    }
    const Msd& first = *a.msd;
    const Msd& second = *b.msd;
    const auto agree = [](char x, char y) { return x == y || x == '?' || y == '?'; };
    const auto [inFirst, inSecond] = std::ranges::mismatch(first.vin, second.vin, agree);
    if (inFirst != first.vin.end() && inSecond != second.vin.end() && !first.vin.starts_with('0') &&
        !second.vin.starts_with('0')) {
        return say("another VIN");
    }
    if (first.vehicleType && second.vehicleType && first.vehicleType != second.vehicleType) {
        return say("another type of vehicle");
    }
    if (first.propulsion > 0U && second.propulsion > 0U && first.propulsion != second.propulsion) {
        return say("another fuel");
    }
    return {};
}

Verdict compare(const Evidence& a, const Evidence& b)
{
    const Key key = keyOf(a, b);
    const std::string clash = clashOf(a, b);
    // A workshop's test is no part of a crash, whatever they share.
    if ((a.service == Service::Test) != (b.service == Service::Test) && key != Key::Identity) {
        return {};
    }
    if (key == Key::None) {
        return clash.empty() && mayBeAReturn(a, b)
                   ? Verdict{Kind::Doubtful, 0,
                             say("one call dropped, and nothing tells them apart")}
                   : Verdict();
    }
    if (key == Key::Number && !clash.empty()) {
        return {};
    }
    const std::string shared = translated(kKeyWords.at(static_cast<std::size_t>(key)));
    const std::string objection = clash.empty() ? objectionTo(key, a, b) : clash;
    if (objection.empty()) {
        return {Kind::Same, static_cast<int>(key), shared};
    }
    return {Kind::Doubtful, static_cast<int>(key), say("{}, but {}", shared, objection)};
}

} // namespace watchdeck::ecall
