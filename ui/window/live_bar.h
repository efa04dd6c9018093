#pragma once

class QWidget;

namespace watchdeck {

class Desk;

/// The live watch's top alert, for a window that is not the live watch. Its name is `liveBar`.
[[nodiscard]] QWidget* makeLiveBar(Desk& live);

} // namespace watchdeck
