#pragma once

#include <optional>
#include <string>

namespace watchdeck {

/// What a refusal says after the name of its command. Empty if it does not begin with that.
[[nodiscard]] inline std::optional<std::string> reasonAfter(const std::string& command,
                                                            const std::string& refusal)
{
    // French puts a blank before the colon.
    for (const std::string& prefix : {command + ": ", command + " : "}) {
        if (refusal.starts_with(prefix)) {
            return refusal.substr(prefix.size());
        }
    }
    return std::nullopt;
}

} // namespace watchdeck
