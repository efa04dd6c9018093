#pragma once

#include "core/watch/outgoing/outgoing.h"

namespace watchdeck {

/// Published before a message is repeated or given up. It is the last chance to call it answered.
struct RepeatDue {
    const Outgoing& message;
};

} // namespace watchdeck
