#pragma once

#include <QString>

namespace watchdeck {

struct ScaleBar {
    double lengthM = 0;
    QString text;
};

/// The longest of 1, 2, 5, 10, 20, ... of the officer's unit that fits, or of metres where not half
/// of one does.
[[nodiscard]] ScaleBar scaleBarWithin(double roomM);

} // namespace watchdeck
