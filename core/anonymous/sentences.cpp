#include "core/anonymous/sentences.h"

#include "core/anonymous/ais_payload.h"
#include "core/anonymous/free_text.h"
#include "core/base/text.h"
#include "core/codec/dsc/sentences.h"
#include "core/codec/msi/words.h"
#include "core/codec/nmea/encoder.h"
#include "core/codec/nmea/radio_reader.h"
#include "core/codec/nmea/sentence.h"

#include <span>

namespace watchdeck::anonymous {

namespace {

constexpr std::size_t kCharactersInPart = 60;
constexpr std::size_t kMaxTextParts = 999;

/// These have no field for a name or an identity.
bool isImpersonal(std::string_view kind)
{
    return msi::isOneOf(kind, {"RMC", "GGA", "GLL", "GNS", "VTG", "HDT", "HDG", "HDM", "THS",
                               "ROT", "ZDA", "GSA", "GSV", "GST", "GBS", "DTM", "DBT", "DPT",
                               "MTW", "MDA", "MWV", "MWD", "VWR", "VDR", "VHW", "VBW", "VLW",
                               "RSA", "RPM", "XTE", "SM1", "SM2", "SM3", "SM4"});
}

std::vector<std::string> fieldsOf(std::string_view body)
{
    const auto fields = split(body, ',');
    return {fields.begin(), fields.end()};
}

std::string joined(std::span<const std::string> fields)
{
    std::string body;
    for (const std::string& field : fields) {
        body.append(field).append(",");
    }
    return body.substr(0, body.size() - 1);
}

void padTo(std::vector<std::string>& fields, std::size_t count)
{
    fields.resize(std::max(fields.size(), count));
}

std::string unescaped(std::string_view text)
{
    std::string bytes;
    while (!text.empty()) {
        const auto byte = text.front() == '^' ? fromHex(text.substr(1, 2)) : std::nullopt;
        const bool isEscape = text.size() >= 3 && byte && byte->size() == 1;
        bytes += isEscape ? byte->front() : text.front();
        text.remove_prefix(isEscape ? 3 : 1);
    }
    return bytes;
}

std::string escaped(std::string_view bytes)
{
    std::string text;
    for (const char byte : bytes) {
        const bool isPlain = byte >= ' ' && byte < '~' &&
                             std::string_view("!$*,\\^").find(byte) == std::string_view::npos;
        text += isPlain ? std::string(1, byte) : '^' + toUpper(toHex({&byte, 1}));
    }
    return text;
}

std::string tagBlock(std::optional<Time> time)
{
    if (!time) {
        return {};
    }
    const std::string tags = fmt::format("c:{}", time->time_since_epoch().count());
    return fmt::format("\\{}*{:02X}\\", tags, nmea::checksum(tags));
}

} // namespace

std::optional<Lines> Sentences::rewrite(std::string_view line, const std::string& feed, Time now)
{
    std::optional<Lines> lines;
    const auto add = [&](std::string text) {
        (lines ? *lines : lines.emplace()).push_back(std::move(text));
    };
    // A distress call counts even with a wrong checksum, and so must stay one.
    const auto addDamagedCall = [&](std::string_view text) {
        if (const auto body = nmea::findDamagedDsc(text);
            !body.empty() && !trim(text).starts_with('#')) {
            Fields fields = fieldsOf(body);
            rewriteCall(fields);
            add('$' + joined(fields));
        }
    };
    std::optional<Time> time;
    while (const auto found = nmea::findSentence(line)) {
        nmea::Annotations annotations;
        std::ignore = nmea::readPrefix(found->before, annotations);
        addDamagedCall(found->before);
        line = nmea::readTrailer(found->after, annotations);
        time = annotations.time = annotations.time ? annotations.time : time;
        if (!nmea::Fields(found->body).isAis()) {
            if (const auto body = other(fieldsOf(found->body), feed)) {
                add(tagBlock(time) + nmea::sentence('$' + *body));
            }
        } else if (const auto parts = ais(fieldsOf(found->body), feed, now, annotations)) {
            lines = lines.value_or(Lines());
            for (const std::string& part : *parts) {
                add(tagBlock(annotations.time) + part);
            }
        }
    }
    addDamagedCall(line);
    m_abandoned += m_assembler.takeAbandoned().size();
    return lines;
}

std::size_t Sentences::finish()
{
    m_assembler.abandonAll();
    m_lineAbove.clear();
    return std::exchange(m_abandoned, 0) + m_assembler.takeAbandoned().size() +
           std::exchange(m_texts, {}).size();
}

std::optional<Lines> Sentences::ais(const Fields& fields, const std::string& feed, Time now,
                                    nmea::Annotations& annotations)
{
    const auto digit = [&](std::size_t index) {
        return fields[index].size() == 1 && isDigits(fields[index]) ? fields[index][0] - '0' : -1;
    };
    if (fields.size() < 6 || digit(2) < 1 || digit(2) > digit(1)) {
        return std::nullopt;
    }
    const int fillBits = fields.size() == 6 || fields[6].empty() ? 0 : digit(6);
    std::string_view characters = fields[5];
    if (fillBits < 0 || fillBits > 5) {
        return std::nullopt;
    }
    if (digit(1) > 1) {
        const auto whole =
            m_assembler.add({feed, fields[0], fields[3], fields[4], fields[5], digit(2), digit(1)},
                            now, annotations);
        if (!whole || !*whole) {
            return whole ? std::optional(Lines()) : std::nullopt;
        }
        characters = **whole;
    }
    const auto payload = rewriteAis(m_standIns, characters, fillBits);
    if (!payload) {
        return std::nullopt;
    }
    Lines parts;
    const std::size_t count = (payload->characters.size() - 1) / kCharactersInPart + 1;
    for (std::size_t part = 1; part <= count; ++part) {
        parts.push_back(nmea::sentence(fmt::format(
            "!{},{},{},{},{},{},{}", fields[0], count, part, count > 1 ? "0" : "",
            fields[4].substr(0, 1),
            payload->characters.substr((part - 1) * kCharactersInPart, kCharactersInPart),
            part == count ? payload->fillBits : 0)));
    }
    return parts;
}

std::optional<std::string> Sentences::other(Fields fields, const std::string& feed)
{
    const std::string kind(nmea::Fields(fields[0]).kind());
    if (kind == "DSC") {
        rewriteCall(fields);
    } else if (kind == "DSE") {
        rewriteExpansion(fields);
    } else if (kind == "MOB") {
        rewriteMob(fields);
    } else if (kind == "NRX" || kind == "SMB") {
        rewriteSafetyText(fields, feed);
    } else if (kind == "WPL" && fields.size() >= 6) {
        fields.resize(6);
        fields[5] = rewriteText(m_standIns, fields[5]);
    } else if (!isImpersonal(kind)) {
        return std::nullopt;
    }
    return joined(fields);
}

std::string Sentences::identity(std::string_view digits)
{
    const auto mmsi = dsc::readIdentity(trim(digits));
    return mmsi ? dsc::identityDigits(m_standIns.mmsi(*mmsi)) : "";
}

void Sentences::rewriteCall(Fields& fields)
{
    const auto call = dsc::readSentence(joined(fields));
    fields.resize(12);
    // In a damaged sentence any field may have slipped, so each keeps only what it has room for.
    for (const std::size_t index : {1U, 3U, 4U, 5U, 7U, 9U, 10U, 11U}) {
        fields[index] = trim(fields[index]).size() <= 4 ? fields[index] : "";
    }
    if (!call || call->format != dsc::kToArea) {
        fields[2] = identity(fields[2]);
    }
    fields[8] = identity(fields[8]);
    const bool isPlaceOrChannel = call && call->format != dsc::kAutomatic &&
                                  !m_standIns.knowsMmsi(fields[6].substr(0, 9)) &&
                                  (call->kind != dsc::Kind::Call || !call->frequency.empty());
    fields[6] = isPlaceOrChannel ? fields[6].substr(0, 12) : "";
}

void Sentences::rewriteExpansion(Fields& fields)
{
    padTo(fields, 7);
    dsc::Call call{.from = dsc::readIdentity(trim(fields[4]))};
    std::ignore = dsc::expand(joined(fields), call);
    fields[4] = identity(fields[4]);
    for (std::size_t at = 5; at < fields.size(); ++at) {
        const auto code = at % 2 == 0 ? dsc::Code::parse(trim(fields[at - 1])) : dsc::Code{};
        if (code == dsc::Code{4}) {
            fields[at] = toUpper(m_standIns.name(call.name, StandIns::Label::Vessel));
        } else if (fields[at].size() > 8) {
            fields[at].clear();
        }
    }
}

void Sentences::rewriteMob(Fields& fields)
{
    constexpr std::size_t vessel = 13;
    fields.resize(vessel + 2);
    fields[1] = m_standIns.code(fields[1]);
    const auto mmsi = Mmsi::parse(fields[vessel]);
    fields[vessel] = mmsi ? m_standIns.mmsi(*mmsi).toString() : "";
}

void Sentences::rewriteSafetyText(Fields& fields, const std::string& feed)
{
    const bool isNavtex = fields[0].ends_with("NRX");
    padTo(fields, 2);
    const bool isLineByLine = isNavtex && !isDigits(fields[1]); // Furuno's older layout.
    const std::size_t firstOfNavtex = isLineByLine ? 10 : 13;
    const std::size_t first = isNavtex ? firstOfNavtex : 5;
    padTo(fields, first + 1);
    std::string text = unescaped(joined(std::span(fields).subspan(first)));
    fields.resize(first + 1);
    if (isLineByLine) {
        fields[first] = escaped(rewriteText(m_standIns, text, {.before = m_lineAbove}));
        m_lineAbove = std::move(text);
        return;
    }

    if (m_texts.size() >= kMaxOpenTexts) {
        m_abandoned += std::exchange(m_texts, {}).size();
    }
    const std::string key = fmt::format("{} {} {}", feed, fields[0], fields[isNavtex ? 3 : 4]);
    const std::int64_t total = parseInteger(fields[1]).value_or(1);
    const std::int64_t number = parseInteger(fields[2]).value_or(total);
    auto& parts = m_texts[key];
    if (parts.contains(number) || parts.size() >= kMaxTextParts) {
        parts.clear();
        ++m_abandoned;
    }
    parts[number] = std::move(text);
    fields[first].clear();
    if (number == total || std::ssize(parts) == total) {
        std::string whole;
        for (const auto& [each, piece] : parts) {
            whole += piece;
        }
        fields[first] = escaped(rewriteText(m_standIns, whole));
        m_texts.erase(key);
    }
}

} // namespace watchdeck::anonymous
