#include "core/codec/nmea/radio_reader.h"

#include "core/codec/dsc/sentences.h"
#include "core/codec/nmea/sentence.h"

namespace watchdeck::nmea {

bool RadioReader::takes(std::string_view kind)
{
    return kind == "DSC" || kind == "DSE" || msi::SentenceReader::takes(kind);
}

Result<RadioReader::Read> RadioReader::add(const RadioSentence& sentence)
{
    const std::string_view kind = Fields(sentence.body).kind();
    Read read;
    if (sentence.isDamaged || kind == "DSC") {
        m_last.reset();
        return dsc::readSentence(sentence.body).map([&](dsc::Call call) {
            call.isDamaged = sentence.isDamaged;
            read.call = m_last = std::move(call);
            return read;
        });
    }
    if (kind != "DSE") {
        return m_messages.add(sentence.body, read.messages).map([&] { return read; });
    }
    if (m_last && dsc::expand(sentence.body, *m_last)) {
        read.call = m_last;
        read.isExpansion = true;
    }
    return read;
}

std::vector<msi::Message> RadioReader::finish()
{
    m_last.reset();
    std::vector<msi::Message> messages;
    m_messages.finish(messages);
    return messages;
}

std::string_view findDamagedDsc(std::string_view text)
{
    const auto at = text.find("DSC,");
    if (at == std::string_view::npos || at < 3 || text[at - 3] != '$') {
        return {};
    }
    text = text.substr(at - 2, 200);
    return text.substr(0, text.find_first_of("*$!"));
}

} // namespace watchdeck::nmea
