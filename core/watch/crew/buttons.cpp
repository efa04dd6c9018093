#include "core/watch/crew/buttons.h"

#include "core/base/language.h"

namespace watchdeck {

namespace {

void raise(const BoatContext& context, Alert alert, bool isAnother)
{
    const Alert* open = context.alerts.find(alert.type, alert.subject, alert.instance);
    if (open == nullptr || open->cancelled || isAnother) {
        alert.priority = Priority::Distress;
        context.placeAtOwnShip(alert);
        context.alerts.renew(std::move(alert));
    }
}

} // namespace

void raiseButton(const BoatContext& context, const Member& member, bool isAnother)
{
    Alert alert = BoatContext::about(member, "psd");
    alert.title = say("{} is calling for help", member.name);
    alert.text = say("They have held the button of their device.");
    alert.advice = say("Go to them. Acknowledging shows them that they have been heard.");
    raise(context, std::move(alert), isAnother);
}

void raisePanic(const BoatContext& context, bool isAnother)
{
    raise(context,
          {.type = "panic",
           .subject = kOwnShip.toString(),
           .title = say("Panic button"),
           .text = say("This vessel is calling for help."),
           .advice = say("Send MAYDAY on channel 16 as well.")},
          isAnother);
}

void cancelCall(const BoatContext& context, const Alert* open)
{
    if (open != nullptr && !open->cancelled) {
        Alert alert = *open;
        alert.cancelled = true;
        alert.text = say("It has been called off.");
        alert.advice = say("Make sure that all is well, then close the alarm.");
        context.alerts.raise(std::move(alert));
    }
}

} // namespace watchdeck
