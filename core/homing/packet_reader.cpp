#include "core/homing/packet_reader.h"

#include <cmath>
#include <utility>

namespace watchdeck::homing {
namespace {

template <std::size_t Count>
std::optional<std::array<double, Count>> numbersOf(const JsonValue& list)
{
    const std::vector<JsonValue> items = list.items();
    if (items.size() != Count) {
        return std::nullopt;
    }
    std::array<double, Count> numbers{};
    for (std::size_t index = 0; index < Count; ++index) {
        const auto number = items[index].number();
        if (!number || std::abs(*number) > 1e15) {
            return std::nullopt;
        }
        numbers.at(index) = *number;
    }
    return numbers;
}

Result<std::vector<Sample>> samplesOf(const JsonValue& list)
{
    std::vector<Sample> samples;
    for (const JsonValue& item : list.items()) {
        const auto numbers = numbersOf<4>(item);
        if (!numbers) {
            return fail("sample {} must be [microseconds, element, i, q]", samples.size() + 1);
        }
        const auto [microseconds, element, i, q] = *numbers;
        if (element != std::floor(element) || std::abs(element) > 1e6) {
            return fail("the element of sample {} must be a whole number", samples.size() + 1);
        }
        samples.push_back({microseconds,
                           static_cast<int>(element),
                           {static_cast<float>(i), static_cast<float>(q)}});
    }
    return samples;
}

} // namespace

Result<std::optional<PacketReader::Found>> PacketReader::read(const JsonValue& record)
{
    const auto kind = record["kind"].string();
    if (kind == "array") {
        return readArray(record).map([] { return std::optional<Found>(); });
    }
    if (kind != "packet") {
        return fail(R"("kind" must be "array" or "packet")");
    }
    if (!m_finder) {
        return fail("a packet needs a usable array before it");
    }
    const JsonValue name = record["beacon"];
    const std::string beacon(name.integer() ? name.dump() : name.string().value_or(""));
    if (beacon.empty() || beacon.size() > kMaxBeaconBytes) {
        return fail(R"("beacon" must be a name of 1 to {} bytes)", kMaxBeaconBytes);
    }
    const auto samples = samplesOf(record["samples"]);
    if (!samples) {
        return fail(samples.error());
    }
    return m_finder->find(beacon, *samples).map([&](const Angle& angle) {
        return std::optional(Found{beacon, angle});
    });
}

Result<void> PacketReader::readArray(const JsonValue& record)
{
    if (std::exchange(m_array, record.dump()) == record.dump() && m_finder) {
        return {};
    }
    m_finder.reset();
    std::vector<AntennaArray::Point> elements;
    for (const JsonValue& item : record["elements_m"].items()) {
        const auto point = numbersOf<3>(item);
        if (!point) {
            return fail("element {} must be [east, north, up] in metres", elements.size());
        }
        elements.push_back(*point);
    }
    for (const std::string_view key : {"tone_hz", "front_deg"}) {
        if (!record[key].isNull() && std::abs(record[key].number().value_or(1e9)) > 1e7) {
            return fail(R"("{}" must be a number within ten million)", key);
        }
    }
    return AntennaArray::make(record["frequency_hz"].number().value_or(0), std::move(elements),
                              record["front_deg"].number().value_or(0))
        .map([&](AntennaArray array) {
            m_finder.emplace(std::move(array),
                             record["tone_hz"].number().value_or(DirectionFinder::kUsualToneHz));
        });
}

} // namespace watchdeck::homing
