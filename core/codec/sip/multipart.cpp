#include "core/codec/sip/multipart.h"

#include "core/base/text.h"
#include "core/codec/sip/header.h"

#include <algorithm>

namespace watchdeck::sip {
namespace {

constexpr auto kNowhere = std::string_view::npos;
constexpr int kMaxDepth = 3;

/// Takes a line, with its end, from the front.
std::string_view takeLine(std::string_view& text)
{
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    text.remove_prefix(line.size());
    return line;
}

/// Where a line begins that holds only the delimiter, or the closing one.
std::size_t findDelimiter(std::string_view text, std::string_view delimiter)
{
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = takeLine(rest);
        if (line.starts_with(delimiter)) {
            const std::string_view after = trim(line.substr(delimiter.size()));
            if (after.empty() || after == "--") {
                return text.size() - rest.size() - line.size();
            }
        }
    }
    return kNowhere;
}

std::string delimiterOf(const Part& body)
{
    std::string named = "--" + std::string(parameterOf(body.type, "boundary").value_or(""));
    if (named.size() > 2 && findDelimiter(body.bytes, named) != kNowhere) {
        return named;
    }
    for (std::string_view rest = body.bytes; !rest.empty();) {
        if (const std::string_view line = takeLine(rest); line.starts_with("--")) {
            return std::string(trim(line));
        }
    }
    return {};
}

Part readPart(std::string_view text)
{
    Part part;
    std::string ignored;
    std::string* value = &ignored;
    while (!text.empty()) {
        const std::string_view line = takeLine(text);
        if (trim(line).empty()) {
            break;
        }
        if (line.front() == ' ' || line.front() == '\t') {
            *value += trim(line);
            continue;
        }
        const auto colon = line.find(':');
        const std::string name = toLower(trim(line.substr(0, colon)));
        value = &ignored;
        if (name == "content-type") {
            value = &part.type;
        } else if (name == "content-id") {
            value = &part.id;
        } else if (name == "content-disposition") {
            value = &part.disposition;
        }
        *value = colon == kNowhere ? "" : trim(line.substr(colon + 1));
    }
    part.id = std::string(uriOf(part.id));
    part.bytes = text;
    return part;
}

void addParts(std::vector<Part>& parts, const Part& body, int depth)
{
    const std::string type = bareValue(body.type);
    if (!type.starts_with("multipart/") && !(type.empty() && body.bytes.starts_with("--"))) {
        parts.push_back(body);
        return;
    }
    const std::string delimiter = delimiterOf(body);
    if (delimiter.empty() || depth == kMaxDepth) {
        return;
    }
    std::string_view rest = body.bytes;
    rest.remove_prefix(std::min(findDelimiter(rest, delimiter), rest.size()));
    while (!rest.empty() && parts.size() < kMaxParts) {
        const std::string_view opening = takeLine(rest);
        if (trim(opening) != delimiter || rest.empty()) {
            return;
        }
        std::string_view text = rest.substr(0, findDelimiter(rest, delimiter));
        rest.remove_prefix(text.size());
        // The line end before a delimiter is the delimiter's. Where lines end in LF alone, a CR
        // before it is the part's last byte.
        if (!rest.empty() && !text.empty()) {
            text.remove_suffix(opening.ends_with("\r\n") && text.ends_with("\r\n") ? 2 : 1);
        }
        addParts(parts, readPart(text), depth + 1);
    }
}

} // namespace

std::vector<Part> splitBody(const Part& body)
{
    std::vector<Part> parts;
    if (!body.bytes.empty()) {
        addParts(parts, body, 0);
    }
    return parts;
}

Part joinParts(const std::vector<Part>& parts)
{
    std::string boundary = "watchdeck";
    const auto holdsIt = [&](const Part& part) { return part.bytes.find(boundary) != kNowhere; };
    for (int count = 1; std::ranges::any_of(parts, holdsIt); ++count) {
        boundary = fmt::format("watchdeck-{}", count);
    }
    Part body{"multipart/mixed;boundary=" + boundary};
    for (const Part& part : parts) {
        body.bytes += fmt::format("--{}\r\nContent-Type: {}\r\n", boundary, part.type);
        if (!part.id.empty()) {
            body.bytes += fmt::format("Content-ID: <{}>\r\n", part.id);
        }
        if (!part.disposition.empty()) {
            body.bytes += fmt::format("Content-Disposition: {}\r\n", part.disposition);
        }
        body.bytes += "\r\n" + part.bytes + "\r\n";
    }
    body.bytes += "--" + boundary + "--\r\n";
    return body;
}

} // namespace watchdeck::sip
