#include "app/cli/decode_recording.h"

#include "app/cli/decode_beacon406.h"
#include "app/cli/decode_gmdss.h"
#include "app/io/sample_file.h"
#include "core/receiver/receiver.h"

namespace watchdeck {

namespace {

/// Either may be null.
struct Receivers {
    receiver::Receiver* beacons = nullptr;
    receiver::RadioReceiver* marine = nullptr;
};

Result<void> listen(SampleFile& file, const LineReader& reader, Receivers receivers,
                    std::string_view wanted, Records& records)
{
    const auto [radio, marine] = receivers;
    RadioRecords heard;
    std::size_t bursts = 0;
    std::size_t samples = 0;
    Result<std::span<const float>> block;
    for (bool hasEnded = false; !hasEnded;) {
        block = file.next();
        hasEnded = !block || block->empty();
        samples += hasEnded ? 0 : block->size();
        if (radio != nullptr) {
            for (const auto& burst : hasEnded ? radio->finish() : radio->push(*block)) {
                addBurst(burst, ++bursts, records);
            }
        }
        if (marine != nullptr) {
            heard.add(hasEnded ? marine->finish() : marine->push(*block), records);
        }
    }
    heard.finish(records);
    bursts += heard.count();
    if (!block) {
        return fail(block.error());
    }
    if (samples == 0) {
        return fail("{} holds no samples", reader.name());
    }
    if (radio != nullptr && radio->unusableSamples() > 0) {
        const std::string cause =
            fmt::format("{} of the {} samples in {} are not numbers or are far too large",
                        radio->unusableSamples(), samples, reader.name());
        if (bursts == 0) {
            return fail("{}; it may not be 32-bit floats, and no burst was found", cause);
        }
        printMessage(cause + ", and were taken as zero");
    }
    if (bursts == 0) {
        printMessage(fmt::format("no {} was found in the {:.2f} s of {}", wanted,
                                 static_cast<double>(samples) / file.channels() / file.rateHz(),
                                 reader.name()));
    }
    return {};
}

} // namespace

Result<void> decodeRecording(const std::string& path, LineReader& reader, std::string_view format,
                             std::optional<double> rateHz, Records& records)
{
    using Content = receiver::Stream::Content;
    const bool hasHeader = SampleFile::hasHeader(reader);
    const auto opened = SampleFile::open(path, reader, rateHz);
    if (!opened) {
        return fail(opened.error());
    }
    SampleFile& file = **opened;
    const bool isAny =
        format.empty() && hasHeader && file.channels() <= 2 && file.rateHz() <= 192'000;
    const bool wantsDsc = isAny || format == "dsc";
    auto marine = receiver::RadioReceiver::make(file.rateHz(), file.channels(),
                                                {wantsDsc, wantsDsc, isAny || format == "navtex"});
    if (!format.empty() && format != "beacon406") {
        return marine ? listen(file, reader, {.marine = &*marine},
                               format == "dsc" ? "DSC call" : "NAVTEX message", records)
                      : fail("cannot use {}: {}", reader.name(), marine.error().message);
    }
    auto radio = receiver::Receiver::make(
        {file.rateHz(), file.channels(), hasHeader ? Content::Unknown : Content::Iq});
    if (!radio) {
        return fail("cannot use {}: {}", reader.name(), radio.error().message);
    }
    return isAny && marine ? listen(file, reader, {&*radio, &*marine},
                                    "406 MHz burst, DSC call or NAVTEX message", records)
                           : listen(file, reader, {&*radio}, "406 MHz burst", records);
}

} // namespace watchdeck
