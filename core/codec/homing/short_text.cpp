#include "core/codec/homing/short_text.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::homing {

Result<std::vector<TextPart>> cutText(std::string_view text, int number, bool isForBeacon)
{
    text = trim(text);
    if (text.empty()) {
        return fail("the text is empty");
    }
    if (text.size() > kMaxTextBytes) {
        return fail("the text has {} bytes, and a beacon carries {}: shorten it", text.size(),
                    kMaxTextBytes);
    }
    const auto last = static_cast<int>((text.size() - 1) / TextPart::kBytes);
    std::vector<TextPart> parts;
    for (int part = 0; part <= last; ++part) {
        parts.push_back(
            {isForBeacon, number, part, last,
             std::string(text.substr(parts.size() * TextPart::kBytes, TextPart::kBytes))});
    }
    return parts;
}

std::optional<std::string> TextJoiner::add(const TextPart& part)
{
    const bool isOfAnother = std::ranges::any_of(m_parts, [&](const auto& held) {
        return held && (held->number != part.number || held->lastPart != part.lastPart ||
                        (held->part == part.part && held->bytes != part.bytes));
    });
    if (isOfAnother) {
        m_parts = {};
    }
    m_parts.at(static_cast<std::size_t>(part.part)) = part;
    std::string text;
    for (int index = 0; index <= part.lastPart; ++index) {
        const auto& held = m_parts.at(static_cast<std::size_t>(index));
        if (!held) {
            return std::nullopt;
        }
        text += held->bytes;
    }
    m_parts = {};
    std::ranges::replace_if(text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return isUtf8(text) ? text : printable(text);
}

} // namespace watchdeck::homing
