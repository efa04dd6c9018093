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
    lines.add("Self-test", message.selfTest ? "Not a distress" : "");
    lines.add("Test protocol", message.testProtocol ? "Coded for tests and exercises" : "");
    lines.add("Calibration", message.calibration ? "A system beacon, not a distress" : "");
    lines.add("Ship security", message.shipSecurity ? "Do not contact the vessel" : "");
    lines.add("Cancellation", message.cancellation ? "The beacon cancels its alert" : "");
    lines.code("Switched off", "deactivation", {"", "Automatically", "By the user"});
    lines.add("Nature of distress", message.nature);
}

void addIdentity(const Message& message, Lines& lines)
{
    const bool floatFree = message.detail<std::string>("serial_type") == "epirb_float_free";
    lines.add("Beacon", floatFree ? "EPIRB, float-free" : typeName(message.type));
    lines.add("Hex ID", message.hexId);
    lines.add("23-digit ID", message.hexId23);
    lines.add("Country",
              fmt::format("{} ({})",
                          message.countryName.empty() ? "Not allocated" : message.countryName,
                          message.country));
    lines.add("MMSI", message.mmsi ? message.mmsi->toString() : "");
    lines.add("Call sign", message.callSign);
    lines.add("Registration", message.registration);
    lines.add("Aircraft address", message.aircraftAddress);
    lines.add("Operator", message.aircraftOperator);
    lines.number("Operator's serial", message.detail<int>("operator_serial"));
    lines.add("Beacon number", message.beaconNumber);
    if (const auto ais = message.detail<int>("epirb_ais_last4")) {
        lines.add("AIS identity", fmt::format("974xx{:04}", *ais));
    }
    lines.number("Serial number", message.serial);
    lines.number("Type approval", message.tac);
    lines.add("Protocol", protocolName(message));
}

void addPosition(const Message& message, Lines& lines)
{
    if (!message.position) {
        lines.add("Encoded position", message.form == Form::Id ? "" : "None");
        return;
    }
    lines.add("Encoded position", formatPosition(*message.position));
    lines.add("Resolution", formatRange(message.resolutionM));
    lines.flag("Position from", "internal_source", "The beacon's receiver", "Outside the beacon");
    lines.code("Age of fix", "freshness", {"", "Over 60 s", "Up to 60 s", "Up to 2 s"});
    if (const auto age = message.detail<int>("fix_age_min"); age && *age < 2047) {
        lines.number("Age of fix", age, *age == 2046 ? " min or more" : " min");
    }
    if (const auto second = message.detail<int>("fix_time_s"); second && *second < 86'400) {
        lines.add("Time of fix", fmt::format("{:02}:{:02}:{:02} UTC", *second / 3600,
                                             *second / 60 % 60, *second % 60));
    }
    lines.number("Altitude", message.detail<int>("altitude_m"), " m");
    lines.code("Altitude", "altitude_code",
               {"Up to 400 m", "400 to 800 m", "800 to 1200 m", "1200 to 1600 m", "1600 to 2200 m",
                "2200 to 2800 m", "2800 to 3400 m", "3400 to 4000 m", "4000 to 4800 m",
                "4800 to 5600 m", "5600 to 6600 m", "6600 to 7600 m", "7600 to 8800 m",
                "8800 to 10000 m", "Over 10000 m"});
}

void addEquipment(const Message& message, Lines& lines)
{
    if (const auto homing = message.detail<std::string>("homing")) {
        constexpr auto kHomers = std::to_array<std::pair<std::string_view, std::string_view>>(
            {{"none", "None"},
             {"121.5", "121.5 MHz"},
             {"sart", "9 GHz SART"},
             {"other", "Other"},
             {"none_or_other", "None on 121.5 MHz"}});
        for (const auto& [code, words] : kHomers) {
            lines.add("Homing", code == *homing ? words : "");
        }
    }
    lines.flag("Homing", "homing_active", "Working", "None working");
    lines.flag("Activation", "auto_activation", "Manual or automatic", "Manual only");
    lines.code("Activated", "activation", {"By hand", "By the beacon", "From outside the beacon"});
    lines.code("Activated", "trigger",
               {"", "By the crew", "", "", "By impact", "", "", "", "By the avionics"});
    const auto hours = message.detail<int>("elapsed_h");
    lines.number("Active for", hours, hours == 63 ? " h or more" : " h");
    lines.code("Battery", "battery_code",
               {"Up to 5 %", "5 to 10 %", "10 to 25 %", "25 to 50 %", "50 to 75 %", "Over 75 %"});
    lines.code("Battery", "flight_battery_code", {"Up to 33 %", "33 to 66 %", "Over 66 %"});

    const auto link = message.detail<std::string>("rls_bits");
    if ((link && link->substr(2, 2) != "00") ||
        message.detail<bool>("rls_received_automatic").value_or(false) ||
        message.detail<bool>("rls_received_manual").value_or(false)) {
        lines.add("Return link", "The beacon has had an acknowledgement");
    } else if (link || message.detail<bool>("rls").value_or(false)) {
        lines.add("Return link", "Fitted");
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
        lines.number("Bits corrected", message.bitsCorrected,
                     message.atCorrectionLimit ? ", at the limit: confirm by another burst" : "");
    }
    lines.add("Withheld", message.withheld);
    return lines.take();
}

std::string_view typeName(BeaconType type)
{
    constexpr auto kNames = std::to_array<std::string_view>(
        {"Beacon", "EPIRB", "PLB", "ELT", "ELT(DT)", "Ship security beacon", "System beacon"});
    return kNames.at(static_cast<std::size_t>(type));
}

std::string_view protocolName(const Message& message)
{
    using Name = std::pair<std::string_view, std::string_view>;
    constexpr auto kNames = std::to_array<Name>({
        {"std_", "Standard location"},
        {"nat_", "National location"},
        {"rls", "Return link location"},
        {"elt_dt", "Distress tracking location"},
        {"sgb", "Second generation"},
        {"user_maritime", "Maritime user"},
        {"user_call_sign", "Radio call sign user"},
        {"user_aviation", "Aviation user"},
        {"user_serial", "Serial user"},
        {"user_test", "Test user"},
        {"user_national", "National user"},
        {"user_orbitography", "Orbitography"},
    });
    const auto* name = std::ranges::find_if(
        kNames, [&](const Name& each) { return message.protocol.starts_with(each.first); });
    return name != kNames.end() ? name->second : "Not in use";
}

} // namespace watchdeck::beacon406
