#include "app/cli/decode.h"

#include "app/cli/decode_base_unit.h"
#include "app/cli/decode_beacon406.h"
#include "app/cli/decode_gmdss.h"
#include "app/cli/decode_msd.h"
#include "app/cli/decode_nmea.h"
#include "app/cli/decode_recording.h"
#include "app/cli/decode_sbd.h"
#include "app/cli/decode_sit185.h"
#include "app/io/line_reader.h"
#include "app/io/sample_file.h"
#include "core/base/text.h"
#include "core/codec/sit185/message.h"

#include <algorithm>
#include <array>

namespace watchdeck {

namespace {

constexpr std::string_view kBeacon406 = "beacon406";
constexpr auto kFormats = std::to_array<DecodeFormat>({
    {"sit185", sit185::isTelling, makeSit185Decoder},
    {"nmea", looksLikeNmea, makeNmeaDecoder},
    {"navtex", msi::looksLikeNavtex, makeNavtexDecoder},
    {"egc", msi::looksLikeEgc, makeEgcDecoder},
    {"dsc", looksLikeDscSymbols, makeDscDecoder},
    {"msd", looksLikeMsd, makeMsdDecoder},
    {kBeacon406, looksLikeBeacon406, makeBeacon406Decoder},
    {"base-unit", looksLikeBaseUnit, makeBaseUnitDecoder},
});
/// The one format that has no lines.
constexpr std::string_view kSbd = "sbd";

/// How much is searched for a line that shows the format.
constexpr std::size_t kDetectionLines = 1000;
constexpr std::size_t kDetectionBytes = 4 * LineReader::kMaxLineBytes;

struct HeldLine {
    std::string text;
    bool truncated = false;
};

/// Text has next to no control characters; one byte in nine of compressed data is one.
bool looksBinary(std::string_view bytes)
{
    bytes = bytes.substr(0, 4096);
    const auto controls = std::ranges::count_if(bytes, [](char c) {
        return static_cast<unsigned char>(c) < ' ' && (c < '\t' || c > '\r');
    });
    return static_cast<std::size_t>(controls) * 20 > bytes.size();
}

/// Reads lines into `held` until one shows the format, so that a pipe is kept waiting no longer.
Result<const DecodeFormat*> detect(LineReader& reader, std::string_view wanted,
                                   std::vector<HeldLine>& held)
{
    const bool binary = looksBinary(reader.peek());
    if (!wanted.empty() && !binary) {
        const auto* format = std::ranges::find(kFormats, wanted, &DecodeFormat::name);
        return format != kFormats.end() ? Result<const DecodeFormat*>(format)
                                        : fail("there is no format \"{}\"", wanted);
    }
    std::string firstText;
    for (std::size_t bytes = 0; held.size() < kDetectionLines && bytes < kDetectionBytes;) {
        const auto line = reader.next();
        if (!line) {
            break;
        }
        held.push_back({std::string(*line), reader.truncated()});
        bytes += line->size();
        for (const DecodeFormat& format : kFormats) {
            if ((wanted.empty() || wanted == format.name) && format.recognises(*line)) {
                return &format;
            }
        }
        firstText = firstText.empty() ? printable(trim(*line), 40) : firstText;
    }
    if (!reader.status()) {
        return fail(reader.status().error());
    }
    if (binary) {
        return fail("{} is binary, not a log; if it is an archive other than gzip, unpack it first"
                    "; if it is IQ, give --rate",
                    reader.name());
    }
    if (firstText.empty()) {
        return fail("{} is empty", reader.name());
    }
    std::string names;
    for (const std::string& name : decodeFormatNames()) {
        names.append(names.empty() ? "" : ", ").append(name);
    }
    return fail("cannot tell the format of {}, which starts \"{}\"; name it with --format ({})",
                reader.name(), firstText, names);
}

/// IQ with no header shows itself only by its name, or by the options.
bool isRecording(const std::string& path, const DecodeOptions& options, LineReader& reader)
{
    if (!options.format.empty() && options.format != kBeacon406) {
        return (options.format == "dsc" || options.format == "navtex") &&
               SampleFile::hasHeader(reader);
    }
    if (SampleFile::hasHeader(reader) || SampleFile::hasIqName(path)) {
        return true;
    }
    const std::string_view start = reader.peek().substr(0, 4096);
    if (options.rateHz) {
        return std::ranges::none_of(split(start, '\n'), looksLikeBeacon406);
    }
    return options.format == kBeacon406 && looksBinary(start);
}

Result<void> decodeFile(const std::string& path, const DecodeOptions& options, Output& output)
{
    auto reader = LineReader::open(path);
    if (!reader) {
        return fail(reader.error());
    }
    reader->onWait([&] { output.flush(); });
    Records records(output, options.files.size() > 1 ? std::string_view(path) : std::string_view());
    if (isRecording(path, options, *reader)) {
        return decodeRecording(path, *reader, options.format, options.rateHz, records);
    }
    if (options.format == kSbd || (options.format.empty() && looksLikeSbd(*reader))) {
        return decodeSbd(*reader, records);
    }
    std::vector<HeldLine> held;
    const auto format = detect(*reader, options.format, held);
    if (!format) {
        return fail(format.error());
    }

    const auto decoder = (*format)->makeDecoder();
    reader->onWait([&] {
        decoder->pause(records);
        output.flush();
    });
    std::size_t number = 0;
    const auto decodeLine = [&](std::string_view line, bool truncated) {
        ++number;
        if (truncated) {
            records.error(number, "the line is longer than 1 MiB; only its end was read");
        }
        decoder->decode(line, number, records);
    };
    for (const HeldLine& line : held) {
        decodeLine(line.text, line.truncated);
    }
    while (const auto line = output.status() ? reader->next() : std::nullopt) {
        decodeLine(*line, reader->truncated());
    }
    decoder->finish(records);
    return reader->status();
}

} // namespace

std::vector<std::string> decodeFormatNames()
{
    std::vector<std::string> names;
    names.reserve(kFormats.size() + 1);
    for (const DecodeFormat& format : kFormats) {
        names.emplace_back(format.name);
    }
    names.emplace_back(kSbd);
    return names;
}

int runDecode(const DecodeOptions& options)
{
    Output output;
    int exitCode = kExitDone;
    for (const std::string& path : options.files) {
        const auto decoded = decodeFile(path, options, output);
        output.flush();
        if (!output.status()) {
            printMessage(output.status().error().message);
            return kExitUnusableInput;
        }
        if (!decoded) {
            printMessage(decoded.error().message);
            exitCode = kExitUnusableInput;
        }
    }
    return exitCode;
}

} // namespace watchdeck
