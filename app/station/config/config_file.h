#pragma once

#include "app/station/config/config.h"

#include <optional>

namespace watchdeck {

/// An error names the file and the line.
[[nodiscard]] Result<Config> loadConfig(const QString& path);

/// Also accepts link types and protocols that this build lacks, since a replay opens none.
[[nodiscard]] Result<Config> loadConfigForReplay(const QString& path);

/// `watchdeck/watchdeck.toml` in the user's configuration folder, whether or not it exists.
[[nodiscard]] QString defaultConfigPath();

/// Writes a starter file whose journal lies in the user's data folder, and makes both folders.
/// A file that exists is left as it is.
[[nodiscard]] Result<void> createConfig(const QString& path);

/// Adds a link (`oldName` empty), replaces one, or removes one (`link` empty), and returns the new
/// configuration. The rest of the file keeps its bytes. After an error the file is unchanged.
[[nodiscard]] Result<Config> saveLink(const QString& path, const QString& oldName,
                                      const std::optional<LinkConfig>& link);

} // namespace watchdeck
