#include "app/cli/decode_msd.h"

#include "core/base/text.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/ecall/vin.h"

#include <algorithm>

namespace watchdeck {
namespace {

using ecall::Msd;

/// Its items are our own words or digits, and need no escaping.
void writeList(RecordWriter& field, std::string_view key, const std::vector<std::string>& items)
{
    std::string list;
    for (const std::string& item : items) {
        list += fmt::format("{}\"{}\"", list.empty() ? "" : ",", item);
    }
    field.members(fmt::format("\"{}\":[{}]", key, list));
}

void writeListIfAny(RecordWriter& field, std::string_view key,
                    const std::vector<std::string>& items)
{
    if (!items.empty()) {
        writeList(field, key, items);
    }
}

void writeDelta(RecordWriter& field, std::string_view key, std::optional<Msd::Delta> delta)
{
    if (delta) {
        field.members(fmt::format("\"{}\":[{},{}]", key, delta->lat, delta->lon));
    }
}

void writeExtensions(RecordWriter& field, std::string_view key, const Msd::Extensions& extensions)
{
    std::vector<std::string> items;
    for (const auto& extension : extensions) {
        items.push_back(toUpper(toHex(extension.value_or(""))));
    }
    writeListIfAny(field, key, items);
}

void writeVehicle(const Msd& msd, RecordWriter& field)
{
    field("vehicle_type", msd.vehicleType);
    field("vehicle", ecall::vehicleTypeWords(msd.vehicleType.value_or(0)));
    field(std::ranges::count(msd.missing, "vin") > 0 ? "vin_start" : "vin", msd.vin);
    field("maker", ecall::readVin(msd.vin, 0).maker);
    if (msd.propulsion) {
        std::vector<std::string> stores;
        for (unsigned bit = 0; bit < ecall::kPropulsionNames.size(); ++bit) {
            if ((*msd.propulsion >> bit & 1U) != 0) {
                stores.emplace_back(ecall::kPropulsionNames.at(bit));
            }
        }
        writeList(field, "propulsion", stores);
    }
    field("occupants", msd.occupants);
}

void writeIncident(const Msd& msd, RecordWriter& field)
{
    field("timestamp", std::optional<std::int64_t>(msd.timestamp));
    field("incident_t", msd.time());
    field("lat_mas", msd.latMas);
    field("lon_mas", msd.lonMas);
    if (const auto position = msd.position()) {
        field.members(fmt::format(R"("lat":{:.7f},"lon":{:.7f})", position->lat, position->lon));
    }
    field("direction", msd.direction);
    field("direction_deg", msd.directionDeg());
    writeDelta(field, "n1", msd.n1);
    writeDelta(field, "n2", msd.n2);
}

void write(const Msd& msd, RecordWriter& field)
{
    field("version", msd.version);
    field("message_id", msd.messageId);
    field("automatic", msd.automatic);
    field("test", msd.test);
    field("position_trusted", msd.positionTrusted);
    writeVehicle(msd, field);
    writeIncident(msd, field);
    field("oid", msd.oid);
    field("additional_hex",
          msd.additional ? std::optional(toUpper(toHex(*msd.additional))) : std::nullopt);
    writeExtensions(field, "propulsion_extensions", msd.propulsionExtensions);
    writeExtensions(field, "structure_extensions", msd.structureExtensions);
    writeExtensions(field, "message_extensions", msd.messageExtensions);
    writeListIfAny(field, "missing", msd.missing);
    writeListIfAny(field, "warnings", msd.warnings);
}

class MsdDecoder : public LineDecoder {
public:
    void decode(std::string_view line, std::size_t number, Records& records) override
    {
        if (trim(line).empty() || trim(line).starts_with('#')) {
            return;
        }
        const auto bytes = ecall::bytesOfPastedHex(line);
        const auto msd = bytes.and_then(ecall::decodeMsd);
        if (!msd) {
            records.error(number, msd.error().message);
            return;
        }
        records.add("msd", number, [&](RecordWriter& field) {
            field("hex", toUpper(toHex(*bytes)));
            write(*msd, field);
        });
    }

    void finish(Records& /*records*/) override {}
};

} // namespace

bool looksLikeMsd(std::string_view line)
{
    // Other bytes seldom hold 17 codes in a row of a VIN's alphabet, which has 33 of the 64.
    const auto msd = ecall::bytesOfPastedHex(line).and_then(ecall::decodeMsd);
    return msd && ecall::isVin(msd->vin) && (msd->isWhole() || !msd->usableVin().empty());
}

std::unique_ptr<LineDecoder> makeMsdDecoder()
{
    return std::make_unique<MsdDecoder>();
}

} // namespace watchdeck
