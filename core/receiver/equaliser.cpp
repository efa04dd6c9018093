#include "core/receiver/equaliser.h"

#include <numeric>

namespace watchdeck::receiver {
namespace {

constexpr std::size_t kTaps = std::tuple_size_v<Surroundings>;
constexpr int kRounds = 3;
/// Added to the diagonal, as a share of it, so that a clean signal does not make it singular.
constexpr double kLoading = 1e-3;

/// By least squares, with Gauss and Jordan's elimination.
Surroundings weightsFor(const std::array<Surroundings, 144>& bits, const SoftFrame& soft)
{
    std::array<std::array<double, kTaps + 1>, kTaps> rows{};
    for (std::size_t row = 0; row < kTaps; ++row) {
        for (int bit = kFirstUsedBit; bit < kFirstFieldEnd; ++bit) {
            for (std::size_t column = 0; column < kTaps; ++column) {
                rows[row][column] += bits[bit][row] * bits[bit][column];
            }
            rows[row][kTaps] += soft[bit] > 0 ? bits[bit][row] : -bits[bit][row];
        }
        rows[row][row] *= 1 + kLoading;
    }
    for (std::size_t pivot = 0; pivot < kTaps; ++pivot) {
        if (rows[pivot][pivot] <= 0) {
            return {};
        }
        for (std::size_t row = 0; row < kTaps; ++row) {
            const double share = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
            for (std::size_t column = pivot; column <= kTaps; ++column) {
                rows[row][column] -= share * rows[pivot][column];
            }
        }
    }
    Surroundings weights;
    for (std::size_t row = 0; row < kTaps; ++row) {
        weights[row] = rows[row][kTaps] / rows[row][row];
    }
    return weights;
}

} // namespace

SoftFrame equalise(const std::array<Surroundings, 144>& bits, SoftFrame soft)
{
    for (int round = 0; round < kRounds; ++round) {
        const Surroundings weights = weightsFor(bits, soft);
        for (std::size_t bit = 0; bit < soft.size(); ++bit) {
            if (soft[bit] != 0) {
                soft[bit] =
                    std::inner_product(weights.begin(), weights.end(), bits[bit].begin(), 0.0);
            }
        }
    }
    return soft;
}

} // namespace watchdeck::receiver
