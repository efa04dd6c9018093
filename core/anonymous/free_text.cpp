#include "core/anonymous/free_text.h"

#include "core/anonymous/beacon_code.h"
#include "core/anonymous/words.h"
#include "core/base/text.h"
#include "core/codec/ecall/vin.h"

#include <algorithm>
#include <span>

namespace watchdeck::anonymous {

namespace {

constexpr std::size_t kImeiDigits = 14; ///< Or one more, with its check digit.
constexpr std::size_t kMostPhoneDigits = 15;
constexpr std::size_t kLongHex = 15;
constexpr std::size_t kMaxMailboxBytes = 200;
/// A shorter code is too like a time, a bearing or a frequency.
constexpr std::size_t kLeastCodeLength = 5;

/// What stands for the text from the first word up to `end`.
struct Match {
    std::size_t end = 0;
    std::string standIn;
};
using Found = std::optional<Match>;

/// Looks at the text from one word on.
struct Finder {
    StandIns& standIns;
    const Sweep& sweep;
    std::string_view text;
    std::span<const Word> words;

    [[nodiscard]] const std::string& key(std::size_t index = 0) const { return words[index].key; }
    [[nodiscard]] std::string_view through(std::size_t index) const
    {
        return text.substr(words[0].begin, words[index].end - words[0].begin);
    }
    /// True if there is such a word, and only those signs stand before it.
    [[nodiscard]] bool isJoined(std::size_t index, std::string_view signs) const
    {
        if (index >= words.size()) {
            return false;
        }
        const auto gap =
            text.substr(words[index - 1].end, words[index].begin - words[index - 1].end);
        return gap.size() <= 2 && gap.find_first_not_of(signs) == std::string_view::npos;
    }
    [[nodiscard]] bool follows(char sign) const
    {
        return words[0].begin > 0 && text[words[0].begin - 1] == sign;
    }

    [[nodiscard]] Found mailbox() const
    {
        const bool isSip = (key() == "SIP" || key() == "SIPS") && isJoined(1, ":+");
        const std::size_t begin = isSip ? words[0].end + 1 : words[0].begin;
        std::string_view address = text.substr(begin, kMaxMailboxBytes);
        address = address.substr(
            0, address.find_first_of(isSip ? " \t\r\n<>()\",;" : " \t\r\n<>()\",;:="));
        address = address.substr(0, address.find_last_not_of(".:") + 1);
        const std::size_t sign = address.find('@');
        if (!isSip && (sign == std::string_view::npos || sign + 1 == address.size() ||
                       address[sign + 1] == '@')) {
            return std::nullopt;
        }
        return Match{begin + address.size(),
                     (isSip ? toLower(key()) + ':' : "") + standIns.mailbox(address)};
    }

    /// So many groups of hexadecimal digits, all of one length. Empty if they are not there.
    [[nodiscard]] std::string groups(std::size_t count, std::size_t length,
                                     std::string_view signs) const
    {
        std::string hex;
        for (std::size_t index = 0; index < count; ++index) {
            if ((index > 0 && !isJoined(index, signs)) || key(index).size() != length ||
                !isHex(key(index))) {
                return {};
            }
            hex += key(index);
        }
        return hex;
    }

    [[nodiscard]] Found groupedCode() const
    {
        std::string address = groups(6, 2, ":");
        if (const std::string dashed = groups(6, 2, "-_"); standIns.knowsBluetooth(dashed)) {
            address = dashed;
        }
        if (!address.empty()) {
            std::string standIn = standIns.bluetooth(address);
            for (std::size_t at = 10; at > 0; at -= 2) {
                standIn.insert(at, 1, text[words[0].end]);
            }
            return Match{words[5].end, standIn};
        }
        if (const std::string id = groups(3, 5, " -"); standIns.knowsBeacon(id)) {
            return Match{words[2].end, rewriteBeaconId(standIns, id)};
        }
        return std::nullopt;
    }

    /// `MOB ID`, `psd:SERIAL`, `ibeacon:UUID:MAJOR:MINOR` and `eddystone:NAMESPACE:INSTANCE`.
    [[nodiscard]] Found device() const
    {
        if (key() == "MOB" && isJoined(1, " ") && key(1).size() == 5 && isHex(key(1))) {
            return Match{words[1].end, "MOB " + standIns.code(key(1))};
        }
        if (!isJoined(1, ":") || !isHex(key(1))) {
            return std::nullopt;
        }
        if (key() == "PSD" && key(1).size() == 8) {
            return Match{words[1].end, "psd:" + standIns.code(key(1))};
        }
        if (key() == "EDDYSTONE" && isJoined(2, ":")) {
            const std::string space = standIns.code(key(1));
            return Match{words[2].end,
                         fmt::format("eddystone:{}:{}", space, standIns.code(key(2)))};
        }
        if (key() != "IBEACON" || !isJoined(2, ":") || !isJoined(3, ":")) {
            return std::nullopt;
        }
        std::string standIn = "ibeacon:" + standIns.code(key(1));
        for (const std::size_t index : {2U, 3U}) {
            const auto number = static_cast<std::uint16_t>(parseInteger(key(index)).value_or(0));
            standIn += fmt::format(":{}", standIns.bits(number, 16));
        }
        return Match{words[3].end, standIn};
    }

    [[nodiscard]] bool looksLikePhone(const std::string& digits, std::size_t last) const
    {
        if (follows('+')) {
            return digits.size() >= (sweep.isOfTelephones ? 5U : 8U) &&
                   through(last).find('.') == std::string_view::npos &&
                   (last == 0 || digits.size() - key(last).size() < 11);
        }
        if (digits.size() >= kImeiDigits) {
            return false;
        }
        // As dialled at home, and not to be taken for a position or a row of times.
        const bool isNational = digits.starts_with('0') && digits.size() >= 10 &&
                                digits.size() <= 11 && last <= 2 && key().size() >= 3 &&
                                key(last).size() >= 4 &&
                                through(last).find_first_of(".-") == std::string_view::npos;
        return isNational || (sweep.isOfTelephones && digits.size() >= 5);
    }

    /// A telephone number or a known MMSI, perhaps in groups.
    [[nodiscard]] Found number() const
    {
        std::vector<std::string> runs;
        for (std::string digits; runs.empty() || isJoined(runs.size(), " -.()");) {
            digits += key(runs.size());
            if (!isDigits(digits) || digits.size() > kMostPhoneDigits) {
                break;
            }
            runs.push_back(digits);
        }
        for (std::size_t last = runs.size(); last-- > 0;) {
            const std::string& digits = runs[last];
            if (digits.size() == 9 && !follows('+') && standIns.knowsMmsi(digits) &&
                through(last).find_first_of(".-") == std::string_view::npos) {
                return Match{words[last].end, withLastDigits(through(last), mmsi(digits))};
            }
            if (digits.size() >= 7 && (digits.size() < kImeiDigits || follows('+')) &&
                standIns.knowsPhone(digits)) {
                return Match{words[last].end, standIns.phone(through(last))};
            }
        }
        for (std::size_t last = runs.size(); last-- > 0;) {
            if (looksLikePhone(runs[last], last)) {
                return Match{words[last].end, standIns.phone(through(last))};
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string mmsi(std::string_view digits) const
    {
        return standIns.mmsi(Mmsi::parse(digits).value_or(Mmsi{})).toString();
    }

    [[nodiscard]] std::optional<std::string> decimalCode() const
    {
        const std::string& word = key();
        if (word.size() == 9 || (word.size() == 10 && standIns.knowsMmsi(word))) {
            return mmsi(word);
        }
        if (word.size() == 10 && word.back() == '0' && standIns.knowsMmsi(word.substr(0, 9))) {
            return mmsi(word.substr(0, 9)) + '0'; // As DSC has it.
        }
        if (word.size() - kImeiDigits <= 1 && !standIns.knowsBeacon(word)) {
            return standIns.imei(word);
        }
        if (standIns.knowsImo(word)) {
            return std::to_string(standIns.imo(static_cast<int>(*parseInteger(word))));
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<std::string> code() const
    {
        const std::string& word = key();
        if (auto standIn = isDigits(word) ? decimalCode() : std::nullopt) {
            return standIn;
        }
        if (word.size() == 10 && word.front() == 'C' && isDigits(word.substr(1))) {
            return 'C' + mmsi(word.substr(1)); // An Inmarsat-C terminal.
        }
        if (ecall::isVin(word) && digitsIn(word).size() >= 3 && !isDigits(word)) {
            return standIns.vin(word);
        }
        if (word.size() >= kLongHex && isHex(word)) {
            return rewriteBeaconId(standIns, word);
        }
        if (standIns.knowsBluetooth(word)) {
            return standIns.bluetooth(word);
        }
        if (word.size() >= (isDigits(word) ? 7 : kLeastCodeLength) && standIns.knowsCode(word)) {
            return standIns.code(word);
        }
        return std::nullopt;
    }

    /// The longest.
    [[nodiscard]] Found name() const
    {
        Found found;
        std::string sought = key();
        for (std::size_t last = 0;; sought += ' ' + key(++last)) {
            if (const std::string* standIn = standIns.findName(sought)) {
                found = {words[last].end, inCaseOf(through(last), *standIn)};
            }
            if (last + 1 == words.size() || !standIns.beginsName(sought) ||
                words[last + 1].begin - words[last].end > 4) {
                return found;
            }
        }
    }

    [[nodiscard]] Found find() const
    {
        const bool isFraction = follows('.') && words[0].begin > 1 && isDigits(key()) &&
                                isDigits(text.substr(words[0].begin - 2, 1));
        const bool hasFraction = words.size() > 1 && isDigits(key()) && key().size() == 9 &&
                                 isJoined(1, ".") && isDigits(key(1));
        if (isFraction || hasFraction) {
            return std::nullopt;
        }
        for (const auto look :
             {&Finder::mailbox, &Finder::groupedCode, &Finder::device, &Finder::number}) {
            if (auto found = (this->*look)()) {
                return found;
            }
        }
        if (auto standIn = code()) {
            return Match{words[0].end, std::move(*standIn)};
        }
        return sweep.findsNames ? name() : std::nullopt;
    }
};

} // namespace

std::string rewriteText(StandIns& standIns, std::string_view text, const Sweep& sweep)
{
    const std::string whole =
        sweep.before.empty() ? std::string(text) : fmt::format("{}\n{}", sweep.before, text);
    const std::vector<Word> words = wordsOf(whole);
    std::string out;
    std::size_t copied = whole.size() - text.size();
    std::size_t matched = 0;
    for (std::size_t index = 0; index < words.size(); ++index) {
        if (words[index].begin < matched) {
            continue;
        }
        const auto found = Finder{standIns, sweep, whole, std::span(words).subspan(index)}.find();
        matched = found ? found->end : matched;
        if (found && found->end > copied) {
            out.append(whole, copied, std::max(words[index].begin, copied) - copied);
            out += found->standIn;
            copied = found->end;
        }
    }
    return out.append(whole, copied);
}

} // namespace watchdeck::anonymous
