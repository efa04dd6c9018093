#pragma once

#include <watchdeck/link_plugin.h>

#include <QStringList>

#include <optional>

namespace watchdeck {

/// The keys of a [[link]] block that are not the plugin's.
[[nodiscard]] const QStringList& commonLinkKeys();

/// The value in the type of the field's kind; invalid if it is of another kind.
[[nodiscard]] QVariant toFieldValue(const plugin::Field& field, const QVariant& value);

/// Every field of the plugin, with its default where `settings` has no value.
[[nodiscard]] QVariantMap completeSettings(const plugin::LinkPlugin& plugin,
                                           const QVariantMap& settings);

/// The first fault against the fields' kinds and hints, or else by the plugin's own judgement.
[[nodiscard]] std::optional<plugin::SettingProblem> checkSettings(const plugin::LinkPlugin& plugin,
                                                                  const QVariantMap& settings);

} // namespace watchdeck
