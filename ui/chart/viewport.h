#pragma once

#include "core/geo/position.h"

#include <QPolygonF>
#include <QRectF>

#include <span>

namespace watchdeck {

/// The part of the Mercator plane that is on screen. In world units the web-map square runs from
/// (0, 0) at 85°N 180°W to (1, 1); the plane goes on above and below it, towards the poles.
///
/// The scale moves in levels at which a tile is a whole number of pixels, so that tiles are
/// copied to the screen and never resampled.
class Viewport {
public:
    static constexpr int kLevelsPerOctave = 4;
    static constexpr int kMaxLevel = 18 * kLevelsPerOctave;
    /// Positions nearer a pole are drawn at this latitude.
    static constexpr double kMaxLatDeg = 89.9;

    [[nodiscard]] static QPointF project(Position position);
    [[nodiscard]] static Position unproject(QPointF world);
    [[nodiscard]] static int tilePx(int level);
    [[nodiscard]] static int tilesAcross(int level) { return 1 << (level / kLevelsPerOctave); }

    [[nodiscard]] QRectF rect() const { return {QPointF(), m_size}; }
    [[nodiscard]] int level() const { return m_level; }
    [[nodiscard]] double worldPx() const { return m_worldPx; }
    /// The top left corner, in whole pixels from the corner of the world.
    [[nodiscard]] QPointF origin() const { return m_origin; }
    [[nodiscard]] Position centre() const { return unproject(m_centre); }
    [[nodiscard]] double metresPerPixel(double latDeg) const;
    [[nodiscard]] double widthM() const { return metresPerPixel(centre().lat) * m_size.width(); }

    /// The short way round from the centre.
    [[nodiscard]] QPointF pointOf(Position position) const;
    [[nodiscard]] Position positionAt(QPointF point) const;
    /// A line whose every leg takes the short way round.
    [[nodiscard]] QPolygonF lineOf(std::span<const Position> positions) const;

    void resize(QSizeF size);
    void setCentre(Position position);
    void setLevel(int level);
    /// Moves the view by so many pixels.
    void pan(QPointF by);
    /// Keeps the place under `anchor` where it is.
    void zoom(int levels, QPointF anchor);
    /// The largest scale that shows all of a rectangle in world units.
    void fit(const QRectF& world);

private:
    void settle();

    QSizeF m_size{640, 480};
    QPointF m_centre{0.5, 0.44};
    int m_level = 0;
    double m_worldPx = 256;
    QPointF m_origin;
};

} // namespace watchdeck
