#pragma once

namespace watchdeck {

struct Canvas;

/// Meridians and parallels at round intervals, named along the top and left edges.
void paintGraticule(Canvas& canvas);

} // namespace watchdeck
