#pragma once

#include "app/station/config/config.h"

namespace watchdeck {

enum class ConfigUse { Watch, Replay };

/// `text` is UTF-8. `path` is for messages and for relative paths.
[[nodiscard]] Result<Config> parseConfig(std::string_view text, const QString& path, ConfigUse use);

/// A path as written in the file at `configPath`, made absolute. Empty stays empty.
[[nodiscard]] QString resolvePath(const QString& written, const QString& configPath);

} // namespace watchdeck
