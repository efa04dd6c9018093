#include "core/codec/msi/words.h"

#include "core/codec/msi/message.h"

namespace watchdeck::msi {

Words wordsOf(std::string_view text)
{
    const auto isDigitAt = [&](std::size_t at) {
        return at < text.size() && text[at] >= '0' && text[at] <= '9';
    };
    Words words;
    for (std::size_t start = 0, at = 0; at <= text.size(); ++at) {
        const char c = at < text.size() ? text[at] : ' ';
        const bool isPoint = (c == '.' || c == ',') && isDigitAt(at - 1) && isDigitAt(at + 1);
        const bool isStroke = c == '/' && isDigitAt(at - 1) && isDigitAt(at + 1);
        if ((c < 'A' || c > 'Z') && !isDigitAt(at) && !isErrorMark(c) && !isPoint && !isStroke) {
            if (at > start) {
                words.push_back(text.substr(start, at - start));
            }
            start = at + 1;
        }
    }
    return words;
}

} // namespace watchdeck::msi
