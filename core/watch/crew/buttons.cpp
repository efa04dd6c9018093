#include "core/watch/crew/buttons.h"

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
    alert.title = member.name + " is calling for help";
    alert.text = "They have held the button of their device.";
    alert.advice = "Go to them. Acknowledging shows them that they have been heard.";
    raise(context, std::move(alert), isAnother);
}

void raisePanic(const BoatContext& context, bool isAnother)
{
    raise(context,
          {.type = "panic",
           .subject = kOwnShip.toString(),
           .title = "Panic button",
           .text = "This vessel is calling for help.",
           .advice = "Send MAYDAY on channel 16 as well."},
          isAnother);
}

void cancelCall(const BoatContext& context, const Alert* open)
{
    if (open != nullptr && !open->cancelled) {
        Alert alert = *open;
        alert.cancelled = true;
        alert.text = "It has been called off.";
        alert.advice = "Make sure that all is well, then close the alarm.";
        context.alerts.raise(std::move(alert));
    }
}

} // namespace watchdeck
