#pragma once

namespace watchdeck {

/// Chooses the renderer and registers the chart's QML types. Call it before loading any QML.
void prepareQuick();

} // namespace watchdeck
