#include "core/watch/ecall/privacy.h"

#include "core/codec/ecall/vin.h"
#include "core/watch/alerts/alert_facts.h"
#include "core/watch/ecall/session.h"
#include "core/watch/logbook/carry_over.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck::ecall {

namespace {

constexpr std::string_view kPrefix = "ecall_";

bool isVehicle(std::string_view subject)
{
    return isVin(subject) || subject.starts_with("eCall ");
}

template <class... Facts>
bool isEcallAlert(const Fact& fact)
{
    return ((fact.as<Facts>() && fact.as<Facts>()->alert.type.starts_with(kAlertType)) || ...);
}

} // namespace

bool isPersonal(const Fact& fact)
{
    const auto* note = fact.as<Note>();
    return fact.type->kind.starts_with(kPrefix) || (note != nullptr && isVehicle(note->subject)) ||
           isEcallAlert<AlertChanged, AlertUpdated, AlertEscalated, AlertHeard>(fact);
}

bool isPersonal(const Input& input)
{
    if (const auto* command = std::get_if<Command>(&input.content)) {
        return command->name.starts_with(kPrefix) ||
               (command->name == CarryOver::kName &&
                command->arguments["type"].string().value_or("").starts_with(kAlertType)) ||
               (command->name == Note::kName &&
                isVehicle(command->arguments["subject"].string().value_or("")));
    }
    return std::get<Frame>(input.content).protocol == kProtocol;
}

} // namespace watchdeck::ecall
