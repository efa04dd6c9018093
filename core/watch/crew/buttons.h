#pragma once

#include "core/watch/boat/context.h"

namespace watchdeck {

/// The alarm of a personal device's button. It sounds again if the last one was cancelled, or if
/// this is known to be another press.
void raiseButton(const BoatContext& context, const Member& member, bool isAnother = false);
/// The alarm of the panic button, likewise.
void raisePanic(const BoatContext& context, bool isAnother = false);
/// Its sender has called it off. It stays until a person closes it.
void cancelCall(const BoatContext& context, const Alert* open);

} // namespace watchdeck
