#include "app/cli/bearing.h"

#include "app/cli/output.h"
#include "app/io/line_reader.h"
#include "core/base/json_writer.h"
#include "core/base/text.h"
#include "core/homing/packet_reader.h"

#include <cmath>

namespace watchdeck {
namespace {

double hundredths(double value)
{
    return std::round(value * 100) / 100;
}

void write(JsonWriter& out, const homing::PacketReader::Found& found)
{
    const homing::Angle& angle = found.angle;
    out.key("kind").string("bearing");
    out.key("beacon").string(found.beacon);
    out.key("bearing_deg").number(std::fmod(hundredths(angle.bearingDeg), 360));
    out.key("elevation_deg").number(hundredths(angle.elevationDeg));
    out.key("quality").number(hundredths(angle.quality));
    out.key("offset_hz").number(std::round(angle.offsetHz));
    if (angle.mirrorDeg) {
        out.key("mirror_deg").number(std::fmod(hundredths(*angle.mirrorDeg), 360));
    }
}

} // namespace

int runBearing(const std::string& file)
{
    auto lines = LineReader::open(file);
    if (!lines) {
        return exitCodeOf(fail(lines.error()));
    }
    Output output;
    lines->onWait([&] { output.flush(); });
    homing::PacketReader reader;
    std::int64_t number = 0;
    bool isUsable = false;
    while (const auto line = lines->next()) {
        ++number;
        if (trim(*line).empty()) {
            continue;
        }
        const auto record =
            lines->truncated() ? fail("the line is longer than 1 MiB") : JsonValue::parse(*line);
        const auto read = record.and_then([&](const JsonValue& each) { return reader.read(each); });
        isUsable = isUsable || read;
        if (read && !*read) {
            continue;
        }
        JsonWriter out(output.buffer());
        out.beginObject();
        if (read) {
            write(out, **read);
        } else {
            out.key("kind").string("error");
            out.key("reason").string(read.error().message);
        }
        out.key("line").integer(number);
        out.endObject();
        output.endLine();
        if (!output.status()) {
            break;
        }
    }
    output.flush();
    if (lines->status() && !isUsable) {
        return exitCodeOf(fail("{}: it holds no usable array", lines->name()));
    }
    return exitCodeOf(lines->status() ? output.status() : lines->status());
}

} // namespace watchdeck
