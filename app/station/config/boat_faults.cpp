#include "app/station/config/boat_faults.h"
#include "core/base/language.h"

#include <algorithm>

namespace watchdeck {

std::optional<Fault> misfitOf(const Config& config)
{
    using Unit = Settings::Boat::Unit;
    if (config.watch.role != Role::Bridge) {
        return std::nullopt;
    }
    const auto has = [&](QString LinkConfig::* key, const char* value) {
        return std::ranges::any_of(config.links, [&](const LinkConfig& link) {
            return link.enabled && link.*key == value;
        });
    };
    const bool hasModem = has(&LinkConfig::type, "iridium-modem") || has(&LinkConfig::type, "sms");
    const Unit unit = config.watch.boat.baseUnit;
    Fault fault{.type = "boat_config", .subject = "base_unit"};
    if (unit == Unit::Watchdeck && !hasModem) {
        fault.priority = Priority::Warning;
        fault.title = say("No modem: alarms cannot reach the shore");
        fault.text =
            say(R"(base_unit is "watchdeck", but no "iridium-modem" or "sms" link is enabled.)");
        fault.advice = say(R"(Add the link, or set base_unit = "none" under [boat], and restart.)");
    } else if (unit == Unit::None && hasModem) {
        fault.title = say("The modem does not call the shore");
        fault.text = say("This vessel has no base unit, so its alarms stay on board.");
        fault.advice = say(R"(Set base_unit = "watchdeck" under [boat], and restart.)");
    } else if (unit == Unit::Hardware && !has(&LinkConfig::protocol, "unit-display")) {
        fault.priority = Priority::Warning;
        fault.title = say("No link to the base unit");
        fault.text = say(R"(base_unit is "hardware", but no "unit-display" link is enabled.)");
        fault.advice = say("Add the link, and restart.");
    } else {
        return std::nullopt;
    }
    return fault;
}

} // namespace watchdeck
