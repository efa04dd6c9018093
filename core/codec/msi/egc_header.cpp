#include "core/codec/msi/egc_header.h"

#include "core/base/text.h"
#include "core/codec/msi/words.h"
#include <algorithm>

namespace watchdeck::msi {

namespace {

/// `56N034W035`, a circle, or `60N010W30025`, a rectangle.
std::optional<Shape> addressOf(std::string_view code)
{
    if (code.size() != 10 && code.size() != 12) {
        return std::nullopt;
    }
    const auto lat = parseNumber(code.substr(0, 2));
    const auto lon = parseNumber(code.substr(3, 3));
    const auto last = parseNumber(code.substr(code.size() - 3));
    if (!lat || !lon || !last) {
        return std::nullopt;
    }
    const Position place{code[2] == 'S' ? -*lat : *lat, code[6] == 'W' ? -*lon : *lon};
    const Shape shape = code.size() == 10
                            ? Shape{place, *last * kMetresPerNm}
                            : rectangle(place, parseNumber(code.substr(7, 2)).value_or(0), *last);
    return validate(shape) ? std::optional(shape) : std::nullopt;
}

/// `[C0:]C1:C2:C3:C4:C5`.
bool readCodes(std::string_view line, Message& message)
{
    auto codes = split(trim(line.substr(line.starts_with("CODE:") ? 5 : 0)), ':');
    if (codes.size() == 6) {
        codes.erase(codes.begin());
    }
    if (codes.size() != 5 || !isOneOf(codes[0], {"0", "1", "2", "3"}) || codes[1].size() != 2 ||
        !isDigits(codes[1])) {
        return false;
    }
    message.priority = std::max(message.priority.value_or(Priority::Routine),
                                static_cast<Priority>(codes[0][0] - '0'));
    message.service = codes[1];
    message.address = addressOf(codes[2]);
    if (isOneOf(codes[1], {"13", "31"}) && isDigits(codes[2].substr(0, 2))) {
        message.navarea = static_cast<int>(*parseInteger(codes[2].substr(0, 2)));
        message.coastal = codes[2].size() == 4 ? codes[2].substr(2) : "";
    }
    return true;
}

void readHeading(const Words& words, Message& message)
{
    const auto has = [&](std::initializer_list<std::string_view> any) {
        return std::ranges::any_of(words,
                                   [&](std::string_view word) { return isOneOf(word, any); });
    };
    std::optional<Priority> priority;
    if (has({"DISTRESS"})) {
        priority = Priority::Distress;
    } else if (has({"URGENCY", "URGENT"})) {
        priority = Priority::Urgency;
    } else if (has({"SAFETY"})) {
        priority = Priority::Safety;
    } else if (has({"ROUTINE", "NORMAL"})) {
        priority = Priority::Routine;
    }
    message.priority = std::max(message.priority, priority);
    if (message.service.empty() && has({"SAR"})) {
        message.service = has({"CIRCULAR", "CIRCLE"}) ? "44" : "34";
    }
    for (std::size_t at = 1; at < words.size(); ++at) {
        const bool isOurs = isOneOf(words[at - 1], {"LES", "MSG", "SEQUENCE"}) ||
                            (at > 1 && isOneOf(words[at - 2], {"LES", "SEQUENCE", "MESSAGE"}) &&
                             isOneOf(words[at - 1], {"NO", "ID", "NUMBER"}));
        if (isOurs && isDigits(words[at]) && message.id.size() + words[at].size() < 24) {
            message.id.append(message.id.empty() ? "" : "-").append(words[at]);
        }
    }
}

} // namespace

bool startsPrintout(std::string_view line)
{
    const Words words = wordsOf(line);
    return words.size() >= 2 &&
           ((words[0] == "LES" && std::ranges::count(words, "MSG") > 0) ||
            (words[0] == "EGC" &&
             isOneOf(words[1], {"MESSAGE", "MSG", "DISTRESS", "URGENT", "SAFETY"})));
}

bool startsWithDate(std::string_view line)
{
    const Words words = wordsOf(line.substr(0, 16));
    return words.size() >= 3 && words[0].size() == 7 && words[0].ends_with('Z') &&
           isDigits(words[0].substr(0, 6)) && words[1].size() == 3 && isDigits(words[2]);
}

bool readEgcHeader(std::string_view line, bool isAboveText, Message& message)
{
    if ((isAboveText || line.starts_with("CODE:")) && readCodes(line, message)) {
        return true;
    }
    const Words words = wordsOf(line);
    const bool isLabelled = !words.empty() && line.find(':') != std::string_view::npos &&
                            isOneOf(words[0], {"PRIORITY", "LES", "MESSAGE", "MSG", "SEQUENCE",
                                               "SERVICE", "TYPE", "SIZE", "RECEIVE", "RECEIVED",
                                               "DATE", "TIME", "OCEAN", "ADDRESS", "FILE"});
    if (!isAboveText || (!isLabelled && !startsPrintout(line))) {
        return false;
    }
    readHeading(words, message);
    return true;
}

} // namespace watchdeck::msi
