#include "core/simulation/demonstration_radio.h"

#include "core/codec/dsc/symbols.h"
#include "core/codec/nmea/encoder.h"
#include "core/watch/gmdss/commands.h"
#include "core/watch/incident.h"
#include "core/watch/links/link_health.h"

namespace watchdeck::simulation::radio {

namespace {

constexpr const char* kLink = "vhf";
constexpr Mmsi kStation{2'329'990};

} // namespace

Settings::Gmdss settings()
{
    return {.name = "Demonstration Coastguard",
            .mmsi = kStation.toString(),
            .radios = {{kLink, dsc::kChannel70Khz, true}}};
}

std::vector<Input> opening(Time now)
{
    const auto navtex = [&](std::string text) {
        return Input{now, Frame{"navtex", "navtex", {}, std::move(text)}};
    };
    return {
        {now, makeCommand(ReportLink{kLink, LinkState::Connected, "A simulated radio"})},
        {now, makeCommand(
                  gmdss::SetCoastStations{{{"Rame Head", kStation, {50.3170, -4.2200}, 25, 150}}},
                  "demonstration")},
        navtex("ZCZC EE17\nINSHORE FORECAST, LYME REGIS TO LANDS END\nWIND SOUTHWEST 4 OR 5. SEA "
               "MODERATE.\nSHOWERS. VISIBILITY GOOD.\nNNNN"),
        navtex("ZCZC EA41\nWZ 901\nAPPROACHES TO PLYMOUTH.\nCONTAINER ADRIFT IN VICINITY 50-13.5N "
               "004-04.0W.\nSECOND ONE REPORTED IN 50-1*.0N 004-01.5W.\nNNNN"),
        navtex("ZCZC EA42\nWZ 902\nAPPROACHES TO PLYMOUTH.\nCABLE REPAIR IN AREA BOUNDED BY\n"
               "50-13.2N 004-01.0W, 50-13.2N 003-58.0W,\n50-11.6N 003-58.0W, 50-11.6N "
               "004-01.0W.\nWIDE BERTH REQUESTED.\nNNNN")};
}

std::vector<Input> alert(Time now)
{
    std::string utc = formatHourMinute(now);
    std::erase(utc, ':');
    const auto line = [&](const std::string& body) {
        return Input{now, Frame{"nmea", kLink, {}, nmea::sentence(body)}};
    };
    return {line("$CDDSC,12,2359905300,12,01,00,1502000407," + utc + ",,,S,E"),
            line("$CDDSE,1,1,A,2359905300,00,70007100")};
}

} // namespace watchdeck::simulation::radio
