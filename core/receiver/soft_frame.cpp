#include "core/receiver/soft_frame.h"

#include "core/codec/beacon406/bch.h"
#include "core/codec/beacon406/message.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace watchdeck::receiver {
namespace {

using namespace beacon406;
using Soft = std::span<const double>;

/// Every pattern of this many of the weakest bits is tried.
constexpr std::size_t kWeakBits = 4;
/// The logarithm of the odds that a correction must have against any other word.
constexpr double kLeastOdds = 5;
constexpr double kLeastSecondFit = 0.7;
/// Above this a burst is there, whether or not its bits make a message.
constexpr double kClearFit = 0.9;

Bits decide(Soft soft)
{
    Bits bits;
    for (const double value : soft) {
        bits.push_back(value > 0 ? 1 : 0);
    }
    return bits;
}

double agreement(Soft soft, std::span<const std::uint8_t> bits)
{
    double sum = 0;
    for (std::size_t at = 0; at < soft.size(); ++at) {
        sum += bits[at] != 0 ? soft[at] : -soft[at];
    }
    return sum;
}

double fitOf(Soft soft, std::span<const std::uint8_t> bits)
{
    const double sum = agreement(soft, bits);
    const double power = std::inner_product(soft.begin(), soft.end(), soft.begin(), 0.0);
    return sum > 0 ? sum * sum / (power * static_cast<double>(soft.size())) : 0;
}

int errorsIn(Soft soft, std::span<const std::uint8_t> bits)
{
    int errors = 0;
    for (std::size_t at = 0; at < soft.size(); ++at) {
        errors += (soft[at] > 0) != (bits[at] != 0) ? 1 : 0;
    }
    return errors;
}

/// The logarithm of the chance that these bits were sent, in Gaussian noise.
double likelihood(Soft soft, std::span<const std::uint8_t> bits)
{
    const double fit = std::min(fitOf(soft, bits), 0.999);
    const double level = agreement(soft, bits) / static_cast<double>(soft.size());
    const double scale = 2 * fit / ((1 - fit) * level);
    double sum = 0;
    for (std::size_t at = 0; at < soft.size(); ++at) {
        sum -= std::log1p(std::exp(scale * (bits[at] != 0 ? -soft[at] : soft[at])));
    }
    return sum;
}

/// Chase's method. Few errors are believed whatever their strength, since an FM click makes a
/// strong one; more only if they fell on weak bits.
std::optional<Bits> decodeSoftly(const Code& code, Soft soft)
{
    std::vector<std::size_t> order(soft.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::partial_sort(order, order.begin() + kWeakBits, {},
                              [&](std::size_t at) { return std::abs(soft[at]); });
    std::optional<Bits> best;
    for (unsigned pattern = 0; pattern < 1U << kWeakBits; ++pattern) {
        Bits word = decide(soft);
        for (std::size_t weak = 0; weak < kWeakBits; ++weak) {
            word[order[weak]] ^= pattern >> weak & 1U;
        }
        if (correct(code, word) && (!best || agreement(soft, word) > agreement(soft, *best))) {
            best = word;
        }
    }
    // Bits after the end of a recording are zeros, and each uses up one check.
    const auto missing = std::ranges::count(soft, 0.0);
    if (best && (errorsIn(soft, *best) + missing < code.corrects ||
                 likelihood(soft, *best) + code.parityBits * std::numbers::ln2 > kLeastOdds)) {
        return best;
    }
    return std::nullopt;
}

Bits nearestSync(Soft soft)
{
    std::array<Bits, 2> syncs;
    for (int bit = 0; bit < kSyncEnd; ++bit) {
        syncs[0].push_back(syncBit(kNormalSync, bit) > 0 ? 1 : 0);
        syncs[1].push_back(syncBit(kSelfTestSync, bit) > 0 ? 1 : 0);
    }
    return syncs.at(agreement(soft, syncs[1]) > agreement(soft, syncs[0]) ? 1 : 0);
}

/// Adds bits 107 and on. Returns how many of them were corrected.
int readRest(Soft soft, Bits& bits)
{
    const bool isLong = bits[24] != 0;
    const Soft rest = soft.subspan(kFirstFieldEnd, isLong ? kBch2.length() : 6);
    Bits word = decide(rest);
    int errors = 0;
    const bool isOrbitography = bits[25] != 0 && bits[36] + bits[37] + bits[38] == 0;
    if (isLong && !isOrbitography) {
        const auto second = decodeSoftly(kBch2, rest);
        if (second && fitOf(rest, *second) >= kLeastSecondFit) {
            word = *second;
            errors = errorsIn(rest, word);
        } else {
            std::fill(word.begin() + 6, word.end(), 1);
        }
    }
    bits.insert(bits.end(), word.begin(), word.end());
    return errors;
}

} // namespace

std::optional<Burst> judgeFrame(const SoftFrame& soft, double leastFit)
{
    const Soft all(soft);
    const Soft used = all.first(kFirstFieldEnd).subspan(kFirstUsedBit);
    const Soft field = all.subspan(kSyncEnd, kBch1.length());
    Bits bits = nearestSync(all.first(kSyncEnd));
    const int syncErrors =
        errorsIn(used.first(kSyncEnd - kFirstUsedBit), std::span(bits).subspan(kFirstUsedBit));
    const double clearness = fitOf(used, decide(used));
    if (syncErrors > 2 || clearness < leastFit) {
        return std::nullopt;
    }
    if (const auto first = decodeSoftly(kBch1, field)) {
        bits.insert(bits.end(), first->begin(), first->end());
        Burst burst{.bitsCorrected = errorsIn(field, *first),
                    .fit = fitOf(used, std::span(bits).subspan(kFirstUsedBit))};
        const bool isSure = syncErrors + burst.bitsCorrected <= 1;
        // The code is cyclic: a frame taken a bit early or late is near a code word too.
        const bool isInStep =
            syncErrors < 2 || likelihood(used, std::span(bits).subspan(kFirstUsedBit)) > -15;
        burst.bitsCorrected += readRest(all, bits);
        burst.hex = hexOf(bits);
        const auto message = decodeHex(burst.hex);
        if (burst.fit >= leastFit && isInStep && message &&
            (isSure || !message->countryName.empty())) {
            return burst;
        }
    }
    if (syncErrors == 0 && clearness >= kClearFit) {
        return Burst{.fit = clearness};
    }
    return std::nullopt;
}

} // namespace watchdeck::receiver
