#include "core/meosar/recording.h"

#include "core/base/fields.h"
#include "core/base/language.h"
#include "core/base/text.h"

namespace watchdeck::meosar {

namespace {

Result<double> numberAt(const JsonValue& object, std::string_view key)
{
    const auto number = object[key].number();
    if (!number || !std::isfinite(*number)) {
        return object[key].isNull() ? fail("\"{}\" is missing", key)
                                    : fail("\"{}\" is not a number", key);
    }
    return *number;
}

/// Empty unless it is a list of finite numbers.
std::vector<double> numbersIn(const JsonValue& list)
{
    std::vector<double> numbers;
    for (const JsonValue& item : list.items()) {
        if (!std::isfinite(numbers.emplace_back(item.number().value_or(NAN)))) {
            return {};
        }
    }
    return numbers;
}

Result<Channel> readChannel(const JsonValue& json, std::size_t number)
{
    Channel channel{printable(json["satellite"].string().value_or(""), 40)};
    if (channel.satellite.empty()) {
        channel.satellite = fmt::format(verbatim("channel {}"), number);
    }
    const auto downlink = numberAt(json, "downlink_hz");
    if (!downlink) {
        return fail("{}: {}", channel.satellite, downlink.error().message);
    }
    channel.downlinkHz = *downlink;
    for (const JsonValue& item : json["states"].items()) {
        const std::vector<double> row = numbersIn(item);
        if (row.size() != 7) {
            return fail("{}: row {} of \"states\" is not seven numbers", channel.satellite,
                        channel.states.size() + 1);
        }
        channel.states.push_back({row[0], {row[1], row[2], row[3]}, {row[4], row[5], row[6]}});
    }
    return channel;
}

Result<void> readChannels(const JsonValue& root, Recording& recording)
{
    const JsonValue global = root["global"];
    const JsonValue list =
        global["meosar:channels"].isNull() ? root["meosar:channels"] : global["meosar:channels"];
    for (const JsonValue& item : list.items()) {
        auto channel = readChannel(item, recording.channels.size() + 1);
        if (!channel) {
            return fail(channel.error());
        }
        recording.channels.push_back(std::move(*channel));
    }
    if (recording.channels.empty()) {
        return fail("\"meosar:channels\" is missing or empty, so the satellites are not known");
    }
    const auto count =
        global["core:num_channels"].isNull() ? 1 : numberAt(global, "core:num_channels");
    if (count && *count != static_cast<double>(recording.channels.size())) {
        return fail(R"("core:num_channels" is {}, but "meosar:channels" lists {} channels)", *count,
                    recording.channels.size());
    }
    return count.map([](double) {});
}

Result<void> readCapture(const JsonValue& root, Recording& recording)
{
    const auto captures = root["captures"].items();
    if (captures.size() != 1) {
        return fail("\"captures\" has {} entries; there must be one", captures.size());
    }
    const JsonValue& capture = captures.front();
    const auto start = parseIsoTime(capture["core:datetime"].string().value_or(""));
    if (!start) {
        return fail("the capture's \"core:datetime\" is missing or is no time");
    }
    recording.start = *start;
    const JsonValue place = capture["core:geolocation"].isNull()
                                ? root["global"]["core:geolocation"]
                                : capture["core:geolocation"];
    const std::vector<double> point = numbersIn(place["coordinates"]);
    if (point.size() < 2 || !Position{point[1], point[0]}.isValid()) {
        return fail("\"core:geolocation\" must give the station's longitude, latitude and height");
    }
    recording.station = {point[1], point[0]};
    recording.stationHeightM = point.size() > 2 ? point[2] : 0;
    return numberAt(capture, "core:frequency").map([&](double hz) { recording.centreHz = hz; });
}

void writeNumbers(JsonWriter& out, std::initializer_list<double> numbers)
{
    out.beginArray();
    for (const double number : numbers) {
        out.number(number);
    }
    out.endArray();
}

void writeChannel(JsonWriter& out, const Channel& channel)
{
    out.beginObject();
    out.key("satellite").string(channel.satellite);
    out.key("downlink_hz").number(channel.downlinkHz);
    out.key("states").beginArray();
    for (const auto& [timeS, at, moving] : channel.states) {
        writeNumbers(out, {timeS, at.x, at.y, at.z, moving.x, moving.y, moving.z});
    }
    out.endArray();
    out.endObject();
}

} // namespace

Result<Recording> parseSigmf(std::string_view json)
{
    const auto root = JsonValue::parse(json);
    if (!root) {
        return fail("{}{}", root.error().message,
                    json.find("NaN") != std::string_view::npos ? say(" (it holds NaN)") : "");
    }
    const JsonValue global = (*root)["global"];
    const std::string_view type = global["core:datatype"].string().value_or("");
    if (type != "ci16_le" && type != "cf32_le") {
        return fail(R"("core:datatype" is "{}", and must be ci16_le or cf32_le)",
                    printable(type, 20));
    }
    Recording recording{type == "ci16_le" ? Recording::Format::Int16 : Recording::Format::Float32};
    return numberAt(global, "core:sample_rate")
        .and_then([&](double rate) {
            recording.sampleRate = rate;
            return readCapture(*root, recording);
        })
        .and_then([&] { return readChannels(*root, recording); })
        .map([&] { return std::move(recording); });
}

std::string writeSigmf(const Recording& recording)
{
    std::string text;
    JsonWriter out(text);
    out.beginObject();
    out.key("global").beginObject();
    out.key("core:version").string("1.0.0");
    out.key("core:datatype")
        .string(recording.format == Recording::Format::Int16 ? "ci16_le" : "cf32_le");
    out.key("core:sample_rate").number(recording.sampleRate);
    out.key("core:num_channels").integer(std::ssize(recording.channels));
    out.key("core:geolocation").beginObject();
    out.key("type").string(verbatim("Point"));
    writeNumbers(out.key("coordinates"),
                 {recording.station.lon, recording.station.lat, recording.stationHeightM});
    out.endObject();
    out.key("meosar:channels").beginArray();
    for (const Channel& channel : recording.channels) {
        writeChannel(out, channel);
    }
    out.endArray();
    out.endObject();
    out.key("captures").beginArray();
    out.beginObject();
    out.key("core:sample_start").integer(0);
    out.key("core:frequency").number(recording.centreHz);
    out.key("core:datetime").time(recording.start);
    out.endObject();
    out.endArray();
    out.key("annotations").raw("[]");
    out.endObject();
    return text + '\n';
}

} // namespace watchdeck::meosar
