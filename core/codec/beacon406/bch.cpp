#include "core/codec/beacon406/bch.h"

#include <array>

namespace watchdeck::beacon406 {
namespace {

/// GF(2^m), for m up to 8.
class Field {
public:
    constexpr Field(int bits, int polynomial)
        : m_order((1 << bits) - 1)
    {
        for (int exponent = 0, value = 1; exponent < m_order; ++exponent) {
            m_powers.at(exponent) = value;
            m_logs.at(value) = exponent;
            value <<= 1;
            value ^= value > m_order ? polynomial : 0;
        }
    }

    [[nodiscard]] int power(int exponent) const
    {
        return m_powers.at((exponent % m_order + m_order) % m_order);
    }
    [[nodiscard]] int times(int a, int b) const
    {
        return a == 0 || b == 0 ? 0 : power(m_logs.at(a) + m_logs.at(b));
    }
    [[nodiscard]] int inverse(int a) const { return power(-m_logs.at(a)); }

private:
    int m_order;
    std::array<int, 256> m_powers{};
    std::array<int, 256> m_logs{};
};

const Field& fieldOf(const Code& code)
{
    static constexpr std::array kFields{Field(6, 0x43), Field(7, 0x89), Field(8, 0x11D)};
    return kFields.at(code.parityBits / code.corrects - 6);
}

/// Lowest power first.
using Polynomial = std::array<int, 2 * kSecondGenerationBch.corrects + 1>;

struct Locator {
    Polynomial terms{1};
    int errors = 0;
};

/// Berlekamp and Massey.
Locator locatorOf(const Field& field, const Polynomial& syndromes, int count)
{
    Locator locator;
    Polynomial earlier{1};
    int earlierMiss = 1;
    for (int step = 0, shift = 1; step < count; ++step, ++shift) {
        int miss = 0;
        for (int term = 0; term <= locator.errors; ++term) {
            miss ^= field.times(locator.terms.at(term), syndromes.at(step - term));
        }
        if (miss == 0) {
            continue;
        }
        const Polynomial before = locator.terms;
        const int scale = field.times(miss, field.inverse(earlierMiss));
        for (int term = shift; term <= count; ++term) {
            locator.terms.at(term) ^= field.times(scale, earlier.at(term - shift));
        }
        if (2 * locator.errors <= step) {
            locator.errors = step + 1 - locator.errors;
            earlier = before;
            earlierMiss = miss;
            shift = 0;
        }
    }
    return locator;
}

} // namespace

std::optional<int> correct(const Code& code, std::span<std::uint8_t> word)
{
    if (code.parity(word) == 0) {
        return 0;
    }
    const Field& field = fieldOf(code);
    const int last = code.length() - 1;
    Polynomial syndromes{};
    for (int at = 0; at <= last; ++at) {
        for (int root = 0; word[at] != 0 && root < 2 * code.corrects; ++root) {
            syndromes.at(root) ^= field.power((root + 1) * (last - at));
        }
    }
    const Locator locator = locatorOf(field, syndromes, 2 * code.corrects);
    if (locator.errors > code.corrects) {
        return std::nullopt;
    }
    std::vector<int> wrong;
    for (int at = 0; at <= last; ++at) {
        int sum = 0;
        for (int term = 0; term <= locator.errors; ++term) {
            sum ^= field.times(locator.terms.at(term), field.power(term * (at - last)));
        }
        if (sum == 0) {
            wrong.push_back(at);
        }
    }
    // Too few roots: the rest lie in the part that shortening took away, or nowhere.
    if (std::ssize(wrong) != locator.errors) {
        return std::nullopt;
    }
    for (const int at : wrong) {
        word[at] ^= 1U;
    }
    return locator.errors;
}

} // namespace watchdeck::beacon406
