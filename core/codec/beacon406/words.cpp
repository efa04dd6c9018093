#include "core/base/language.h"
#include "core/codec/beacon406/message.h"

#include <algorithm>
#include <array>

namespace watchdeck::beacon406 {
namespace {

class Lines {
public:
    explicit Lines(const Message& message)
        : m_message(message)
    {
    }

    void add(std::string_view label, std::string_view value)
    {
        if (!value.empty()) {
            m_lines.push_back({std::string(label), std::string(value)});
        }
    }

    /// A detail that is a code. One past the end of `words` says nothing.
    void code(std::string_view label, std::string_view key,
              std::initializer_list<std::string_view> words)
    {
        if (const auto index = m_message.detail<int>(key); index && *index < std::ssize(words)) {
            add(label, words.begin()[*index]);
        }
    }

    void flag(std::string_view label, std::string_view key, std::string_view yes,
              std::string_view no)
    {
        if (const auto set = m_message.detail<bool>(key)) {
            add(label, *set ? yes : no);
        }
    }

    void number(std::string_view label, std::optional<int> value, std::string_view unit = "")
    {
        if (value) {
            add(label, fmt::format("{}{}", *value, unit));
        }
    }

    [[nodiscard]] std::vector<Line> take() { return std::move(m_lines); }

private:
    const Message& m_message;
    std::vector<Line> m_lines;
};

void addStanding(const Message& message, Lines& lines)
{
    lines.add(say("Self-test"), message.selfTest ? say("Not a distress") : "");
    lines.add(say("Test protocol"),
              message.testProtocol ? say("Coded for tests and exercises") : "");
    lines.add(say("Calibration"),
              message.calibration ? say("A system beacon, not a distress") : "");
    lines.add(say("Ship security"), message.shipSecurity ? say("Do not contact the vessel") : "");
    lines.add(say("Cancellation"), message.cancellation ? say("The beacon cancels its alert") : "");
    lines.code(say("Switched off"), "deactivation", {"", say("Automatically"), say("By the user")});
    lines.add(say("Nature of distress"), natureWords(message.nature));
}

void addIdentity(const Message& message, Lines& lines)
{
    const bool floatFree = message.detail<std::string>("serial_type") == "epirb_float_free";
    lines.add(say("Beacon"),
              floatFree ? say("EPIRB, float-free") : translated(typeName(message.type)));
    lines.add(say("Hex ID"), message.hexId);
    lines.add(say("23-digit ID"), message.hexId23);
    lines.add(say("Country"),
              fmt::format("{} ({})",
                          message.countryName.empty() ? say("Not allocated")
                                                      : translated(message.countryName),
                          message.country));
    lines.add("MMSI", message.mmsi ? message.mmsi->toString() : "");
    lines.add(say("Call sign"), message.callSign);
    lines.add(say("Registration"), message.registration);
    lines.add(say("Aircraft address"), message.aircraftAddress);
    lines.add(say("Operator"), message.aircraftOperator);
    lines.number(say("Operator's serial"), message.detail<int>("operator_serial"));
    lines.add(say("Beacon number"), message.beaconNumber);
    if (const auto ais = message.detail<int>("epirb_ais_last4")) {
        lines.add(say("AIS identity"), fmt::format("974xx{:04}", *ais));
    }
    lines.number(say("Serial number"), message.serial);
    lines.number(say("Type approval"), message.tac);
    lines.add(say("Protocol"), translated(protocolName(message)));
}

void addPosition(const Message& message, Lines& lines)
{
    if (!message.position) {
        lines.add(say("Encoded position"), message.form == Form::Id ? "" : say("None"));
        return;
    }
    lines.add(say("Encoded position"), formatPosition(*message.position));
    lines.add(say("Resolution"), formatRange(message.resolutionM));
    lines.flag(say("Position from"), "internal_source", say("The beacon's receiver"),
               say("Outside the beacon"));
    lines.code(say("Age of fix"), "freshness",
               {"", say("Over {} s", 60), say("Up to {} s", 60), say("Up to {} s", 2)});
    if (const auto age = message.detail<int>("fix_age_min"); age && *age < 2047) {
        lines.number(say("Age of fix"), age, *age == 2046 ? say(" min or more") : verbatim(" min"));
    }
    if (const auto second = message.detail<int>("fix_time_s"); second && *second < 86'400) {
        lines.add(say("Time of fix"), fmt::format("{:02}:{:02}:{:02} UTC", *second / 3600,
                                                  *second / 60 % 60, *second % 60));
    }
    lines.number(say("Altitude"), message.detail<int>("altitude_m"), " m");
    lines.code(say("Altitude"), "altitude_code",
               {say("Up to {} m", 400), say("{} to {} m", 400, 800), say("{} to {} m", 800, 1200),
                say("{} to {} m", 1200, 1600), say("{} to {} m", 1600, 2200),
                say("{} to {} m", 2200, 2800), say("{} to {} m", 2800, 3400),
                say("{} to {} m", 3400, 4000), say("{} to {} m", 4000, 4800),
                say("{} to {} m", 4800, 5600), say("{} to {} m", 5600, 6600),
                say("{} to {} m", 6600, 7600), say("{} to {} m", 7600, 8800),
                say("{} to {} m", 8800, 10000), say("Over {} m", 10000)});
}

void addEquipment(const Message& message, Lines& lines)
{
    if (const auto homing = message.detail<std::string>("homing")) {
        constexpr auto kHomers = std::to_array<std::pair<std::string_view, std::string_view>>(
            {{"none", phrase("None")},
             {"121.5", "121.5 MHz"},
             {"sart", phrase("9 GHz SART")},
             {"other", phrase("Other")},
             {"none_or_other", phrase("None on 121.5 MHz")}});
        for (const auto& [code, words] : kHomers) {
            lines.add(say("Homing"), code == *homing ? translated(words) : "");
        }
    }
    lines.flag(say("Homing"), "homing_active", say("Working"), say("None working"));
    lines.flag(say("Activation"), "auto_activation", say("Manual or automatic"),
               say("Manual only"));
    lines.code(say("Activated"), "activation",
               {say("By hand"), say("By the beacon"), say("From outside the beacon")});
    lines.code(
        say("Activated"), "trigger",
        {"", say("By the crew"), "", "", say("By impact"), "", "", "", say("By the avionics")});
    const auto hours = message.detail<int>("elapsed_h");
    lines.number(say("Active for"), hours, hours == 63 ? say(" h or more") : " h");
    lines.code(say("Battery"), "battery_code",
               {say("Up to {} %", 5), say("{} to {} %", 5, 10), say("{} to {} %", 10, 25),
                say("{} to {} %", 25, 50), say("{} to {} %", 50, 75), say("Over {} %", 75)});
    lines.code(say("Battery"), "flight_battery_code",
               {say("Up to {} %", 33), say("{} to {} %", 33, 66), say("Over {} %", 66)});

    const auto link = message.detail<std::string>("rls_bits");
    if ((link && link->substr(2, 2) != "00") ||
        message.detail<bool>("rls_received_automatic").value_or(false) ||
        message.detail<bool>("rls_received_manual").value_or(false)) {
        lines.add(say("Return link"), say("The beacon has had an acknowledgement"));
    } else if (link || message.detail<bool>("rls").value_or(false)) {
        lines.add(say("Return link"), say("Fitted"));
    }
}

} // namespace

std::vector<Line> describe(const Message& message)
{
    Lines lines(message);
    addStanding(message, lines);
    addIdentity(message, lines);
    addPosition(message, lines);
    addEquipment(message, lines);
    if (message.bitsCorrected > 0) {
        lines.number(say("Bits corrected"), message.bitsCorrected,
                     message.atCorrectionLimit ? say(", at the limit: confirm by another burst")
                                               : "");
    }
    lines.add(say("Withheld"), message.withheld);
    return lines.take();
}

std::string_view typeName(BeaconType type)
{
    constexpr auto kNames =
        std::to_array<std::string_view>({phrase("Beacon"), "EPIRB", "PLB", "ELT", "ELT(DT)",
                                         phrase("Ship security beacon"), phrase("System beacon")});
    return kNames.at(static_cast<std::size_t>(type));
}

std::string_view protocolName(const Message& message)
{
    using Name = std::pair<std::string_view, std::string_view>;
    constexpr auto kNames = std::to_array<Name>({
        {"std_", phrase("Standard location")},
        {"nat_", phrase("National location")},
        {"rls", phrase("Return link location")},
        {"elt_dt", phrase("Distress tracking location")},
        {"sgb", phrase("Second generation")},
        {"user_maritime", phrase("Maritime user")},
        {"user_call_sign", phrase("Radio call sign user")},
        {"user_aviation", phrase("Aviation user")},
        {"user_serial", phrase("Serial user")},
        {"user_test", phrase("Test user")},
        {"user_national", phrase("National user")},
        {"user_orbitography", phrase("Orbitography")},
    });
    const auto* name = std::ranges::find_if(
        kNames, [&](const Name& each) { return message.protocol.starts_with(each.first); });
    return name != kNames.end() ? name->second : phrase("Not in use");
}

} // namespace watchdeck::beacon406
