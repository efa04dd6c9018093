#pragma once

#include "app/cli/decode_format.h"
#include "core/codec/dsc/call.h"
#include "core/codec/msi/text_reader.h"
#include "core/receiver/radio/radio_receiver.h"

namespace watchdeck {

void writeDsc(const dsc::Call& call, RecordWriter& field);
void addSafetyMessage(const msi::Message& message, std::size_t line, Records& records);

[[nodiscard]] std::unique_ptr<LineDecoder> makeNavtexDecoder();
[[nodiscard]] std::unique_ptr<LineDecoder> makeEgcDecoder();
[[nodiscard]] bool looksLikeDscSymbols(std::string_view line);
[[nodiscard]] std::unique_ptr<LineDecoder> makeDscDecoder();

/// Turns what is heard in a recording into records, numbered from 1.
class RadioRecords {
public:
    void add(const receiver::RadioReceiver::Heard& heard, Records& records);
    void finish(Records& records);
    [[nodiscard]] std::size_t count() const { return m_count; }

private:
    msi::TextReader m_reader{msi::Medium::Navtex};
    std::string m_line;
    std::size_t m_count = 0;
};

} // namespace watchdeck
