#include "core/receiver/radio/sitor.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

namespace watchdeck::receiver {

namespace {

constexpr auto kCodes = std::to_array<SitorCode>(
    {{0x47, 'A', '-'}, {0x72, 'B', '?'}, {0x1D, 'C', ':'},   {0x53, 'D', '$'},  {0x56, 'E', '3'},
     {0x1B, 'F', '!'}, {0x35, 'G', '&'}, {0x69, 'H', '#'},   {0x4D, 'I', '8'},  {0x17, 'J', '\a'},
     {0x1E, 'K', '('}, {0x65, 'L', ')'}, {0x39, 'M', '.'},   {0x59, 'N', ','},  {0x71, 'O', '9'},
     {0x2D, 'P', '0'}, {0x2E, 'Q', '1'}, {0x55, 'R', '4'},   {0x4B, 'S', '\''}, {0x74, 'T', '5'},
     {0x4E, 'U', '7'}, {0x3C, 'V', '='}, {0x27, 'W', '2'},   {0x3A, 'X', '/'},  {0x2B, 'Y', '6'},
     {0x63, 'Z', '+'}, {0x5C, ' ', ' '}, {0x6C, '\n', '\n'}, {0x78, '\r', '\r'}});

constexpr int kBits = 7;
constexpr std::int64_t kSlot = std::int64_t{kBits} * ToneBank::kStepsPerBit;
constexpr std::int64_t kRepeatAfter = 5 * kSlot;
/// The copies of noise agree once in 35 times, so it makes ten of sixteen once in 10^11.
constexpr int kSearched = 16;
constexpr int kLeastAgreed = 10;
constexpr std::int64_t kSearchSpan = 2 * kSlot * (kSearched + 1) + kRepeatAfter;
constexpr std::int64_t kSearchEvery = 800;

using Soft = std::array<float, kBits>;

/// The four strongest bits, and how far they stand from the rest, as a part of the usual gap.
struct Decision {
    unsigned bits = 0;
    float clearness = 0;
};

Soft softAt(const ToneBank& bank, std::int64_t step, TonePair pair)
{
    Soft soft{};
    for (float& bit : soft) {
        bit = bank.lead(step, pair);
        step += ToneBank::kStepsPerBit;
    }
    return soft;
}

Decision decide(const Soft& soft)
{
    Soft sorted = soft;
    std::ranges::sort(sorted);
    const float gap = std::accumulate(sorted.begin() + 3, sorted.end(), 0.0F) / 4 -
                      std::accumulate(sorted.begin(), sorted.begin() + 3, 0.0F) / 3;
    Decision decision{0, gap > 0 ? (sorted[3] - sorted[2]) / gap : 0};
    for (std::size_t bit = 0; bit < soft.size(); ++bit) {
        decision.bits |= (soft.at(bit) > sorted[2] ? 1U : 0U) << bit;
    }
    return decision;
}

bool agree(unsigned first, unsigned repeat)
{
    return std::popcount(first) == 4 &&
           (first == repeat || std::array{first, repeat} == kSitorPhasing);
}

/// The step, within a bit, at which a pair's tones take turns most plainly, and how plainly.
std::pair<float, std::int64_t> clearestStep(const ToneBank& bank, std::int64_t from, TonePair pair)
{
    std::pair<float, std::int64_t> best;
    for (std::int64_t first = from; first < from + ToneBank::kStepsPerBit; ++first) {
        float ones = 0;
        float zeros = 0;
        for (std::int64_t step = first; step < from + kSearchSpan - kSlot;
             step += ToneBank::kStepsPerBit) {
            const float lead = bank.lead(step, pair);
            (lead > 0 ? ones : zeros) += std::abs(lead);
        }
        best = std::max(best, {std::sqrt(ones * zeros), first});
    }
    return best;
}

} // namespace

std::span<const SitorCode> sitorCodes()
{
    return kCodes;
}

void SitorReader::step(const ToneBank& bank, std::string& out)
{
    if (bank.steps() % kSearchEvery == 0 && bank.steps() > kSearchSpan &&
        (!m_lock || std::popcount(m_agreed & 0xFFFF) < kLeastAgreed - 2)) {
        search(bank);
    }
    while (m_lock && std::llround(m_lock->next) + kRepeatAfter + kSlot <= bank.steps()) {
        read(bank, out);
    }
}

void SitorReader::search(const ToneBank& bank)
{
    const std::int64_t from = bank.steps() - kSearchSpan;
    std::vector<std::pair<std::pair<float, std::int64_t>, TonePair>> pairs;
    for (const TonePair pair : bank.pairs()) {
        pairs.emplace_back(clearestStep(bank, from, pair), pair);
    }
    std::ranges::sort(pairs, std::greater(), [](const auto& it) { return it.first; });
    int most = kLeastAgreed - 1;
    std::optional<Lock> found;
    for (const auto& [timing, upright] : std::span(pairs).first(3)) {
        for (int guess = 0; guess < 4 * kBits; ++guess) {
            const TonePair pair = guess % 2 == 0 ? upright : TonePair{upright.zero, upright.one};
            const std::int64_t first =
                timing.second + std::int64_t{guess / 2} * ToneBank::kStepsPerBit;
            int agreed = 0;
            for (std::int64_t step = first; step < first + 2 * kSlot * kSearched;
                 step += 2 * kSlot) {
                agreed += agree(decide(softAt(bank, step, pair)).bits,
                                decide(softAt(bank, step + kRepeatAfter, pair)).bits)
                              ? 1
                              : 0;
            }
            // The clearest pair of tones is the likeliest, unless another is plainly better.
            if (agreed > most + (found && bank.hzOf(found->pair) != bank.hzOf(pair) ? 3 : 0)) {
                most = agreed;
                found = {pair, static_cast<double>(first)};
            }
        }
    }
    if (!found) {
        return;
    }
    // What came just before was part of the signal too, unless it has been given out.
    const auto earliest = static_cast<double>(std::max(m_readTo, from - kSearchEvery));
    found->next += std::ceil((earliest - found->next) / (2 * kSlot)) * (2 * kSlot);
    m_lock = found;
    m_unsure.clear();
    m_agreed = 0xAAAAAAAA;
}

void SitorReader::read(const ToneBank& bank, std::string& out)
{
    const std::int64_t step = std::llround(m_lock->next);
    const Soft first = softAt(bank, step, m_lock->pair);
    Soft both = softAt(bank, step + kRepeatAfter, m_lock->pair);
    const std::array copies{decide(first), decide(both)};
    const bool isAgreed = agree(copies[0].bits, copies[1].bits);
    m_lock->next += 2 * kSlot + (isAgreed ? bank.lateness(step, 2 * kBits, m_lock->pair) : 0);
    m_agreed = m_agreed << 1 | (isAgreed ? 1 : 0);
    std::ranges::transform(first, both, both.begin(), std::plus());
    Decision decision = isAgreed ? Decision{copies[0].bits, 1} : decide(both);
    // One copy may be plain while static covers the other.
    const auto [worse, better] = std::ranges::minmax(copies, {}, &Decision::clearness);
    if (!isAgreed && decision.clearness < 0.3F && better.clearness > 0.75F &&
        worse.clearness < 0.3F) {
        decision = better;
    }
    const auto* code = std::ranges::find(kCodes, decision.bits, &SitorCode::bits);
    const bool isIdle = copies[0].bits == kSitorPhasing[0] || copies[1].bits == kSitorPhasing[1];
    if (isIdle && (isAgreed || decision.clearness < 0.6F)) {
        m_isFigures = m_isFigures && !isAgreed;
    } else if (decision.clearness < 0.2F) {
        m_unsure += '*';
    } else if (code != kCodes.end()) {
        m_unsure += m_isFigures ? code->figure : code->letter;
    } else if (decision.bits == kSitorLetters || decision.bits == kSitorFigures) {
        m_isFigures = decision.bits == kSitorFigures;
    }
    if (isAgreed && std::popcount(m_agreed & 0xF) >= 2) {
        m_readTo = step + kSlot;
        m_isMidLine = m_unsure.empty() ? m_isMidLine : m_unsure.back() != '\n';
        out += std::exchange(m_unsure, {});
    } else if (std::popcount(m_agreed) < 4) {
        lose(out);
    }
}

void SitorReader::lose(std::string& out)
{
    out += m_isMidLine ? "\n" : "";
    m_lock.reset();
    m_unsure.clear();
    m_isFigures = m_isMidLine = false;
}

} // namespace watchdeck::receiver
