#include "core/meosar/soft_decoder.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>

namespace watchdeck::meosar {

namespace {

/// The share of bursts that are supposed to carry no codeword, as a faulty beacon's do not.
constexpr double kUncodedShare = 1e-3;
/// Up to three of the surest bits are taken to be wrong, unless that is this much less likely than
/// the best word so far.
constexpr double kHopelessNats = 25;
constexpr int kMostFlips = 3;

/// The least sure bits that can do so serve as the parity. Each choice of the others then has
/// exactly one codeword, and the likely choices are few.
class Search {
public:
    Search(const beacon406::Code& code, std::span<const float> odds)
        : m_odds(odds)
        , m_columns(code.length())
    {
        std::uint64_t power = 1;
        for (int bit = code.length() - 1; bit >= 0; --bit) {
            m_columns[bit] = power;
            m_syndrome ^= odds[bit] > 0 ? power : 0;
            power <<= 1;
            power ^= power >> code.parityBits != 0 ? code.generator : 0;
        }
        std::vector<int> order(code.length());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int bit) { return costOf(bit); });
        m_parity.assign(code.parityBits, -1);
        std::uint64_t taken = 0;
        for (const int bit : order) {
            if (const std::uint64_t free = m_columns[bit] & ~taken; free != 0) {
                taken |= pivot(bit, std::countr_zero(free));
            } else {
                m_sure.push_back(bit);
            }
        }
        for (std::size_t row = 0; row < m_parity.size(); ++row) {
            for (unsigned byte = 0; byte < 256; ++byte) {
                m_costs[row / 8][byte] += (byte >> row % 8 & 1U) != 0 ? costOf(m_parity[row]) : 0;
            }
        }
    }

    Decoded finish()
    {
        std::vector<int> flips;
        visit(flips, m_syndrome, 0, 0);
        Decoded decoded;
        for (const float odds : m_odds) {
            decoded.word.push_back(odds > 0 ? 1 : 0);
        }
        for (std::size_t row = 0; row < m_parity.size(); ++row) {
            decoded.word[m_parity[row]] ^= m_bestParity >> row & 1U;
        }
        for (const int bit : m_bestFlips) {
            decoded.word[bit] ^= 1U;
        }
        // A choice that was not tried fits the parity as well as a random one does.
        const auto massOf = [&](const std::vector<int>& bits) {
            return std::accumulate(bits.begin(), bits.end(), 1.0, [&](double mass, int bit) {
                return mass * (1 + std::exp(-double{costOf(bit)}));
            });
        };
        const double byChance = std::ldexp(massOf(m_parity), -static_cast<int>(m_parity.size()));
        const double untried =
            std::max(massOf(m_sure) - m_tried, 0.0) + kUncodedShare * massOf(m_sure);
        const double others = m_others + byChance * untried;
        decoded.wrong = others / (others + std::exp(-m_bestCost));
        return decoded;
    }

private:
    [[nodiscard]] float costOf(int bit) const { return std::abs(m_odds[bit]); }

    /// Makes that bit's column the row's own, and returns it.
    std::uint64_t pivot(int bit, int row)
    {
        const std::uint64_t own = std::uint64_t{1} << row;
        const std::uint64_t rest = m_columns[bit] ^ own;
        for (std::uint64_t& column : m_columns) {
            column ^= (column & own) != 0 ? rest : 0;
        }
        m_syndrome ^= (m_syndrome & own) != 0 ? rest : 0;
        m_parity[row] = bit;
        return own;
    }

    void weigh(const std::vector<int>& flips, std::uint64_t parity, double cost)
    {
        m_tried += std::exp(-cost);
        for (std::size_t byte = 0; byte < m_costs.size(); ++byte) {
            cost += m_costs[byte][parity >> 8 * byte & 0xFF];
        }
        if (cost < m_bestCost) {
            std::swap(cost, m_bestCost);
            m_bestFlips = flips;
            m_bestParity = parity;
        }
        m_others += cost < m_bestCost + kHopelessNats ? std::exp(-cost) : 0;
    }

    // NOLINTNEXTLINE(misc-no-recursion): it goes kMostFlips deep.
    void visit(std::vector<int>& flips, std::uint64_t parity, double cost, std::size_t from)
    {
        // A long code has too many threes to try them all.
        constexpr std::size_t mostForThree = 64;
        weigh(flips, parity, cost);
        const std::size_t end =
            flips.size() < 2 ? m_sure.size() : std::min(m_sure.size(), mostForThree);
        for (std::size_t at = from; at < end && flips.size() < kMostFlips; ++at) {
            const int bit = m_sure[at];
            if (cost + costOf(bit) > m_bestCost + kHopelessNats) {
                break;
            }
            flips.push_back(bit);
            visit(flips, parity ^ m_columns[bit], cost + costOf(bit), at + 1);
            flips.pop_back();
        }
    }

    std::span<const float> m_odds;
    std::vector<std::uint64_t> m_columns; ///< Of the check matrix.
    std::uint64_t m_syndrome = 0;
    std::vector<int> m_parity;
    std::vector<int> m_sure; ///< Least sure first.
    std::array<std::array<float, 256>, 6> m_costs{};
    double m_bestCost = INFINITY;
    std::vector<int> m_bestFlips;
    std::uint64_t m_bestParity = 0;
    /// Likelihoods, against that of the bits as they came: of the choices tried, and of the words
    /// found other than the best.
    double m_tried = 0;
    double m_others = 0;
};

} // namespace

Decoded decodeSoftly(const beacon406::Code& code, std::span<const float> odds)
{
    return Search(code, odds).finish();
}

} // namespace watchdeck::meosar
