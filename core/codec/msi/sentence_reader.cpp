#include "core/codec/msi/sentence_reader.h"

#include "core/base/text.h"
#include "core/codec/msi/text_reader.h"
#include "core/codec/msi/words.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::msi {

namespace {

using Fields = std::vector<std::string_view>;

/// All from that field on, since a receiver may leave commas unescaped.
std::string textFrom(std::string_view body, const Fields& fields, std::size_t first)
{
    std::string_view text =
        fields[first].data() == nullptr ? "" : std::string_view(fields[first].begin(), body.end());
    std::string bytes;
    while (!text.empty()) {
        const auto escaped =
            text.size() >= 3 && text[0] == '^' ? fromHex(text.substr(1, 2)) : std::nullopt;
        const bool isEscape = escaped && escaped->size() == 1;
        bytes += isEscape ? escaped->front() : text.front();
        text.remove_prefix(isEscape ? 3 : 1);
    }
    return plainText(bytes);
}

int wholeOf(std::string_view field)
{
    return isDigits(field) && field.size() <= 6 ? static_cast<int>(*parseInteger(field)) : -1;
}

std::optional<Time> timeOf(std::string_view year, std::string_view month, std::string_view day,
                           int hhmmss)
{
    return hhmmss < 0 || wholeOf(year) < 1900
               ? std::nullopt
               : makeTime(wholeOf(year), wholeOf(month), wholeOf(day), hhmmss / 10'000,
                          hhmmss / 100 % 100, hhmmss % 100);
}

std::string idOf(std::string_view field)
{
    std::string id = toUpper(textFrom(field, {field}, 0));
    std::ranges::replace_if(id, [](char c) { return c < '0' || c > 'Z'; }, '*');
    return id.substr(0, 4);
}

Message navtexHeading(const Fields& fields)
{
    constexpr std::array khz{490.0, 518.0, 4209.5};
    const int band = wholeOf(fields[5]);
    return {.id = idOf(fields[4]),
            .khz = band >= 1 && band <= 3
                       ? std::optional(khz.at(static_cast<std::size_t>(band - 1)))
                       : std::nullopt,
            .receivedAt = timeOf(fields[9], fields[8], fields[7], wholeOf(fields[6].substr(0, 6))),
            .bad = wholeOf(fields[11]) >= 0 ? std::optional(wholeOf(fields[11])) : std::nullopt};
}

/// Degrees and minutes, and the side.
std::optional<double> angleOf(std::string_view value, std::string_view side)
{
    const auto number = parseNumber(value);
    if (!number) {
        return std::nullopt;
    }
    const double degrees = std::trunc(*number / 100) + std::fmod(*number, 100) / 60;
    return side == "S" || side == "W" ? -degrees : degrees;
}

Message egcHeading(std::string_view kind, const Fields& fields)
{
    Message message{
        .medium = Medium::Egc,
        .id = fields[3].empty() ? "" : printable(fields[4], 8) + '-' + printable(fields[3], 8),
        .receivedAt = timeOf(fields[9], fields[10], fields[11],
                             wholeOf(fields[12]) * 10'000 + wholeOf(fields[13]) * 100),
        .isCut = fields[1] == "V",
        .service = printable(fields[7], 2)};
    if (const int priority = wholeOf(fields[6]); priority >= 0 && priority <= 3) {
        message.priority = static_cast<Priority>(priority);
    }
    const auto lat = angleOf(fields[14], fields[15]);
    const auto lon = angleOf(fields[16], fields[17]);
    const double extent = parseNumber(fields[18]).value_or(0);
    if (kind == "SM1" || kind == "SM2") {
        message.navarea =
            wholeOf(fields[14]) > 0 ? std::optional(wholeOf(fields[14])) : std::nullopt;
        message.coastal = printable(fields[15], 1) + printable(fields[16], 1);
    } else if (lat && lon) {
        const Shape shape =
            kind == "SM3" ? Shape{Position{*lat, *lon}, extent * kMetresPerNm}
                          : rectangle({*lat, *lon}, extent, parseNumber(fields[19]).value_or(0));
        message.address = validate(shape) ? std::optional(shape) : std::nullopt;
    }
    return message;
}

} // namespace

bool SentenceReader::takes(std::string_view kind)
{
    return isOneOf(kind, {"NRX", "SM1", "SM2", "SM3", "SM4", "SMB"});
}

Result<void> SentenceReader::add(std::string_view body, std::vector<Message>& out)
{
    Fields fields = split(body, ',');
    fields.resize(std::max<std::size_t>(fields.size(), 20));
    const std::string_view kind = fields[0].substr(std::min<std::size_t>(2, fields[0].size()));
    const auto firstOnly = [](std::string_view number, Message heading) {
        return wholeOf(number) == 1 ? std::optional(std::move(heading)) : std::nullopt;
    };
    if (kind == "SMB") {
        return addPart(
            Medium::Egc,
            {"SM " + printable(fields[4], 10), fields[1], fields[2], textFrom(body, fields, 5)},
            out);
    }
    if (kind != "NRX") {
        const std::string key = "SM " + printable(fields[2], 10);
        if (obtain(Medium::Egc, key, out).hasHeading) {
            close(key, out);
        }
        Open& open = obtain(Medium::Egc, key, out);
        open.message = egcHeading(kind, fields);
        open.hasHeading = true;
        if (open.total > 0 && std::ssize(open.parts) == open.total) {
            close(key, out);
        }
        return {};
    }
    if (isDigits(fields[1])) {
        return addPart(Medium::Navtex,
                       {"NRX " + printable(fields[3], 10), fields[1], fields[2],
                        textFrom(body, fields, 13), firstOnly(fields[2], navtexHeading(fields))},
                       out);
    }
    // Furuno's older layout, with a line of text in each.
    const Message heading{.id = idOf(fields[1]),
                          .khz = parseNumber(fields[4]),
                          .receivedAt =
                              timeOf(fields[7], fields[6], fields[5], wholeOf(fields[8]))};
    return addPart(Medium::Navtex,
                   {heading.id, fields[3], fields[2],
                    (wholeOf(fields[2]) == 1 ? "" : "\r\n") + textFrom(body, fields, 10),
                    firstOnly(fields[2], heading)},
                   out);
}

Result<void> SentenceReader::addPart(Medium medium, Part part, std::vector<Message>& out)
{
    const int total = wholeOf(part.total);
    const int number = total == 1 && part.number.empty() ? 1 : wholeOf(part.number);
    if (number < 1 || number > total || total > 999) {
        return fail(R"(a safety message has an impossible part number: "{}" of "{}")",
                    printable(part.number, 10), printable(part.total, 10));
    }
    if (const Open& old = obtain(medium, part.key, out); !old.parts.empty()) {
        const auto same = old.parts.find(number);
        if (old.total != total ||
            (same != old.parts.end() && (same->second != part.text || part.heading))) {
            close(part.key, out);
        }
    }
    Open& open = obtain(medium, part.key, out);
    open.total = total;
    if (part.heading) {
        open.message = std::move(*part.heading);
        open.hasHeading = true;
    }
    open.bytes += part.text.size();
    open.parts[number] = std::move(part.text);
    if ((std::ssize(open.parts) == total && open.hasHeading) || open.bytes > Message::kMaxBytes) {
        close(part.key, out);
    }
    return {};
}

SentenceReader::Open& SentenceReader::obtain(Medium medium, const std::string& key,
                                             std::vector<Message>& out)
{
    if (const auto found = std::ranges::find(m_open, key, &Open::key); found != m_open.end()) {
        return *found;
    }
    if (m_open.size() >= kMaxOpen) {
        close(std::string(m_open.front().key), out);
    }
    return m_open.emplace_back(Open{key, {.medium = medium}});
}

void SentenceReader::close(const std::string& key, std::vector<Message>& out)
{
    const auto found = std::ranges::find(m_open, key, &Open::key);
    Open open = std::move(*found);
    m_open.erase(found);
    for (std::int64_t last = 0; const auto& [number, text] : open.parts) {
        open.message.text += (number == last + 1 ? "" : "***") + text;
        last = number;
    }
    open.message.isCut = open.message.isCut || !open.hasHeading || open.parts.empty() ||
                         std::ssize(open.parts) < open.total;
    out.push_back(std::move(open.message));
}

void SentenceReader::finish(std::vector<Message>& out)
{
    while (!m_open.empty()) {
        close(std::string(m_open.front().key), out);
    }
}

} // namespace watchdeck::msi
