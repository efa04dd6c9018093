#pragma once

#include "core/watch/fact.h"
#include "core/watch/input.h"

namespace watchdeck::ecall {

/// True for what may tell of a vehicle or its people. The journal erases it after the set time.
[[nodiscard]] bool isPersonal(const Fact& fact);
[[nodiscard]] bool isPersonal(const Input& input);

} // namespace watchdeck::ecall
