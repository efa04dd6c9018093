#include "app/cli/simulate_beacon.h"

#include "app/cli/output.h"
#include "core/base/fields.h"
#include "core/codec/beacon406/message.h"
#include "core/geo/position_text.h"
#include "core/simulation/meosar/generator.h"

#include <QFile>
#include <QSaveFile>

#include <algorithm>

namespace watchdeck {

namespace {

using simulation::Emitter;
using simulation::Scene;

constexpr qint64 kMaxTleBytes = 16 << 20;
constexpr double kRepeatS = 50;

Result<Position> positionOf(std::string_view option, std::string_view text)
{
    return parsePosition(text).map_error(
        [&](const Error& error) { return fail("{}: {}", option, error.message).value(); });
}

Result<Emitter> beaconOf(const SimulateBeaconOptions& options)
{
    Emitter beacon = options.beacon;
    const auto position = positionOf("--position", options.position);
    const auto mmsi = Mmsi::parse(options.mmsi);
    if (!position || !mmsi) {
        return position ? fail("--mmsi: {}", mmsi.error().message) : fail(position.error());
    }
    beacon.position = *position;
    if (beacon.hex.empty()) {
        const beacon406::EpirbCoding coding{*mmsi, *position};
        beacon.hex = options.generation == 2 ? beacon406::encodeSecondGeneration(coding)
                                             : beacon406::encodeFirstGeneration(coding);
    }
    if (options.rootRaisedCosine) {
        beacon.second.pulse = simulation::SecondGenerationShape::Pulse::RootRaisedCosine;
    }
    for (int burst = 0;
         options.beacon.startsS.empty() &&
         burst * kRepeatS < std::clamp(options.scene.lengthS - 2, 1.0, Scene::kLongestS);
         ++burst) {
        beacon.startsS.push_back(0.5 + burst * kRepeatS);
    }
    return beacon;
}

Result<Scene> sceneOf(const SimulateBeaconOptions& options)
{
    Scene scene = options.scene;
    auto beacon = beaconOf(options);
    const auto station =
        options.station.empty() ? scene.station : positionOf("--station", options.station);
    if (!beacon || !station) {
        return fail(beacon ? station.error() : beacon.error());
    }
    const auto start = options.start.empty() ? scene.start : parseIsoTime(options.start);
    if (!start) {
        return fail("--start must be a time such as 2026-03-14T03:00:00Z");
    }
    scene.station = *station;
    scene.start = *start;
    const bool isSecond = beacon->hex.size() > 36;
    beacon->frequencyHz = options.frequencyHz.value_or(isSecond ? 406.05e6 : 406.028e6);
    scene.centreHz = options.centreHz.value_or(beacon->frequencyHz);
    scene.sampleRate = options.sampleRate.value_or(isSecond ? 100'000 : 16'000);
    scene.format = options.floats ? meosar::Recording::Format::Float32 : scene.format;
    if (options.tolerances) {
        drawTolerances(*beacon, scene.seed);
    }
    if (!options.noBeacon) {
        scene.emitters.push_back(*beacon);
    }
    double offsetHz = 0;
    for (const std::string& text : options.interferers) {
        const auto position = positionOf("--interferer", text);
        if (!position) {
            return fail(position.error());
        }
        offsetHz = offsetHz > 0 ? -offsetHz : 2000 - offsetHz;
        scene.emitters.push_back({.frequencyHz = scene.centreHz + offsetHz, .position = *position});
    }
    for (const int channel : options.dead) {
        scene.flaws[channel].dead = true;
    }
    return scene;
}

Result<std::vector<simulation::Orbit>> readOrbits(const std::string& path)
{
    QFile file(QFile::decodeName(path.c_str()));
    if (!file.open(QIODevice::ReadOnly)) {
        return fail("{}: {}", path, file.errorString().toStdString());
    }
    const QByteArray text = file.read(kMaxTleBytes + 1);
    if (text.size() > kMaxTleBytes) {
        return fail("{}: it is larger than 16 MiB", path);
    }
    return simulation::parseTle(text.toStdString()).map_error([&](const Error& error) {
        return fail("{}: {}", path, error.message).value();
    });
}

/// The file appears whole or not at all.
Result<void> writeFile(const std::string& path, const meosar::Samples& content)
{
    QSaveFile file(QFile::decodeName(path.c_str()));
    bool isSound = file.open(QIODevice::WriteOnly);
    std::vector<char> block(std::size_t{8} << 20);
    for (std::int64_t offset = 0; isSound && offset < content.size(); offset += std::ssize(block)) {
        block.resize(
            static_cast<std::size_t>(std::min(std::ssize(block), content.size() - offset)));
        isSound = content.read(offset, block) && file.write(block.data(), std::ssize(block)) >= 0;
    }
    if (!isSound || !file.commit()) {
        return fail("{}: cannot be written: {}", path, file.errorString().toStdString());
    }
    return {};
}

Result<void> printTruth(const std::vector<simulation::Truth>& truth)
{
    Output output;
    for (const simulation::Truth& each : truth) {
        JsonWriter out(output.buffer());
        FieldWriter field(out);
        out.beginObject();
        out.key("kind").string(simulation::Truth::kKind);
        simulation::Truth::fields(each, field);
        if (const auto message = beacon406::decodeHex(each.hex)) {
            field("hex_id", message->hexId23.empty() ? message->hexId : message->hexId23);
        }
        out.endObject();
        output.endLine();
    }
    output.flush();
    return output.status();
}

} // namespace

int runSimulateBeacon(const SimulateBeaconOptions& options)
{
    auto scene = sceneOf(options);
    if (scene && !options.tle.empty()) {
        auto orbits = readOrbits(options.tle);
        if (!orbits) {
            return exitCodeOf(fail(orbits.error()));
        }
        scene->orbits = std::move(*orbits);
    }
    const auto generated = std::move(scene).and_then(simulation::generate);
    if (!generated) {
        printMessage(generated.error().message);
        return kExitWrongCall;
    }
    std::string stem = options.file;
    if (stem.ends_with(".sigmf-meta") || stem.ends_with(".sigmf-data")) {
        stem.resize(stem.rfind('.'));
    }
    // The description comes last, so that whoever watches the folder finds the samples whole.
    const meosar::SamplesInMemory description(meosar::writeSigmf(generated->recording));
    return exitCodeOf(writeFile(stem + ".sigmf-data", *generated->samples)
                          .and_then([&] { return writeFile(stem + ".sigmf-meta", description); })
                          .and_then([&] { return printTruth(generated->truth); }));
}

} // namespace watchdeck
