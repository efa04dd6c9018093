#pragma once

#include <watchdeck/gateway.h>

namespace watchdeck::plugin {

/// The body of a delivery, as a form or as JSON. If it cannot be used, `from` is empty and
/// `failure` says why. A bad time or position is left out, and costs no message.
[[nodiscard]] Envelope readHookBody(const QByteArray& body);

} // namespace watchdeck::plugin
