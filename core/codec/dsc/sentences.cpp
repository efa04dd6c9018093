#include "core/codec/dsc/sentences.h"

#include "core/base/text.h"
#include "core/codec/nmea/encoder.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace watchdeck::dsc {

namespace {

std::vector<std::string_view> trimmedFields(std::string_view body, std::size_t least)
{
    std::vector<std::string_view> fields = split(body, ',');
    std::ranges::transform(fields, fields.begin(), trim);
    fields.resize(std::max(fields.size(), least));
    return fields;
}

std::optional<Code> codeIn(std::string_view field)
{
    const auto code = Code::parse(field);
    return code ? std::optional(*code) : std::nullopt;
}

/// Ten-thousandths of a minute, which add to the magnitudes.
void refine(std::string_view digits, Call& call)
{
    if (digits.size() != 8 || !isDigits(digits) || !call.position || call.isPrecise) {
        return;
    }
    const auto add = [](double degrees, std::string_view part) {
        return degrees + std::copysign(*parseNumber(part) / 600'000, degrees);
    };
    const Position finer{add(call.position->lat, digits.substr(0, 4)),
                         add(call.position->lon, digits.substr(4))};
    if (finer.isValid()) {
        call.position = finer;
        call.isPrecise = true;
    }
}

/// ITU-R M.821 has two digits for each character. Some radios give the name as text.
std::string nameIn(std::string_view data)
{
    constexpr std::string_view alphabet = "0123456789?ABCDEFGHIJKLMNOPQRSTUVWXYZ.,-/ ";
    if (!isDigits(data)) {
        return printable(data, 20);
    }
    std::string name;
    for (std::size_t at = 0; at + 1 < data.size() && name.size() < 20; at += 2) {
        const auto index = static_cast<std::size_t>(*parseInteger(data.substr(at, 2)));
        name += index < alphabet.size() ? alphabet[index] : '?';
    }
    return std::string(trim(name));
}

} // namespace

Result<Call> readSentence(std::string_view body)
{
    const auto fields = trimmedFields(body, 12);
    const auto format = codeIn(fields[1]);
    const auto category = codeIn(fields[3]);
    Call call{.format = format.value_or(kToAllShips),
              .category = category ? categoryOf(*category) : std::nullopt,
              .casualty = readIdentity(fields[8]),
              .telecommand = codeIn(fields[4]),
              .mode = codeIn(fields[5])};
    if (!format && call.category != Category::Distress) {
        return fail("{} has no format, but \"{}\"", printable(fields[0]), printable(fields[1], 10));
    }
    if (call.format == kToArea) {
        call.area = isDigits(fields[2]) ? fields[2].substr(0, 10) : "";
    } else {
        call.from = readIdentity(fields[2]);
    }
    const std::string end = toUpper(fields[10]);
    call.end = end == "R" || end == "B" || end == "S" ? end : "";
    call.announcesMore = toUpper(fields[11]) == "E";
    classify(call);
    if (call.format == kDistressAlert) {
        call.nature = std::exchange(call.telecommand, {});
    } else if (call.isAboutDistress()) {
        call.nature = codeIn(fields[9]);
    } else {
        call.casualty.reset();
    }
    if (call.kind != Kind::Call) {
        readPosition(fields[6], call);
        readTime(fields[7], call);
    } else if (isDigits(fields[6]) && fields[6].size() != 10) {
        call.frequency = fields[6].substr(0, fields[6].starts_with('4') ? 8 : 6);
    }
    return call;
}

bool expand(std::string_view body, Call& call)
{
    const auto fields = trimmedFields(body, 7);
    const auto about = readIdentity(fields[4]);
    if (!about || (about != call.from && about != call.casualty)) {
        return false;
    }
    for (std::size_t at = 5; at + 1 < fields.size(); at += 2) {
        const std::string_view data = fields[at + 1];
        const auto number = isDigits(data) && data.size() <= 4 ? parseNumber(data) : std::nullopt;
        const int code = codeIn(fields[at]).value_or(kNothing).value;
        if (code == 0) {
            refine(data, call);
        } else if (code == 2 && number) {
            call.speedKn = *number / 10;
        } else if (code == 3 && number && *number < 3600) {
            call.courseDeg = *number / 10;
        } else if (code == 4) {
            call.name = nameIn(data);
        } else if (code == 6 && number) {
            call.persons = static_cast<int>(*number);
        }
    }
    return true;
}

std::string writeSentence(const Call& call)
{
    const auto text = [](std::optional<Code> code) { return code ? code->toString() : ""; };
    const bool isPlaced = call.isAboutDistress() || call.position;
    return nmea::sentence(fmt::format(
        "$ECDSC,{},{},{},{},{},{},{},{},{},{},", call.format.toString(),
        identityDigits(call.to ? call.to : call.from),
        codeOf(call.category.value_or(Category::Routine)).toString(),
        text(call.kind == Kind::Alert ? call.nature : call.telecommand), text(call.mode),
        isPlaced ? positionDigits(call) : call.frequency, isPlaced ? timeDigits(call) : "",
        call.kind == Kind::Alert ? "" : identityDigits(call.casualty),
        call.kind == Kind::Alert ? "" : text(call.nature), call.end));
}

} // namespace watchdeck::dsc
