#pragma once

#include "core/anonymous/stand_ins.h"
#include "core/codec/nmea/assembler.h"

namespace watchdeck::anonymous {

/// The lines that stand for one. There may be none for now, when it is part of a longer message.
using Lines = std::vector<std::string>;

/// Rewrites NMEA 0183. Of all that surrounds a sentence, only its time is kept. A name may lie
/// across the parts of a message, so what they carry is held back until the last has come.
class Sentences {
public:
    static constexpr std::size_t kMaxOpenTexts = 64;

    explicit Sentences(StandIns& standIns)
        : m_standIns(standIns)
    {
    }

    /// Empty if it holds nothing that can be rewritten. `feed` tells senders apart.
    [[nodiscard]] std::optional<Lines> rewrite(std::string_view line, const std::string& feed,
                                               Time now);
    /// Gives up the messages that still lack a part, and says how many have been given up.
    [[nodiscard]] std::size_t finish();

private:
    using Fields = std::vector<std::string>;

    [[nodiscard]] std::optional<Lines> ais(const Fields& fields, const std::string& feed, Time now,
                                           nmea::Annotations& annotations);
    [[nodiscard]] std::optional<std::string> other(Fields fields, const std::string& feed);
    void rewriteCall(Fields& fields);
    void rewriteExpansion(Fields& fields);
    void rewriteMob(Fields& fields);
    void rewriteSafetyText(Fields& fields, const std::string& feed);
    [[nodiscard]] std::string identity(std::string_view digits);

    StandIns& m_standIns;
    nmea::Assembler m_assembler;
    std::map<std::string, std::map<std::int64_t, std::string>> m_texts;
    std::string m_lineAbove;
    std::size_t m_abandoned = 0;
};

} // namespace watchdeck::anonymous
