#include "core/codec/msi/references.h"

#include "core/base/text.h"
#include "core/codec/msi/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace watchdeck::msi {

namespace {

using Span = std::span<const std::string_view>;

constexpr std::size_t kMaxCancels = 100;

int numberOf(std::string_view digits)
{
    return static_cast<int>(parseInteger(digits.substr(0, 6)).value_or(0));
}

/// The number and the year of `073/23` or `73/2023`.
std::optional<std::pair<int, int>> serialOf(std::string_view word)
{
    const auto parts = split(word, '/');
    if (parts.size() != 2 || !isDigits(parts[0]) || parts[0].size() > 5 || !isDigits(parts[1]) ||
        (parts[1].size() != 2 && parts[1].size() != 4)) {
        return std::nullopt;
    }
    return std::pair(numberOf(parts[0]), numberOf(parts[1]) % 100);
}

int monthOf(std::string_view word)
{
    constexpr auto months = std::to_array<std::string_view>(
        {"JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"});
    const auto* found = std::ranges::find(months, word.substr(0, 3));
    return found == months.end() ? 0 : static_cast<int>(found - months.begin()) + 1;
}

bool isDateGroup(std::string_view word)
{
    return word.size() >= 6 && isDigits(word.substr(0, 6)) &&
           isOneOf(word.substr(6), {"", "Z", "UTC"});
}

/// `010900Z JUN 26` or `292200 UTC APR`.
std::optional<Time> dateOf(Span words, Time now)
{
    const std::size_t at = words.size() > 1 && isOneOf(words[1], {"UTC", "Z", "UT"}) ? 2 : 1;
    if (words.size() <= at || !isDateGroup(words[0])) {
        return std::nullopt;
    }
    const int hhmm = numberOf(words[0].substr(2, 4));
    const auto in = [&](int year) -> std::optional<Time> {
        const auto day = makeTime(year, monthOf(words[at]), numberOf(words[0].substr(0, 2)));
        return day && hhmm <= 2400 ? std::optional(*day + hhmm / 100 * 1h + hhmm % 100 * 1min)
                                   : std::nullopt;
    };
    const int thisYear = static_cast<int>(
        std::chrono::year_month_day(std::chrono::floor<std::chrono::days>(now)).year());
    const std::string_view year = words.size() > at + 1 ? words[at + 1] : "";
    if (isDigits(year) && (year.size() == 2 || year.size() == 4)) {
        return in(2000 + numberOf(year) % 100);
    }
    // A warning that is dropped too soon is the worse mistake, so it is rather ahead than past.
    for (const int near : {thisYear - 1, thisYear, thisYear + 1}) {
        if (in(near) > now - 60 * 24h) {
            return in(near);
        }
    }
    return std::nullopt;
}

/// Up to four words before the one at `at`, back to a date or a number.
std::vector<std::string> seriesBefore(Span words, std::size_t at)
{
    std::size_t first = at;
    while (first > 0 && at - first < 4) {
        const std::string_view word = words[first - 1];
        if ((word[0] >= '0' && word[0] <= '9') || word.starts_with("CANCEL") ||
            (word.size() == 3 && monthOf(word) != 0) || isOneOf(word, {"AND", "UTC"})) {
            break;
        }
        --first;
        if (isOneOf(word, {"NAVAREA", "METAREA", "HYDROPAC", "HYDROLANT", "HYDROARC"})) {
            break;
        }
    }
    return {words.begin() + static_cast<std::ptrdiff_t>(first),
            words.begin() + static_cast<std::ptrdiff_t>(at)};
}

bool isNavtexId(std::string_view word)
{
    return word.size() == 4 && word[0] >= 'A' && word[0] <= 'Z' && word[1] >= 'A' &&
           word[1] <= 'Z' && isDigits(word.substr(2));
}

/// `WZ 902`: the United Kingdom's coastal warnings are cancelled without their year.
bool isBareNumber(Span words, std::size_t at)
{
    return at > 0 && words[at - 1] == "WZ" && isDigits(words[at]) && words[at].size() <= 4;
}

/// The words that follow `CANCEL` in its sentence.
void readCancel(Span words, Time now, References& found)
{
    if (const auto time = dateOf(words, now)) {
        found.endsAt = time;
        return;
    }
    std::vector<std::string> series;
    std::vector<Reference> others;
    std::vector<std::string> ids;
    for (std::size_t at = 0; at < words.size() && others.size() < kMaxCancels; ++at) {
        if (serialOf(words[at])) {
            const auto own = seriesBefore(words, at);
            series = own.empty() ? series : own;
            others.push_back({series, std::string(words[at])});
        } else if (isBareNumber(words, at)) {
            others.push_back({{std::string(words[at - 1])}, std::string(words[at])});
        } else if (isNavtexId(words[at])) {
            ids.emplace_back(words[at]);
        } else if (at > 0 && words[at - 1] == "THIS" &&
                   isOneOf(words[at], {"MSG", "MESSAGE", "WARNING"})) {
            Span rest = words.subspan(at + 1);
            rest = rest.subspan(!rest.empty() && isOneOf(rest[0], {"AT", "ON"}) ? 1 : 0);
            const bool isNow = at > 1 && words[at - 2] == "AND" &&
                               std::ranges::none_of(rest, [](std::string_view word) {
                                   return word.find_first_of("0123456789*_") != std::string::npos;
                               });
            found.endsAt = isNow ? now : dateOf(rest, now);
            break;
        } else if (isDateGroup(words[at])) {
            return; // They are to end later, and say so themselves.
        }
    }
    found.cancels.insert(found.cancels.end(), others.begin(), others.end());
    found.cancelsIds.insert(found.cancelsIds.end(), ids.begin(), ids.end());
}

/// `WZ 903/26 AND 904/26 CANCELLED`, of which `last` is the last number.
void readCancelled(Span words, std::size_t last, References& found)
{
    std::vector<std::size_t> numbers{last};
    while (numbers.size() < kMaxCancels) {
        const std::size_t joint = numbers.back() - seriesBefore(words, numbers.back()).size();
        if (joint < 2 || words[joint - 1] != "AND" || !serialOf(words[joint - 2])) {
            break;
        }
        numbers.push_back(joint - 2);
    }
    std::ranges::reverse(numbers);
    std::vector<std::string> series;
    for (const std::size_t at : numbers) {
        const auto own = seriesBefore(words, at);
        series = own.empty() ? series : own;
        found.cancels.push_back({series, std::string(words[at])});
    }
}

/// The point of `NR.` and those between digits end none.
std::vector<std::string_view> sentencesOf(std::string_view text)
{
    std::vector<std::string_view> sentences;
    for (std::size_t start = 0, at = 0; at <= text.size(); ++at) {
        const std::string_view before = text.substr(start, at - start);
        const bool isShort = before.ends_with("NR") || before.ends_with("NO") ||
                             before.ends_with("WARN") || before.ends_with("NAV");
        if (at == text.size() ||
            (text[at] == '.' && !isShort && !isDigits(text.substr(at + 1, 1)))) {
            sentences.push_back(before);
            start = at + 1;
        }
    }
    return sentences;
}

/// The words that say whose series it is.
std::vector<std::string> issuerOf(const Reference& reference)
{
    std::vector<std::string> words = reference.series;
    std::erase_if(words, [](const std::string& word) {
        return isOneOf(word, {"NAV", "NAVIGATIONAL", "WARN", "WARNING", "NAVWARN", "NAVTEX", "NR",
                              "NO", "MSG", "MESSAGE", "OUR"});
    });
    return words;
}

} // namespace

std::string Reference::toString() const
{
    return fmt::format("{}{}{}", fmt::join(series, " "), series.empty() ? "" : " ", number);
}

std::optional<int> Reference::navarea() const
{
    constexpr auto numerals = std::to_array<std::string_view>(
        {"I",   "II",   "III", "IV", "V",   "VI",   "VII",   "VIII", "IX", "X",  "XI",
         "XII", "XIII", "XIV", "XV", "XVI", "XVII", "XVIII", "XIX",  "XX", "XXI"});
    if (series.size() < 2 || series[0] != "NAVAREA") {
        return std::nullopt;
    }
    const auto* found = std::ranges::find(numerals, series[1] == "ONE" ? "I" : series[1]);
    return found == numerals.end() ? std::nullopt
                                   : std::optional(static_cast<int>(found - numerals.begin()) + 1);
}

bool References::callsOff(const Reference& other) const
{
    const std::vector<std::string> theirs = issuerOf(other);
    return std::ranges::any_of(cancels, [&](const Reference& named) {
        std::vector<std::string> issuer = issuerOf(named);
        issuer = issuer.empty() && own ? issuerOf(*own) : issuer;
        const bool isSame =
            isDigits(named.number)
                ? numberOf(named.number) == numberOf(split(other.number, '/').front())
                : serialOf(named.number) == serialOf(other.number);
        return isSame && !issuer.empty() && issuer.size() <= theirs.size() &&
               std::equal(issuer.rbegin(), issuer.rend(), theirs.rbegin());
    });
}

References findReferences(std::string_view written, Time now)
{
    const std::string text = toUpper(written);
    References found;
    for (const std::string_view line : split(text, '\n')) {
        const Words words = wordsOf(line);
        for (std::size_t at = 0; at < words.size() && !words[at].starts_with("CANCEL"); ++at) {
            if (found.dateGroup.empty() && isDateGroup(words[at])) {
                found.dateGroup = words[at].substr(0, 6);
            }
            if (!found.own && serialOf(words[at]) && !seriesBefore(words, at).empty()) {
                found.own = {seriesBefore(words, at), std::string(words[at])};
            }
        }
    }
    for (const std::string_view sentence : sentencesOf(text)) {
        const Words words = wordsOf(sentence);
        for (auto at = words.begin(); at != words.end(); ++at) {
            if (isOneOf(*at, {"CANCEL", "CANCELS"})) {
                readCancel({at + 1, std::find(at + 1, words.end(), "CANCEL")}, now, found);
            } else if (*at == "CANCELLED" && at != words.begin() && serialOf(at[-1])) {
                readCancelled(words, static_cast<std::size_t>(at - words.begin() - 1), found);
            }
        }
    }
    return found;
}

} // namespace watchdeck::msi
