#pragma once

#include "core/watch/boat/context.h"

namespace watchdeck {

/// The alarm of a personal device's button. It sounds again if the last one was cancelled.
void raiseButton(const BoatContext& context, const Member& member);
/// The alarm of the panic button, likewise.
void raisePanic(const BoatContext& context);
/// Its sender has called it off. It stays until a person closes it.
void cancelCall(const BoatContext& context, const Alert* open);

} // namespace watchdeck
