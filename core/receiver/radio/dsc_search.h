#pragma once

#include "core/receiver/radio/dsc_reader.h"

#include <list>

namespace watchdeck::receiver {

struct HeardCall {
    dsc::Symbols symbols;
    bool isVhf = false;
    double startS = 0; ///< Of its first format symbol.
    double centreHz = 0;
};

/// Looks for the phasing of DSC calls in a bank, in every pair of tones and either way up.
class DscSearch {
public:
    explicit DscSearch(const ToneBank& bank);

    /// After each step of the bank. Appends the calls that have ended.
    void step(const ToneBank& bank, std::vector<HeardCall>& out);

private:
    static constexpr std::size_t kMaxReaders = 400;

    void settle(const ToneBank& bank, std::vector<HeardCall>& out);

    std::vector<std::uint64_t> m_bits; ///< The latest, for each pair and each step of a bit.
    std::list<DscReader> m_readers;
};

} // namespace watchdeck::receiver
