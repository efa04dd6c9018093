#include "core/base/text.h"
#include "core/codec/beacon406/generations.h"

#include <algorithm>
#include <array>

namespace watchdeck::beacon406 {
namespace {

constexpr std::size_t kMaxTextBytes = 4096;
constexpr auto kLengths = std::to_array<std::size_t>({15, 22, 23, 28, 30, 36, 51, 63});
constexpr std::string_view kHexDigits = "0123456789ABCDEF";
constexpr std::string_view kWordCharacters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Groups of digits with nothing but separators between them.
using Run = std::vector<std::string_view>;

bool isHex(std::string_view word)
{
    return !word.empty() && word.find_first_not_of(kHexDigits) == std::string_view::npos;
}

bool hasLength(std::string_view digits)
{
    return std::ranges::find(kLengths, digits.size()) != kLengths.end();
}

/// `A: 9D0D...` has a label; `9D:0D:...` has not.
bool endsLabel(std::string_view gap)
{
    return gap.find_first_of("=#()[]\"") != std::string_view::npos ||
           (gap.size() > 1 && gap.find(':') != std::string_view::npos);
}

/// `misread` is set to a long word that is nearly all digits.
std::vector<Run> runsOf(std::string_view text, std::string_view& misread)
{
    std::vector<Run> runs(1);
    while (!text.empty()) {
        const std::string_view gap = text.substr(0, text.find_first_of(kWordCharacters));
        text.remove_prefix(gap.size());
        std::string_view word = text.substr(0, text.find_first_not_of(kWordCharacters));
        text.remove_prefix(word.size());
        word.remove_prefix(word.starts_with("0X") ? 2 : 0);
        if (endsLabel(gap) || !isHex(word)) {
            runs.emplace_back();
        }
        if (isHex(word)) {
            runs.back().push_back(word);
        } else if (word.size() >= 5 &&
                   std::ranges::count_if(word, [](char c) { return !isHex({&c, 1}); }) * 4 <
                       std::ssize(word)) {
            misread = word;
        }
    }
    return runs;
}

std::string digitsOf(const Run& run)
{
    // Decimal numbers before a whole message are a line's number or a time.
    const auto first = std::ranges::find_if_not(run, isDigits);
    if (first != run.end() && first + 1 == run.end() && hasLength(*first)) {
        return std::string(*first);
    }
    std::string digits;
    for (const std::string_view group : run) {
        digits += group;
    }
    return digits;
}

} // namespace

Result<std::string> findDigits(std::string_view text)
{
    if (text.size() > kMaxTextBytes) {
        return fail("the text is longer than {} bytes, too long for a beacon message",
                    kMaxTextBytes);
    }
    const std::string upper = toUpper(text);
    std::string_view misread;
    std::vector<std::string> found;
    for (const Run& run : runsOf(upper, misread)) {
        found.push_back(digitsOf(run));
    }
    // The longest, since a part of a damaged message could pass for an ID.
    std::string longest = *std::ranges::max_element(found, {}, &std::string::size);
    if (!misread.empty() && (!hasLength(longest) || longest.size() == kLengths.front())) {
        return fail("\"{}\" has the letter {}, which is not a hexadecimal digit",
                    printable(misread, 70), misread[misread.find_first_not_of(kHexDigits)]);
    }
    if (!hasLength(longest)) {
        return fail("\"{}\" has {} hexadecimal digits together; a beacon ID has 15 or 23, and a "
                    "message 22, 28, 30, 36, 51 or 63",
                    printable(trim(text), 70), longest.size());
    }
    for (const std::string& other : found) {
        if (other.size() == longest.size() && other != longest) {
            return fail("there are two beacons here, {} and {}; give one at a time", longest,
                        other);
        }
    }
    return longest;
}

} // namespace watchdeck::beacon406
