#include "app/station/config/boat_config.h"

#include "core/base/text.h"

#include "app/station/config/text_keys.h"
#include <QRegularExpression>

namespace watchdeck {
namespace {

using Unit = Settings::Boat::Unit;
using Format = Settings::Output::Format;

constexpr std::size_t kMaxOutputs = 16;
constexpr std::size_t kMaxRelayBytes = 256;

void checkLinks(SectionReader& section, const Config& config)
{
    const Settings::Boat& boat = config.watch.boat;
    for (const LinkConfig& link : config.links) {
        const bool hearsDevices = link.protocol == "tags" || link.protocol == "psd";
        if (link.protocol == "unit-display" && boat.baseUnit != Unit::Hardware) {
            section.refuse(
                "base_unit",
                QObject::tr(R"(must be "hardware", since the link "%1" is one's display line)")
                    .arg(link.name));
        } else if (hearsDevices && boat.baseUnit == Unit::Hardware) {
            section.refuse(
                "base_unit",
                QObject::tr(
                    R"(is "hardware", which hears the devices itself; remove the link "%1")")
                    .arg(link.name));
        } else if (link.type == "sms" && boat.baseUnit == Unit::Watchdeck &&
                   boat.shoreNumber.empty()) {
            section.refuse(
                "shore_number",
                QObject::tr("is needed for the link \"%1\" to reach the shore").arg(link.name));
        }
    }
}

void readVessel(SectionReader section, Config& config)
{
    Settings::Boat& boat = config.watch.boat;
    boat.name = config.name == Config{}.name ? "" : config.name.toStdString();
    const QStringList units{"none", "watchdeck", "hardware"};
    if (QString unit; section.readChoice("base_unit", unit, units)) {
        boat.baseUnit = static_cast<Unit>(units.indexOf(unit));
    } else if (std::ranges::count(config.links, "unit-display", &LinkConfig::protocol) > 0) {
        boat.baseUnit = Unit::Hardware;
    }
    readLine(section, "call_sign", boat.callSign);
    readLine(section, "description", boat.description);
    readMmsi(section, boat.mmsi);
    readMatching(section, "shore_number", boat.shoreNumber, "\\+[0-9]{5,15}",
                 QObject::tr("a telephone number such as \"+447700900123\""));
    section.read("turn_radius_m", boat.turnRadiusM, 5, 2000);
    if (!section.refuseUnknownKeys()) {
        checkLinks(section, config);
    }
}

void readCrew(SectionReader section, Settings::Crew& crew)
{
    if (section.read("alarm_after_s", crew.alarmAfter, 4s, 120s)) {
        crew.warnAfter = crew.alarmAfter / 2;
    }
    section.read("warn_after_s", crew.warnAfter, 2s, crew.alarmAfter - 1s);
    section.read("near_dbm", crew.nearDbm, -100, 0);
    section.refuseUnknownKeys();
}

void readRelay(SectionReader& block, Settings::Output& output)
{
    output.cuts = say("Engine");
    readLine(block, "cuts", output.cuts);
    for (const auto& [key, hex] : {std::pair(QString("on"), &output.on), {"off", &output.off}}) {
        QString text;
        std::optional<std::string> bytes;
        if (block.read(key + "_hex", text)) {
            bytes = fromHex(text.toStdString());
        } else if (block.read(key, text)) {
            bytes = text.toStdString();
        }
        if (!bytes || bytes->empty() || bytes->size() > kMaxRelayBytes) {
            block.refuse(block.find(key) ? key : key + "_hex",
                         QObject::tr("must give the relay's command of 1 to 256 bytes, as in %1")
                             .arg(QObject::tr("%1 or %2")
                                      .arg(key + R"(_hex = "A0 01 01 A2")",
                                           key + verbatim(R"( = "text\r\n")"))));
        }
        *hex = toHex(bytes.value_or(""));
    }
    if (output.on == output.off) {
        block.refuse(block.find("off") ? "off" : "off_hex",
                     QObject::tr("must differ from the command that cuts"));
    }
}

Settings::Output readOutput(SectionReader block, const Config& config)
{
    Settings::Output output;
    const QStringList formats{"nmea", "signalk", "relay"};
    if (QString format; block.readChoice("format", format, formats)) {
        output.format = static_cast<Format>(formats.indexOf(format));
    }
    QString name;
    block.read("link", name);
    output.link = name.toStdString();
    readMatching(block, "to", output.to, R"(([0-9.]+|\[[0-9A-Fa-f:]+\]):[0-9]{1,5})",
                 QObject::tr("a numeric address and port, such as \"192.168.1.20:10110\""));
    if (output.format == Format::Relay) {
        readRelay(block, output);
    }
    const auto link = std::ranges::find(config.links, name, &LinkConfig::name);
    if (block.refuseUnknownKeys()) {
        return output;
    }
    const auto clashes = [&](const Settings::Output& other) {
        return other.link == output.link && other.to == output.to &&
               (other.format == Format::Relay) != (output.format == Format::Relay);
    };
    if (link == config.links.end()) {
        block.refuse("link", QObject::tr("must be the name of a [[link]]"));
    } else if (link->protocol != "nmea" && link->protocol != "none") {
        block.refuse("link", QObject::tr(R"(must be a link whose protocol is "nmea" or "none")"));
    } else if ((link->type == "udp") == output.to.empty()) {
        block.refuse("to", output.to.empty() ? QObject::tr("is needed on a UDP link")
                                             : QObject::tr("is only for a UDP link"));
    } else if (std::ranges::any_of(config.watch.outputs, clashes)) {
        block.refuse(
            "link",
            QObject::tr("cannot carry both a relay's commands and another output, which the "
                        "relay might take for one"));
    }
    return output;
}

} // namespace

void readBoat(SectionReader& file, FirstProblem& problem, Config& config)
{
    for (const char* key : {"boat", "crew", "output"}) {
        if (file.find(key) != nullptr && config.watch.role != Role::Bridge) {
            file.refuse(
                key, QObject::tr("is for a vessel, and needs role = \"bridge\" under [station]"));
        }
    }
    if (config.watch.role != Role::Bridge) {
        return;
    }
    readVessel(file.section("boat"), config);
    readCrew(file.section("crew"), config.watch.crew);
    const toml::node* outputs = file.find("output");
    if (outputs == nullptr) {
        return;
    }
    if (!outputs->is_array_of_tables() || outputs->as_array()->size() > kMaxOutputs) {
        file.refuse(
            "output",
            QObject::tr("must be written [[output]], with double brackets, at most 16 times"));
        return;
    }
    for (const toml::node& block : *outputs->as_array()) {
        config.watch.outputs.push_back(
            readOutput({block.as_table(), "[[output]]", problem}, config));
    }
}

} // namespace watchdeck
