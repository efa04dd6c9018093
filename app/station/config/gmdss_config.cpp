#include "app/station/config/gmdss_config.h"

#include "app/station/config/config_parser.h"
#include "app/station/config/text_keys.h"
#include "core/codec/dsc/symbols.h"

namespace watchdeck {
namespace {

using Radio = Settings::Gmdss::Radio;

constexpr std::size_t kMaxRadios = 32;

Radio readRadio(SectionReader block, const std::vector<Radio>& earlier)
{
    Radio radio;
    readLine(block, "link", radio.link);
    block.read("sends", radio.sends);
    int channel = 0;
    const bool hasKhz = block.read("khz", radio.khz, 400, 30'000);
    if (block.read("channel", channel, 70, 70)) {
        radio.khz = dsc::kChannel70Khz;
    }
    if (block.refuseUnknownKeys()) {
        return radio;
    }
    if (radio.link.empty()) {
        block.refuse("link", QObject::tr("must name the link on which the radio is"));
    } else if (std::ranges::count(earlier, radio.link, &Radio::link) > 0) {
        block.refuse("link", QObject::tr("is named by an earlier radio"));
    } else if (hasKhz && channel != 0) {
        block.refuse("channel", QObject::tr("cannot be given with khz"));
    }
    return radio;
}

} // namespace

void readGmdss(SectionReader section, FirstProblem& problem, Config& config)
{
    Settings::Gmdss& gmdss = config.watch.gmdss;
    gmdss.name = config.name == Config{}.name ? "" : config.name.toStdString();
    readLine(section, "name", gmdss.name);
    readLine(section, "call_sign", gmdss.callSign);
    readMmsi(section, gmdss.mmsi);
    section.read("look_ahead_min", gmdss.lookAhead, 0min, 12h);
    section.read("a3_latitude", gmdss.a3LatitudeDeg, 0, 90);
    section.read("coast_stations", config.coastStations);
    config.coastStations = resolvePath(config.coastStations, config.path);
    const toml::node* list = section.find("radio");
    if (list && (!list->is_array_of_tables() || list->as_array()->size() > kMaxRadios)) {
        section.refuse(
            "radio",
            QObject::tr("must be written [[gmdss.radio]], with double brackets, at most 32 times"));
    } else if (list) {
        for (const toml::node& block : *list->as_array()) {
            gmdss.radios.push_back(
                readRadio({block.as_table(), "[[gmdss.radio]]", problem}, gmdss.radios));
        }
    }
    section.refuseUnknownKeys();
}

} // namespace watchdeck
