#include "core/receiver/radio/dsc_reader.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace watchdeck::receiver {

namespace {

using namespace dsc;

constexpr int kStepsPerSlot = kSymbolBits * ToneBank::kStepsPerBit;
constexpr int kMeasuredSlots = 6;
/// Scores are sums over bits that are 1 when clear, so two clean copies make 20, and lead by 8.
constexpr float kLeastScore = 7;
constexpr float kSureMargin = 2;
/// The symbols from the first format to the end, in the shortest call.
constexpr std::size_t kShortestCall = 12;

} // namespace

DscReader::DscReader(const ToneBank& bank, TonePair pair, std::int64_t phasedAt)
    : m_pair(pair)
    , m_phasedAt(phasedAt)
    , m_next(static_cast<double>(phasedAt + ToneBank::kStepsPerBit))
{
    // Emphasis and fading make the tones unequal. The phasing shows what each is when on and off.
    std::array<std::array<float, 2>, 2> sums{};
    std::array<float, 2> counts{};
    for (int bit = 0; bit < kMeasuredSlots * kSymbolBits; ++bit) {
        const unsigned word = bitsOf(phasingSymbol(kPhasingSlots - 1 - bit / kSymbolBits));
        const std::size_t value = word >> (kSymbolBits - 1 - bit % kSymbolBits) & 1;
        const std::int64_t step = phasedAt - std::int64_t{bit} * ToneBank::kStepsPerBit;
        sums.at(value)[0] += bank.level(step, pair.one);
        sums.at(value)[1] += bank.level(step, pair.zero);
        ++counts.at(value);
    }
    const auto mean = [&](std::size_t value, std::size_t tone) {
        return sums.at(value).at(tone) / counts.at(value);
    };
    const float one = std::max(mean(1, 0) - mean(0, 0), 0.0F);
    const float zero = std::max(mean(0, 1) - mean(1, 1), 0.0F);
    if (one + zero <= 0) {
        m_state = State::Nothing;
        return;
    }
    m_gain = 2 / (one + zero);
    m_offset = m_gain * (mean(1, 0) + mean(0, 0) - mean(1, 1) - mean(0, 1)) / 2;
}

void DscReader::advance(const ToneBank& bank)
{
    while (m_state == State::Reading && std::llround(m_next) + kStepsPerSlot <= bank.steps()) {
        const std::int64_t first = std::llround(m_next);
        Soft& soft = m_slots.emplace_back();
        for (std::int64_t step = first; float& bit : soft) {
            // The limit keeps a crash of static in one copy from outvoting the other.
            bit = std::clamp(m_gain * bank.lead(step, m_pair) - m_offset, -1.2F, 1.2F);
            step += ToneBank::kStepsPerBit;
        }
        m_next += kStepsPerSlot + 2 * bank.lateness(first, kSymbolBits, m_pair);
        if (m_slots.size() > kRepeatSlots && m_slots.size() % 2 == 0) {
            takeSymbol();
        }
    }
}

DscReader::Choice DscReader::choose(std::initializer_list<std::size_t> slots) const
{
    Choice choice{.score = -100, .copies = {kLostSymbol, kLostSymbol}};
    Soft sum{};
    for (std::size_t copy = 0; const std::size_t slot : slots) {
        unsigned word = 0;
        for (std::size_t bit = 0; bit < sum.size(); ++bit) {
            sum.at(bit) += m_slots[slot].at(bit) * 2 / static_cast<float>(slots.size());
            word |= (m_slots[slot].at(bit) > 0 ? 1U : 0U) << bit;
        }
        const auto symbol = static_cast<int>(word & 127);
        choice.copies.at(copy++ % 2) = bitsOf(symbol) == word ? symbol : kLostSymbol;
        if (bitsOf(symbol) == word &&
            std::ranges::all_of(m_slots[slot], [](float bit) { return std::abs(bit) > 0.5F; })) {
            choice.plain = symbol;
        }
    }
    float second = -100;
    for (int symbol = 0; symbol < 128; ++symbol) {
        float score = 0;
        for (unsigned word = bitsOf(symbol); const float bit : sum) {
            score += (word & 1) != 0 ? bit : -bit;
            word >>= 1;
        }
        if (score > choice.score) {
            second = std::exchange(choice.score, score);
            choice.second = std::exchange(choice.best, symbol);
        } else if (score > second) {
            second = score;
            choice.second = symbol;
        }
    }
    choice.margin = choice.score - second;
    return choice;
}

void DscReader::takeSymbol()
{
    const std::size_t repeat = m_slots.size() - 1;
    const std::size_t first = repeat - kRepeatSlots;
    m_choices.push_back(choose({first, repeat}));
    if (m_choices.size() == 2) {
        m_choices[0] = m_choices[1] = choose({0, kRepeatSlots, first, repeat});
        if (!isFormat(m_choices[0].best) || m_choices[0].score < kLeastScore) {
            m_state = State::Nothing;
        }
    } else if (m_choices.size() > kShortestCall) {
        // The end is sent four times, around the error check.
        const Choice end = choose({first - 2, repeat - 2, first + 2, first + 4});
        if (isEnd(end.best) && end.score > kLeastScore &&
            isEnd(choose({first - 2, repeat - 2, first + 4}).best)) {
            m_choices[m_choices.size() - 2] = end;
            conclude(true);
        } else if (m_choices.size() >= kMaxSymbols) {
            conclude(false);
        }
    }
}

void DscReader::conclude(bool hasEnd)
{
    const auto isWeak = [](const Choice& it) { return it.margin < kSureMargin; };
    m_symbols.resize(m_choices.size());
    std::ranges::transform(m_choices, m_symbols.begin(), &Choice::best);
    const auto weak = std::ranges::count_if(m_choices, isWeak);
    // The check lets one wrong call in some dozens pass, so it may settle only a few doubts.
    int failure = hasEnd && weak <= 3 ? checkOf(m_symbols) : -1;
    std::vector<std::size_t> cures;
    for (std::size_t at = 2; at < m_choices.size() && failure > 0 && weak <= 2; ++at) {
        const Choice& it = m_choices[at];
        const int other = it.best ^ failure;
        if (isWeak(it) ? other == it.second || std::ranges::count(it.copies, other) > 0
                       : weak == 0 && std::ranges::count(it.copies, other) > 0) {
            cures.push_back(at);
        }
    }
    if (cures.size() == 1) {
        m_symbols[cures[0]] ^= std::exchange(failure, 0);
    }
    m_state = failure == 0 ? State::Sound : State::Damaged;
    for (std::size_t at = 2; at < m_choices.size() && failure != 0; ++at) {
        const Choice& it = m_choices[at];
        if (it.margin < kSureMargin / 2 || (it.score < kLeastScore && it.plain != it.best) ||
            (hasEnd && at + 1 == m_choices.size())) {
            m_symbols[at] = kLostSymbol;
        }
    }
}

double DscReader::fit() const
{
    // The phasing is like itself two slots earlier, and only the format tells such a guess apart.
    double sum = m_choices.empty() ? 0 : 4 * m_choices.front().score;
    for (std::size_t at = 0; at < std::min(m_choices.size(), kShortestCall); ++at) {
        sum += m_choices[at].margin;
    }
    return sum;
}

} // namespace watchdeck::receiver
