#include "core/watch/gmdss/copies.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::gmdss {

namespace {

std::string squeezed(const msi::Message& message)
{
    std::string text = toUpper(message.text);
    std::erase_if(text, [](char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; });
    return text;
}

/// Each run of four characters of which none is lost.
std::vector<std::string_view> runsOf(std::string_view text)
{
    constexpr std::size_t length = 4;
    std::vector<std::string_view> runs;
    for (std::size_t at = 0; at + length <= text.size(); ++at) {
        if (std::ranges::none_of(text.substr(at, length), msi::isErrorMark)) {
            runs.push_back(text.substr(at, length));
        }
    }
    std::ranges::sort(runs);
    runs.erase(std::ranges::unique(runs).begin(), runs.end());
    return runs;
}

/// How much of the one with less to read is in the other, from 0 to 1.
double agreement(std::string_view a, std::string_view b)
{
    const auto first = runsOf(a);
    const auto second = runsOf(b);
    const auto shared = std::ranges::count_if(
        first, [&](std::string_view run) { return std::ranges::binary_search(second, run); });
    const std::size_t least = std::min(first.size(), second.size());
    return least == 0 ? 0 : static_cast<double>(shared) / static_cast<double>(least);
}

bool mayBeSameId(const std::string& a, const std::string& b)
{
    return a.empty() || b.empty() || std::ranges::equal(a, b, [](char x, char y) {
               return x == y || msi::isErrorMark(x) || msi::isErrorMark(y);
           });
}

bool isFlawless(const msi::Message& message)
{
    return !message.isCut && message.errorRate() == 0;
}

/// True if each gives a position that the other does not.
bool placesDiffer(const Notice& a, const Notice& b)
{
    const auto hasOwn = [](const Notice& one, const Notice& other) {
        return std::ranges::any_of(one.places.positions, [&](Position position) {
            return std::ranges::count(other.places.positions, position) == 0;
        });
    };
    return hasOwn(a, b) && hasOwn(b, a);
}

} // namespace

bool isCopyOf(const Notice& arrived, const Notice& held)
{
    const msi::Message& a = arrived.message;
    const msi::Message& b = held.message;
    const bool isNavtex = a.medium == msi::Medium::Navtex;
    if (a.medium != b.medium || (isNavtex && !mayBeSameId(a.id, b.id)) ||
        (a.khz && b.khz && a.khz != b.khz)) {
        return false;
    }
    const std::string first = squeezed(a);
    const std::string second = squeezed(b);
    if (first == second) {
        return a.priority <= b.priority;
    }
    const bool isNamed = !a.id.empty() && a.id == b.id && a.serial() != 0 &&
                         std::ranges::none_of(a.id, msi::isErrorMark);
    if (isFlawless(a) && isFlawless(b)) {
        // A receiver may misprint without a mark, but a word changed in a call for help is news.
        return isNamed && !arrived.alarms() && !placesDiffer(arrived, held) &&
               agreement(first, second) >= 0.9;
    }
    if (!isNamed) {
        return (isNavtex || a.id == b.id) && !placesDiffer(arrived, held) &&
               agreement(first, second) >= 0.85;
    }
    const double worst = std::max(a.errorRate(), b.errorRate());
    return worst > kUsableErrorRate ||
           (agreement(first, second) >= 0.5 && !(arrived.alarms() && placesDiffer(arrived, held)));
}

bool isBetter(const msi::Message& arrived, const msi::Message& held)
{
    const auto readable = [](const msi::Message& message) {
        return static_cast<double>(squeezed(message).size()) * (1 - message.errorRate());
    };
    if (arrived.isCut || held.isCut) {
        return readable(arrived) > readable(held) ||
               (!arrived.isCut && arrived.errorRate() <= held.errorRate());
    }
    return arrived.errorRate() < held.errorRate();
}

} // namespace watchdeck::gmdss
