#include "core/receiver/radio/dsc_search.h"

#include <algorithm>
#include <bit>

namespace watchdeck::receiver {

namespace {

using State = DscReader::State;

/// The last half of the phasing, since a squelch may open late.
constexpr int kBits = 6 * dsc::kSymbolBits;
/// Noise comes this near about once in 10^7 tries, and must then pass for a format too.
constexpr int kMostErrors = 10;
/// Guesses this close in time and tone are of one call.
constexpr std::int64_t kSameSteps = std::int64_t{100} * ToneBank::kStepsPerBit;
constexpr double kSameHz = 400;
/// A strong call shows in tones far from its own, but at the same moment or two slots before.
constexpr std::int64_t kGhostSteps = std::int64_t{22} * ToneBank::kStepsPerBit;

std::uint64_t phasingBits()
{
    std::uint64_t bits = 0;
    for (int bit = 0; bit < dsc::kPhasingSlots * dsc::kSymbolBits; ++bit) {
        bits =
            bits << 1 |
            (dsc::bitsOf(dsc::phasingSymbol(bit / dsc::kSymbolBits)) >> bit % dsc::kSymbolBits & 1);
    }
    return bits;
}

/// So little was read that it may be noise.
bool isHopeless(const DscReader& reader)
{
    return reader.state() == State::Damaged &&
           std::count(reader.symbols().begin() + 2, reader.symbols().begin() + 12,
                      dsc::kLostSymbol) > 5;
}

} // namespace

DscSearch::DscSearch(const ToneBank& bank)
    : m_bits(bank.pairs().size() * ToneBank::kStepsPerBit)
{
}

void DscSearch::step(const ToneBank& bank, std::vector<HeardCall>& out)
{
    static const std::uint64_t kPhasing = phasingBits();
    const std::int64_t now = bank.steps() - 1;
    auto index = static_cast<std::size_t>(now % ToneBank::kStepsPerBit) * bank.pairs().size();
    for (const TonePair pair : bank.pairs()) {
        std::uint64_t& bits = m_bits[index++];
        bits = bits << 1 | (bank.lead(now, pair) > 0 ? 1 : 0);
        const int errors = std::popcount((bits ^ kPhasing) << (64 - kBits));
        if (std::min(errors, kBits - errors) <= kMostErrors && m_readers.size() < kMaxReaders) {
            m_readers.emplace_back(
                bank, errors <= kMostErrors ? pair : TonePair{pair.zero, pair.one}, now);
        }
    }
    if (!m_readers.empty() &&
        now % (dsc::kSymbolBits * std::int64_t{ToneBank::kStepsPerBit}) == 0) {
        settle(bank, out);
    }
}

void DscSearch::settle(const ToneBank& bank, std::vector<HeardCall>& out)
{
    for (DscReader& reader : m_readers) {
        reader.advance(bank);
    }
    m_readers.remove_if(
        [](const DscReader& it) { return it.state() == State::Nothing || isHopeless(it); });
    const auto rank = [](const DscReader& it) { return std::pair(it.state(), it.fit()); };
    const auto best = std::ranges::max_element(m_readers, {}, rank);
    if (best == m_readers.end() || best->state() == State::Reading) {
        return;
    }
    const auto isSame = [&, at = best->phasedAt(),
                         hz = bank.hzOf(best->pair())](const DscReader& it) {
        const bool isNear = std::abs(bank.hzOf(it.pair()) - hz) < kSameHz;
        return std::abs(it.phasedAt() - at) < (isNear ? kSameSteps : kGhostSteps);
    };
    if (best->state() == State::Damaged && std::ranges::any_of(m_readers, [&](const DscReader& it) {
            return it.state() == State::Reading && isSame(it);
        })) {
        return;
    }
    out.push_back({best->symbols(), bank.pairs().size() == 1, bank.secondsAt(best->phasedAt()),
                   bank.hzOf(best->pair())});
    m_readers.remove_if(isSame);
}

} // namespace watchdeck::receiver
