#include "core/codec/ais/names.h"
#include "core/base/language.h"

#include <array>
#include <span>

namespace watchdeck::ais {

namespace {

std::string nameAt(std::span<const std::string_view> names, int code)
{
    const auto index = static_cast<std::size_t>(code);
    return index < names.size() ? translated(names[index]) : std::string();
}

} // namespace

std::string statusName(int status)
{
    static constexpr auto kNames = std::to_array<std::string_view>(
        {phrase("Under way using engine"), phrase("At anchor"), phrase("Not under command"),
         phrase("Restricted manoeuvrability"), phrase("Constrained by draught"), phrase("Moored"),
         phrase("Aground"), phrase("Fishing"), phrase("Under way sailing"), phrase("Reserved (9)"),
         phrase("Reserved (10)"), phrase("Towing astern"), phrase("Pushing or towing alongside"),
         phrase("Reserved (13)"), phrase("Beacon active"), phrase("Undefined")});
    return nameAt(kNames, status);
}

std::string shipTypeName(int shipType)
{
    static constexpr auto kThirties = std::to_array<std::string_view>(
        {phrase("Fishing"), phrase("Towing"), phrase("Towing, long or wide"),
         phrase("Dredging or underwater work"), phrase("Diving"), phrase("Military"),
         phrase("Sailing"), phrase("Pleasure craft")});
    static constexpr auto kFifties = std::to_array<std::string_view>(
        {phrase("Pilot"), phrase("Search and rescue"), phrase("Tug"), phrase("Port tender"),
         phrase("Anti-pollution"), phrase("Law enforcement"), phrase("Local vessel"),
         phrase("Local vessel"), phrase("Medical transport"), phrase("Non-combatant")});
    static constexpr auto kByTens = std::to_array<std::string_view>(
        {"", "", phrase("Wing in ground"), "", phrase("High-speed craft"), "", phrase("Passenger"),
         phrase("Cargo"), phrase("Tanker"), phrase("Other")});
    switch (shipType / 10) {
    case 3:
        return nameAt(kThirties, shipType % 10);
    case 5:
        return nameAt(kFifties, shipType % 10);
    default:
        return nameAt(kByTens, shipType / 10);
    }
}

std::string aidTypeName(int aidType)
{
    static constexpr auto kNames =
        std::to_array<std::string_view>({"",
                                         phrase("Reference point"),
                                         phrase("Racon"),
                                         phrase("Offshore structure"),
                                         phrase("Emergency wreck buoy"),
                                         phrase("Light"),
                                         phrase("Sector light"),
                                         phrase("Front leading light"),
                                         phrase("Rear leading light"),
                                         phrase("North cardinal beacon"),
                                         phrase("East cardinal beacon"),
                                         phrase("South cardinal beacon"),
                                         phrase("West cardinal beacon"),
                                         phrase("Port-hand beacon"),
                                         phrase("Starboard-hand beacon"),
                                         phrase("Preferred channel port-hand beacon"),
                                         phrase("Preferred channel starboard-hand beacon"),
                                         phrase("Isolated danger beacon"),
                                         phrase("Safe water beacon"),
                                         phrase("Special beacon"),
                                         phrase("North cardinal buoy"),
                                         phrase("East cardinal buoy"),
                                         phrase("South cardinal buoy"),
                                         phrase("West cardinal buoy"),
                                         phrase("Port-hand buoy"),
                                         phrase("Starboard-hand buoy"),
                                         phrase("Preferred channel port-hand buoy"),
                                         phrase("Preferred channel starboard-hand buoy"),
                                         phrase("Isolated danger buoy"),
                                         phrase("Safe water buoy"),
                                         phrase("Special buoy"),
                                         phrase("Light vessel or rig")});
    return nameAt(kNames, aidType);
}

} // namespace watchdeck::ais
