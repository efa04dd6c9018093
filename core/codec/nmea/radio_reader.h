#pragma once

#include "core/codec/dsc/call.h"
#include "core/codec/msi/sentence_reader.h"
#include "core/codec/nmea/report.h"

namespace watchdeck::nmea {

/// One receiver's DSC, DSE, NRX and SafetyNET sentences.
class RadioReader {
public:
    struct Read {
        std::optional<dsc::Call> call;
        bool isExpansion = false; ///< It is the last call again, with what a DSE has added.
        std::vector<msi::Message> messages;
    };

    [[nodiscard]] static bool takes(std::string_view kind);

    [[nodiscard]] Result<Read> add(const RadioSentence& sentence);
    /// Forgets the last call, and gives the messages that still lack a part.
    [[nodiscard]] std::vector<msi::Message> finish();

private:
    std::optional<dsc::Call> m_last;
    msi::SentenceReader m_messages;
};

/// The body of a DSC sentence in a text that has no sound sentence. Empty if there is none.
[[nodiscard]] std::string_view findDamagedDsc(std::string_view text);

} // namespace watchdeck::nmea
