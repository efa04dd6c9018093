#include "core/codec/dsc/symbols.h"

#include "core/base/text.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace watchdeck::dsc {

namespace {

constexpr int kNone = 126;
constexpr int kPositionFollows = 55;
constexpr std::array<std::pair<int, std::string_view>, 3> kEnds{
    {{117, "R"}, {122, "B"}, {127, "S"}}};

/// Takes the symbols of a body in order. Past its end they are lost.
class Body {
public:
    explicit Body(std::span<const int> symbols)
        : m_rest(symbols)
    {
    }

    [[nodiscard]] int peek() const { return m_rest.empty() ? kLostSymbol : m_rest.front(); }
    [[nodiscard]] bool isShort() const { return m_isShort; }

    std::optional<Code> code()
    {
        const int symbol = next();
        return symbol >= 100 ? std::optional(Code{symbol - 100}) : std::nullopt;
    }

    /// Empty if the field says "none"; `??` for each symbol that is no pair of digits.
    std::string digits(int count)
    {
        std::string text;
        bool isNone = true;
        for (int index = 0; index < count; ++index) {
            const int symbol = next();
            text += symbol >= 0 && symbol < 100 ? fmt::format("{:02}", symbol) : "??";
            isNone = isNone && symbol == kNone;
        }
        return isNone ? "" : text;
    }

    int next()
    {
        const int symbol = peek();
        m_isShort = m_isShort || m_rest.empty();
        m_rest = m_rest.subspan(m_rest.empty() ? 0 : 1);
        return symbol;
    }

private:
    std::span<const int> m_rest;
    bool m_isShort = false;
};

void readDistress(Body& body, Call& call)
{
    call.nature = body.code();
    readPosition(body.digits(5), call);
    readTime(body.digits(2), call);
    call.mode = body.code();
}

void readOther(Body& body, Call& call)
{
    call.mode = body.code();
    if (call.telecommand == kPosition && body.peek() != kNone && body.peek() != kLostSymbol) {
        if (body.peek() == kPositionFollows) {
            body.next();
        }
        readPosition(body.digits(5), call);
        if (body.peek() == kNone) {
            body.next();
        }
        if (body.peek() != kLostSymbol) {
            readTime(body.digits(2), call);
        }
    } else if (body.peek() == kPositionFollows) {
        body.next();
        readPosition(body.digits(5), call);
    } else if (body.peek() != kLostSymbol) {
        const std::string frequency = body.digits(body.peek() / 10 == 4 ? 4 : 3);
        call.frequency = isDigits(frequency) ? frequency : "";
    }
}

} // namespace

bool isFormat(int symbol)
{
    return std::ranges::count(
               std::array{kToArea, kDistressAlert, kToGroup, kToAllShips, kToOne, kAutomatic},
               Code{symbol - 100}) > 0;
}

bool isEnd(int symbol)
{
    return std::ranges::count(kEnds, symbol, &std::pair<int, std::string_view>::first) > 0;
}

int checkOf(std::span<const int> symbols)
{
    return std::accumulate(symbols.begin() + 1, symbols.end(), 0, std::bit_xor());
}

unsigned bitsOf(int symbol)
{
    const auto value = static_cast<unsigned>(symbol);
    const auto zeros = static_cast<unsigned>(7 - std::popcount(value));
    return value | (zeros >> 2) << 7 | (zeros >> 1 & 1) << 8 | (zeros & 1) << 9;
}

int phasingSymbol(int slot)
{
    return slot % 2 == 0 ? 125 : 111 - slot / 2;
}

Result<Call> readSymbols(const Symbols& symbols)
{
    if (symbols.size() < 9) {
        return fail("a DSC call has more than {} symbols", symbols.size());
    }
    const int format = isFormat(symbols[1]) ? symbols[1] : symbols[0];
    if (!isFormat(format)) {
        return fail("{} is no format of a DSC call", format);
    }
    Call call{.format = {format - 100}};
    for (const auto& [symbol, letter] : kEnds) {
        call.end = symbol == symbols[symbols.size() - 2] ? letter : call.end;
    }
    Body body{
        std::span<const int>(symbols).subspan(2, symbols.size() - (call.end.empty() ? 2 : 4))};
    if (call.format == kDistressAlert) {
        call.from = readIdentity(body.digits(5));
        readDistress(body, call);
    } else {
        if (call.format == kToArea) {
            call.area = body.digits(5);
        } else if (call.format != kToAllShips) {
            call.to = readIdentity(body.digits(5));
        }
        call.category = categoryOf(body.code().value_or(kNothing));
        call.from = readIdentity(body.digits(5));
        call.telecommand = body.code();
        classify(call);
        if (call.isAboutDistress()) {
            call.casualty = readIdentity(body.digits(5));
            readDistress(body, call);
        } else {
            readOther(body, call);
        }
    }
    classify(call);
    Symbols checked = symbols;
    checked[0] = checked[1] = format;
    call.isDamaged = call.end.empty() || body.isShort() ||
                     std::ranges::count(checked, kLostSymbol) > 0 || checkOf(checked) != 0;
    return call;
}

Symbols writeSymbols(const Call& call)
{
    Symbols symbols(2, call.format.value + 100);
    const auto code = [&](std::optional<Code> it) {
        symbols.push_back(it.value_or(kNothing).value + 100);
    };
    const auto digits = [&](std::string_view text, std::size_t count) {
        for (std::size_t at = 0; at < 2 * count; at += 2) {
            symbols.push_back(static_cast<int>(
                at < text.size() ? parseInteger(text.substr(at, 2)).value_or(kNone) : kNone));
        }
    };
    if (call.format != kDistressAlert && call.format != kToAllShips) {
        digits(call.format == kToArea ? call.area : identityDigits(call.to), 5);
    }
    if (call.format != kDistressAlert) {
        code(codeOf(call.category.value_or(Category::Routine)));
    }
    digits(identityDigits(call.from), 5);
    if (call.format != kDistressAlert) {
        code(call.telecommand);
    }
    if (call.isAboutDistress()) {
        digits(identityDigits(call.casualty), call.format == kDistressAlert ? 0 : 5);
        code(call.nature);
        digits(positionDigits(call) + timeDigits(call), 7);
        code(call.mode);
    } else if (call.position) {
        code(call.mode);
        digits(positionDigits(call), 6);
        digits(timeDigits(call), 2);
    } else {
        code(call.mode);
        digits(call.frequency, 6);
    }
    const auto* end = std::ranges::find(kEnds, call.end, &std::pair<int, std::string_view>::second);
    symbols.push_back(end == kEnds.end() ? kEnds.back().first : end->first);
    symbols.push_back(checkOf(symbols));
    return symbols;
}

std::vector<bool> transmission(const Symbols& symbols, int dots)
{
    std::vector<bool> bits;
    bits.reserve(static_cast<std::size_t>(dots));
    for (int dot = 0; dot < dots; ++dot) {
        bits.push_back(dot % 2 == 1);
    }
    const int count = static_cast<int>(symbols.size());
    for (int slot = 0; slot < kPhasingSlots + 2 * count + 4; ++slot) {
        const int place = slot - kPhasingSlots - (slot % 2 == 1 ? kRepeatSlots : 0);
        const int index = place / 2 < count ? place / 2 : count - 2;
        const unsigned word =
            bitsOf(place < 0 ? phasingSymbol(slot) : symbols[static_cast<std::size_t>(index)]);
        for (int bit = 0; bit < kSymbolBits; ++bit) {
            bits.push_back((word >> bit & 1) != 0);
        }
    }
    return bits;
}

std::string Reception::toString() const
{
    std::string line = fmt::format("{}:", khz);
    for (const int symbol : symbols) {
        line += symbol == kLostSymbol ? " ?" : fmt::format(" {}", symbol);
    }
    return line;
}

Result<Reception> Reception::parse(std::string_view line)
{
    Reception reception;
    if (const auto colon = line.find(':'); colon != std::string_view::npos) {
        reception.khz = std::max(parseNumber(trim(line.substr(0, colon))).value_or(0), 0.0);
        line.remove_prefix(colon + 1);
    }
    for (const std::string_view word : split(trim(line), ' ')) {
        const auto symbol = word == "?" ? kLostSymbol : parseInteger(word).value_or(128);
        if (!word.empty() && (symbol < kLostSymbol || symbol > 127)) {
            return fail("\"{}\" is not a DSC symbol from 0 to 127", printable(word, 10));
        }
        if (!word.empty() && reception.symbols.size() < kMaxSymbols) {
            reception.symbols.push_back(static_cast<int>(symbol));
        }
    }
    return reception;
}

} // namespace watchdeck::dsc
