#pragma once

#include "app/station/config/config.h"

#include <optional>

namespace watchdeck {

/// The configuration's text with one link added, replaced or removed, as saveLink() describes.
[[nodiscard]] Result<std::string> editLink(std::string text, const QString& path,
                                           const QString& oldName,
                                           const std::optional<LinkConfig>& link);

/// Text, a number, a flag or a list of texts, as TOML spells it.
[[nodiscard]] std::string toToml(const QVariant& value);

} // namespace watchdeck
