#pragma once

#include <QVariant>

/// What the screen keeps from one run to the next: layout, view and palette.
namespace watchdeck::screen_memory {

/// Waits for the disk, so it is for when a window opens.
[[nodiscard]] QVariant recall(const QString& key, const QVariant& otherwise = {});
/// Writes in the background, since a stalled disk must not hold up an alert.
void keep(const QString& key, const QVariant& value);
/// Waits until all has been written.
void flush();

} // namespace watchdeck::screen_memory
