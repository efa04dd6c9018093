// What is read from a file, or typed.

#include "app/io/forecast/cf_units.h"
#include "app/io/sample_file.h"
#include "app/io/sigmf_file.h"
#include "app/station/beacons/recording_ledger.h"
#include "app/station/config/config_parser.h"
#include "app/station/config/link_editor.h"
#include "app/station/feeds/recording.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"
#include "core/simulation/meosar/orbit.h"
#include "core/training/move.h"
#include "core/training/scenario_file.h"
#include "core/watch/cases/out/case_file.h"
#include "core/watch/ecall/registry/vehicle_registry.h"
#include "core/watch/fences/fence_import.h"
#include "core/watch/fleet/csv/fleet_csv.h"
#include "core/watch/gmdss/coast_list.h"
#include "tests/fuzz/target.h"

namespace watchdeck::fuzz {

namespace {

void takeTyped(std::string_view bytes)
{
    require(isUtf8(decodeTextFile(bytes)) && isUtf8(printable(bytes)), "text comes out as UTF-8");
    if (const auto position = parsePosition(bytes)) {
        require(std::abs(position->lat) <= 90 && std::abs(position->lon) <= 180, "it is on Earth");
    }
    std::ignore = parseIsoTime(bytes);
    std::ignore = parseNumber(bytes);
    std::ignore = training::parseSpan(bytes);
    std::ignore = speedUnitMs(bytes);
    std::ignore = parseTimeUnit(bytes);
}

void takeJson(std::string_view bytes)
{
    std::ignore = JsonValue::parse(bytes).and_then(training::parseMove);
    std::ignore = JsonValue::parse(bytes).and_then(fromJson<RecordingLedger>);
}

void takeConfiguration(std::string_view bytes)
{
    const std::string text = decodeTextFile(bytes);
    const QString path = "/watchdeck.toml";
    if (const auto config = parseConfig(text, path, ConfigUse::Replay);
        config && !config->links.isEmpty()) {
        LinkConfig link = config->links.front();
        const QString name = std::exchange(link.name, "renamed");
        std::ignore = editLink(text, path, name, link);
        std::ignore = editLink(text, path, name, std::nullopt);
    }
}

void takeScenario(std::string_view bytes)
{
    if (const auto scenario = training::parseScenario(bytes)) {
        std::ignore = training::check(*scenario);
        std::ignore = training::writeScenario(*scenario);
    }
}

void takeCase(std::string_view bytes)
{
    if (const auto read = cases::readCaseFile(bytes)) {
        require(cases::readCaseFile(cases::toCaseFile(read->whole, "", false)).has_value(),
                "a case that was read can be handed on");
    }
}

void takeRecording(std::string_view bytes)
{
    if (const auto source = openRecording(fileOf(bytes, "recording"))) {
        (*source)->giveFacts();
        std::ignore = (*source)->state();
        while ((*source)->next()) {
        }
    }
}

void takeSamples(std::string_view bytes)
{
    const std::string path = fileOf(bytes, "sound");
    auto reader = LineReader::open(path);
    if (!reader) {
        return;
    }
    // A header may promise any length of silence.
    constexpr int mostBlocks = 16;
    const auto file = SampleFile::open(path, *reader, std::nullopt);
    for (int block = 0; file && block < mostBlocks && (*file)->next(); ++block) {
    }
}

void takeSigmf(std::string_view bytes)
{
    static const std::string kData = fileOf(std::string(1 << 16, '\1'), "burst.sigmf-data");
    std::ignore = openSigmf(fileOf(bytes, "burst.sigmf-meta"));
}

/// A line that ends in `*` is given its checksum there.
void takeTle(std::string_view bytes)
{
    std::string text(bytes);
    int sum = 0;
    for (char& each : text) {
        each = each == '*' ? static_cast<char>('0' + sum % 10) : each;
        const int worth = each >= '0' && each <= '9' ? each - '0' : int{each == '-'};
        sum = each == '\n' ? 0 : sum + worth;
    }
    if (const auto orbits = simulation::parseTle(text)) {
        for (const simulation::Orbit& orbit : *orbits) {
            std::ignore = simulation::Trajectory(orbit, orbit.epoch + 24h).state(1);
        }
    }
}

} // namespace

std::vector<Target> fileTargets()
{
    using Bytes = std::string_view;
    return {{"typed", takeTyped},
            {"json", takeJson},
            {"configuration", takeConfiguration},
            {"scenario", takeScenario},
            {"case", takeCase},
            {"recording", takeRecording},
            {"samples", takeSamples},
            {"sigmf", takeSigmf},
            {"tle", takeTle},
            {"fences", [](Bytes bytes) { std::ignore = importFences(bytes, "Fence"); }},
            {"fleet", [](Bytes bytes) { std::ignore = FleetCsv::read(bytes); }},
            {"coast", [](Bytes bytes) { std::ignore = gmdss::readCoastList(bytes); }},
            {"vehicles", [](Bytes bytes) { std::ignore = ecall::VehicleRegistry::read(bytes); }}};
}

} // namespace watchdeck::fuzz
