#pragma once

#include "ui/chart/search_scene.h"

#include <QImage>

namespace watchdeck {

/// The scene on the coastline, in the colours of the day, with a graticule and a scale. Null if the
/// scene is empty. It reads the disk.
[[nodiscard]] QImage printedChart(const SearchScene& scene);

} // namespace watchdeck
