#pragma once

#include "core/base/result.h"
#include "core/geo/position.h"

#include <optional>
#include <vector>

namespace watchdeck {

/// A circle (a centre and a radius) or a polygon (corners, the first not repeated). A polygon's
/// edges are straight on the Mercator chart and take the short way round, so it may cross the date
/// line but may not enclose a pole.
struct Shape {
    static constexpr std::size_t kMaxCorners = 10000;
    static constexpr double kMaxRadiusM = 2000 * kMetresPerNm;

    std::optional<Position> centre;
    std::optional<double> radiusM;
    std::vector<Position> corners;

    bool operator==(const Shape&) const = default;
    [[nodiscard]] bool isCircle() const { return centre.has_value(); }

    static void fields(auto& self, auto& field)
    {
        field("centre", self.centre);
        field("radius_m", self.radiusM);
        field("corners", self.corners);
    }
};

[[nodiscard]] Result<void> validate(const Shape& shape);

/// A valid shape, prepared for many questions.
class Area {
public:
    /// `marginM` is how far outside the edge mayTouch() still says yes.
    Area(Shape shape, double marginM);

    /// False if the leg is certainly further from the area than the margin. Costs a few compares.
    [[nodiscard]] bool mayTouch(Position from, Position to) const;
    /// Metres from the edge: negative inside.
    [[nodiscard]] double signedDistanceM(Position position) const;
    /// Where a leg that starts outside first meets the area, if it does.
    [[nodiscard]] std::optional<Position> crossing(Position from, Position to) const;

private:
    /// Mercator, in degrees east of the middle of the area.
    struct Point {
        double x = 0;
        double y = 0;
    };

    [[nodiscard]] Point project(Position position) const;
    [[nodiscard]] Position unproject(Point point) const;
    [[nodiscard]] static Point nearestOnLeg(Point point, Point from, Point to);

    Shape m_shape;
    std::vector<Point> m_corners;
    double m_middleLon = 0;
    double m_halfWidthDeg = 0;
    double m_south = 0;
    double m_north = 0;
};

} // namespace watchdeck
