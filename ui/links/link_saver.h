#pragma once

#include "app/station/config/config.h"

#include <functional>
#include <optional>

namespace watchdeck {

/// Adds a link (`oldName` empty), replaces one, or removes one (no link).
using LinkSaver =
    std::function<Result<void>(const QString& oldName, const std::optional<LinkConfig>&)>;

} // namespace watchdeck
