#include "core/codec/ais/names.h"

#include <array>
#include <span>

namespace watchdeck::ais {

namespace {

std::string_view nameAt(std::span<const std::string_view> names, int code)
{
    const auto index = static_cast<std::size_t>(code);
    return index < names.size() ? names[index] : std::string_view();
}

} // namespace

std::string_view statusName(int status)
{
    static constexpr auto kNames = std::to_array<std::string_view>(
        {"Under way using engine", "At anchor", "Not under command", "Restricted manoeuvrability",
         "Constrained by draught", "Moored", "Aground", "Fishing", "Under way sailing",
         "Reserved (9)", "Reserved (10)", "Towing astern", "Pushing or towing alongside",
         "Reserved (13)", "Beacon active", "Undefined"});
    return nameAt(kNames, status);
}

std::string_view shipTypeName(int shipType)
{
    static constexpr auto kThirties = std::to_array<std::string_view>(
        {"Fishing", "Towing", "Towing, long or wide", "Dredging or underwater work", "Diving",
         "Military", "Sailing", "Pleasure craft"});
    static constexpr auto kFifties = std::to_array<std::string_view>(
        {"Pilot", "Search and rescue", "Tug", "Port tender", "Anti-pollution", "Law enforcement",
         "Local vessel", "Local vessel", "Medical transport", "Non-combatant"});
    static constexpr auto kByTens =
        std::to_array<std::string_view>({"", "", "Wing in ground", "", "High-speed craft", "",
                                         "Passenger", "Cargo", "Tanker", "Other"});
    switch (shipType / 10) {
    case 3:
        return nameAt(kThirties, shipType % 10);
    case 5:
        return nameAt(kFifties, shipType % 10);
    default:
        return nameAt(kByTens, shipType / 10);
    }
}

std::string_view aidTypeName(int aidType)
{
    static constexpr auto kNames =
        std::to_array<std::string_view>({"",
                                         "Reference point",
                                         "Racon",
                                         "Offshore structure",
                                         "Emergency wreck buoy",
                                         "Light",
                                         "Sector light",
                                         "Front leading light",
                                         "Rear leading light",
                                         "North cardinal beacon",
                                         "East cardinal beacon",
                                         "South cardinal beacon",
                                         "West cardinal beacon",
                                         "Port-hand beacon",
                                         "Starboard-hand beacon",
                                         "Preferred channel port-hand beacon",
                                         "Preferred channel starboard-hand beacon",
                                         "Isolated danger beacon",
                                         "Safe water beacon",
                                         "Special beacon",
                                         "North cardinal buoy",
                                         "East cardinal buoy",
                                         "South cardinal buoy",
                                         "West cardinal buoy",
                                         "Port-hand buoy",
                                         "Starboard-hand buoy",
                                         "Preferred channel port-hand buoy",
                                         "Preferred channel starboard-hand buoy",
                                         "Isolated danger buoy",
                                         "Safe water buoy",
                                         "Special buoy",
                                         "Light vessel or rig"});
    return nameAt(kNames, aidType);
}

} // namespace watchdeck::ais
