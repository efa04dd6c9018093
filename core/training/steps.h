#pragma once

#include "core/base/language.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace watchdeck::training {

/// A command that an objective or a tour may ask for.
struct Step {
    std::string_view command;
    std::string_view words; ///< A `phrase`.
};

inline constexpr auto kSteps = std::to_array<Step>({
    {"acknowledge", phrase("Acknowledge the alert")},
    {"close", phrase("Close the alert")},
    {"mob", phrase("Press MOB")},
    {"note", phrase("Write in the log")},
    {"poll", phrase("Poll")},
    {"send_text", phrase("Send a text")},
    {"set_interval", phrase("Change the report interval")},
    {"contact", phrase("Record an inquiry")},
    {"shut_down_beacon", phrase("Shut the beacon down")},
    {"stop_monitoring", phrase("Stop monitoring")},
    {"send_dsc", phrase("Send a DSC call")},
    {"dsc_step", phrase("Do a step of the DSC procedure")},
    {"radio_log", phrase("Log what was said on the radio")},
    {"issue_bulletin", phrase("Issue a SIT 185")},
    {"homing_reply", phrase("Reply to the beacon")},
    {"homing_text", phrase("Send the beacon a text")},
    {"ecall_take", phrase("Take the call")},
    {"ecall_request_msd", phrase("Ask for the vehicle's data")},
    {"ecall_dispatch", phrase("Dispatch help")},
    {"ecall_transfer", phrase("Transfer the call")},
    {"ecall_end", phrase("End the session")},
    {"open_case", phrase("Open a case")},
    {"case_join", phrase("Join the alerts into one case")},
    {"case_phase", phrase("Declare the phase")},
    {"case_weather", phrase("Enter wind and current")},
    {"case_start", phrase("Set the start of the drift")},
    {"case_person", phrase("Record the persons")},
    {"case_note", phrase("Write in the case")},
    {"case_tick", phrase("Tick a task")},
    {"case_sitrep", phrase("Issue a SITREP")},
    {"case_close", phrase("Close the case")},
    {"set_persons", phrase("Count the persons on board")},
    {"bridge_text", phrase("Send a text from the bridge")},
    {"panic", phrase("Press the panic button")},
});

/// For `command` or `command:which`. Null if there is none.
[[nodiscard]] inline const Step* findStep(std::string_view step)
{
    const auto* found = std::ranges::find(kSteps, step.substr(0, step.find(':')), &Step::command);
    return found == kSteps.end() ? nullptr : found;
}

} // namespace watchdeck::training
