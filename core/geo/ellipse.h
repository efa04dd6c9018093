#pragma once

namespace watchdeck {

/// It holds the truth 95 times in 100.
struct Ellipse {
    double majorM = 0; ///< Semi-axes.
    double minorM = 0;
    double bearingDeg = 0; ///< Of the major axis.

    static void fields(auto& self, auto& field)
    {
        field.required("major_m", self.majorM);
        field.required("minor_m", self.minorM);
        field("bearing_deg", self.bearingDeg);
    }
};

} // namespace watchdeck
