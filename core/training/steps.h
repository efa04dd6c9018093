#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace watchdeck::training {

/// A command that an objective or a tour may ask for.
struct Step {
    std::string_view command;
    std::string_view words;
};

inline constexpr auto kSteps = std::to_array<Step>({
    {"acknowledge", "Acknowledge the alert"},
    {"close", "Close the alert"},
    {"mob", "Press MOB"},
    {"note", "Write in the log"},
    {"poll", "Poll"},
    {"send_text", "Send a text"},
    {"set_interval", "Change the report interval"},
    {"contact", "Record an inquiry"},
    {"shut_down_beacon", "Shut the beacon down"},
    {"stop_monitoring", "Stop monitoring"},
    {"send_dsc", "Send a DSC call"},
    {"dsc_step", "Do a step of the DSC procedure"},
    {"radio_log", "Log what was said on the radio"},
    {"issue_bulletin", "Issue a SIT 185"},
    {"homing_reply", "Reply to the beacon"},
    {"homing_text", "Send the beacon a text"},
    {"ecall_take", "Take the call"},
    {"ecall_request_msd", "Ask for the vehicle's data"},
    {"ecall_dispatch", "Dispatch help"},
    {"ecall_transfer", "Transfer the call"},
    {"ecall_end", "End the session"},
    {"open_case", "Open a case"},
    {"case_join", "Join the alerts into one case"},
    {"case_phase", "Declare the phase"},
    {"case_weather", "Enter wind and current"},
    {"case_start", "Set the start of the drift"},
    {"case_person", "Record the persons"},
    {"case_note", "Write in the case"},
    {"case_tick", "Tick a task"},
    {"case_sitrep", "Issue a SITREP"},
    {"case_close", "Close the case"},
    {"set_persons", "Count the persons on board"},
    {"bridge_text", "Send a text from the bridge"},
    {"panic", "Press the panic button"},
});

/// For `command` or `command:which`. Null if there is none.
[[nodiscard]] inline const Step* findStep(std::string_view step)
{
    const auto* found = std::ranges::find(kSteps, step.substr(0, step.find(':')), &Step::command);
    return found == kSteps.end() ? nullptr : found;
}

} // namespace watchdeck::training
