#pragma once

#include "core/watch/ecall/session.h"

namespace watchdeck::ecall {

/// A session's dispatch as CAP 1.2, with what is known now: an `Alert`, or an `Update` of it if the
/// vehicle's data has changed since. An exercise's `status` is not `Actual`.
[[nodiscard]] Result<std::string> capOf(const Session& session, bool isExercise = false);

} // namespace watchdeck::ecall
