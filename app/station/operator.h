#pragma once

#include "app/station/config/config.h"

#include <pwd.h>
#include <unistd.h>

namespace watchdeck {

/// The name written beside each action: the configured one, else the login's.
[[nodiscard]] inline QString operatorOf(const Config& config)
{
    if (!config.operatorName.isEmpty()) {
        return config.operatorName;
    }
    const passwd* user = getpwuid(getuid());
    return user != nullptr ? QString::fromLocal8Bit(user->pw_name) : QStringLiteral("officer");
}

} // namespace watchdeck
