#include "app/station/links/protocols.h"

#include "core/codec/nmea/sentence.h"
#include "core/codec/nmea/urgency.h"

#include "core/codec/msi/text_reader.h"
#include <algorithm>
#include <array>

namespace watchdeck {
namespace {

std::string_view findSentence(std::string_view text)
{
    const auto found = nmea::findSentence(text);
    return found ? std::string_view(found->before.end(), found->after.begin()) : std::string_view();
}

std::optional<Protocol::Part> findAisPart(std::string_view line)
{
    const auto found = nmea::findSentence(line);
    if (!found) {
        return std::nullopt;
    }
    const nmea::Fields fields(found->body);
    if (!fields.isAis() || fields[1] == "1") {
        return std::nullopt;
    }
    return Protocol::Part{fmt::format("{},{},{}", fields[1], fields[3], fields[4]),
                          fields[2] == "1", fields[2] == fields[1]};
}

/// A dropped sign of life would be a false alarm, so none of its frames is routine.
constexpr Protocol onBoard(std::string_view name, Protocol::Framing framing)
{
    return {name,
            [](std::string_view) { return Urgency::Normal; },
            [](std::string_view) { return std::string_view(); },
            [](std::string_view) { return std::optional<Protocol::Part>(); },
            framing,
            true};
}

/// A line of the MEOSAR solver lists every satellite, and is long.
constexpr Protocol ofDistress(std::string_view name, Protocol::Framing framing,
                              bool takesDocuments = false)
{
    return {.name = name,
            .urgency = [](std::string_view) { return Urgency::Distress; },
            .findMessage = [](std::string_view) { return std::string_view(); },
            .findPart = [](std::string_view) { return std::optional<Protocol::Part>(); },
            .framing = framing,
            .isSeldomHeard = true,
            .maxLineBytes = 65'536,
            .takesDocuments = takesDocuments};
}

/// A receiver may end `NNNN` with no line end.
constexpr Protocol ofNavtex()
{
    Protocol protocol = ofDistress("navtex", Protocol::Framing::Lines);
    protocol.findMessage = [](std::string_view text) {
        return msi::isLastLine(text) ? text : std::string_view();
    };
    return protocol;
}

/// Packets of samples are long and many, and no one of them matters.
constexpr Protocol ofHoming()
{
    Protocol protocol = ofDistress("homing", Protocol::Framing::Lines);
    protocol.urgency = [](std::string_view line) {
        if (line.starts_with("HEARD ")) {
            return Urgency::Distress;
        }
        return line.find("\"samples\"") != std::string_view::npos ? Urgency::Routine
                                                                  : Urgency::Normal;
    };
    return protocol;
}

constexpr std::array kProtocols{Protocol{"nmea", nmea::urgency, findSentence, findAisPart},
                                ofDistress("beacon406", Protocol::Framing::Lines),
                                ofDistress("meosar", Protocol::Framing::Lines),
                                ofDistress("sit185", Protocol::Framing::Messages, true),
                                ofDistress("ecall", Protocol::Framing::Lines, true),
                                ofDistress("dsc", Protocol::Framing::Lines),
                                ofNavtex(),
                                ofDistress("egc", Protocol::Framing::Lines),
                                ofHoming(),
                                onBoard("tags", Protocol::Framing::Lines),
                                onBoard("psd", Protocol::Framing::Packets),
                                onBoard("unit-display", Protocol::Framing::Packets),
                                onBoard("none", Protocol::Framing::Ignored)};

} // namespace

std::span<const Protocol> protocols()
{
    return kProtocols;
}

const Protocol* findProtocol(std::string_view name)
{
    const auto* found = std::ranges::find(kProtocols, name, &Protocol::name);
    return found == kProtocols.end() ? nullptr : found;
}

} // namespace watchdeck
