#include "core/codec/ais/link_management.h"

#include <cmath>
#include <span>

namespace watchdeck::ais {

namespace {

enum class Kind { Number, Identity, Latitude, Longitude };

struct Field {
    std::string_view key;
    int offset;
    int width;
    Kind kind = Kind::Number;
};

constexpr auto kAcknowledgement = std::to_array<Field>({
    {"mmsi1", 40, 30, Kind::Identity},
    {"mmsi2", 72, 30, Kind::Identity},
    {"mmsi3", 104, 30, Kind::Identity},
    {"mmsi4", 136, 30, Kind::Identity},
});

constexpr auto kInterrogation = std::to_array<Field>({
    {"mmsi1", 40, 30, Kind::Identity},
    {"type1_1", 70, 6},
    {"offset1_1", 76, 12},
    {"type1_2", 90, 6},
    {"offset1_2", 96, 12},
    {"mmsi2", 110, 30, Kind::Identity},
    {"type2_1", 140, 6},
    {"offset2_1", 146, 12},
});

constexpr auto kAssignment = std::to_array<Field>({
    {"mmsi1", 40, 30, Kind::Identity},
    {"offset1", 70, 12},
    {"increment1", 82, 10},
    {"mmsi2", 92, 30, Kind::Identity},
    {"offset2", 122, 12},
    {"increment2", 134, 10},
});

constexpr auto kSlotReservation = std::to_array<Field>({
    {"offset1", 40, 12},
    {"slots1", 52, 4},
    {"timeout1_min", 56, 3},
    {"increment1", 59, 11},
    {"offset2", 70, 12},
    {"slots2", 82, 4},
    {"timeout2_min", 86, 3},
    {"increment2", 89, 11},
    {"offset3", 100, 12},
    {"slots3", 112, 4},
    {"timeout3_min", 116, 3},
    {"increment3", 119, 11},
    {"offset4", 130, 12},
    {"slots4", 142, 4},
    {"timeout4_min", 146, 3},
    {"increment4", 149, 11},
});

constexpr auto kChannels = std::to_array<Field>({
    {"channel_a", 40, 12},
    {"channel_b", 52, 12},
    {"tx_rx_mode", 64, 4},
    {"zone_size", 142, 3},
});

constexpr auto kChannelStations = std::to_array<Field>({
    {"mmsi1", 69, 30, Kind::Identity},
    {"mmsi2", 104, 30, Kind::Identity},
});

constexpr auto kChannelArea = std::to_array<Field>({
    {"ne_lon", 69, 18, Kind::Longitude},
    {"ne_lat", 87, 17, Kind::Latitude},
    {"sw_lon", 104, 18, Kind::Longitude},
    {"sw_lat", 122, 17, Kind::Latitude},
});

constexpr auto kGroupAssignment = std::to_array<Field>({
    {"ne_lon", 40, 18, Kind::Longitude},
    {"ne_lat", 58, 17, Kind::Latitude},
    {"sw_lon", 75, 18, Kind::Longitude},
    {"sw_lat", 93, 17, Kind::Latitude},
    {"station_type", 110, 4},
    {"for_ship_type", 114, 8},
    {"tx_rx_mode", 144, 2},
    {"interval_code", 146, 4},
    {"quiet_min", 150, 4},
});

void read(const Bits& bits, std::span<const Field> fields, std::vector<Detail>& details)
{
    details.reserve(details.size() + fields.size());
    for (const auto& [key, offset, width, kind] : fields) {
        if (!bits.has(offset, width)) {
            return;
        }
        const int number = bits.number(offset, width);
        if (kind == Kind::Number) {
            details.push_back({key, number});
        } else if (kind == Kind::Identity) {
            if (number != 0) {
                details.push_back({key, Mmsi{static_cast<std::uint32_t>(number)}});
            }
        } else if (const double degrees = bits.signedNumber(offset, width) / 600.0;
                   std::abs(degrees) <= (kind == Kind::Latitude ? 90 : 180)) {
            details.push_back({key, std::round(degrees * 1e7) / 1e7});
        }
    }
}

} // namespace

std::vector<Detail> readLinkManagement(const Bits& bits, int type)
{
    std::vector<Detail> details;
    if (type == 7 || type == 13) {
        read(bits, kAcknowledgement, details);
    } else if (type == 15) {
        read(bits, kInterrogation, details);
    } else if (type == 16) {
        read(bits, kAssignment, details);
    } else if (type == 20) {
        read(bits, kSlotReservation, details);
    } else if (type == 22) {
        read(bits, kChannels, details);
        read(bits, bits.flag(139) ? std::span<const Field>(kChannelStations) : kChannelArea,
             details);
    } else if (type == 23) {
        read(bits, kGroupAssignment, details);
    }
    return details;
}

} // namespace watchdeck::ais
