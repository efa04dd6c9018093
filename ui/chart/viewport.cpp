#include "ui/chart/viewport.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace watchdeck {

namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kEquatorM = 40075016.686;
/// The polar caps would fill a view of the whole world, so they open only from this level on.
constexpr int kPolarLevel = 4 * Viewport::kLevelsPerOctave;
constexpr double kPolarReach = 0.7;

double worldPxAt(int level)
{
    return static_cast<double>(Viewport::tilePx(level)) * Viewport::tilesAcross(level);
}

} // namespace

QPointF Viewport::project(Position position)
{
    const double sine =
        std::sin(std::clamp(position.lat, -kMaxLatDeg, kMaxLatDeg) * kRadiansPerDegree);
    return {position.lon / 360 + 0.5, 0.5 - std::log((1 + sine) / (1 - sine)) / (2 * kTurn)};
}

Position Viewport::unproject(QPointF world)
{
    return {std::atan(std::sinh((0.5 - world.y()) * kTurn)) / kRadiansPerDegree,
            wrapLongitude((world.x() - 0.5) * 360)};
}

int Viewport::tilePx(int level)
{
    // Multiples of 8 stay whole at screen scales of 125, 150 and 175 %.
    constexpr std::array sizes{256, 304, 360, 432};
    return sizes.at(static_cast<std::size_t>(level % kLevelsPerOctave));
}

double Viewport::metresPerPixel(double latDeg) const
{
    constexpr double eccentricitySquared = 0.00669437999014;
    const double lat = std::clamp(latDeg, -kMaxLatDeg, kMaxLatDeg) * kRadiansPerDegree;
    const double sine = std::sin(lat);
    return kEquatorM * std::cos(lat) / std::sqrt(1 - eccentricitySquared * sine * sine) / m_worldPx;
}

QPointF Viewport::pointOf(Position position) const
{
    QPointF world = project(position);
    world.rx() -= std::floor(world.x() - m_centre.x() + 0.5);
    return world * m_worldPx - m_origin;
}

Position Viewport::positionAt(QPointF point) const
{
    return unproject((point + m_origin) / m_worldPx);
}

QPolygonF Viewport::lineOf(std::span<const Position> positions) const
{
    QPolygonF line;
    line.reserve(std::ssize(positions));
    for (const Position position : positions) {
        QPointF point = pointOf(position);
        if (!line.isEmpty()) {
            point.rx() -= std::round((point.x() - line.constLast().x()) / m_worldPx) * m_worldPx;
        }
        line.append(point);
    }
    return line;
}

void Viewport::resize(QSizeF size)
{
    m_size = size.expandedTo({1, 1});
    settle();
}

void Viewport::setCentre(Position position)
{
    m_centre = project(position);
    settle();
}

void Viewport::setLevel(int level)
{
    m_level = level;
    settle();
}

void Viewport::pan(QPointF by)
{
    m_centre += by / m_worldPx;
    settle();
}

void Viewport::zoom(int levels, QPointF anchor)
{
    const QPointF offset = anchor - rect().center();
    const QPointF fixed = m_centre + offset / m_worldPx;
    setLevel(m_level + levels);
    m_centre = fixed - offset / m_worldPx;
    settle();
}

void Viewport::fit(const QRectF& world)
{
    m_level = kMaxLevel;
    while (m_level > 0 && (world.width() * worldPxAt(m_level) > m_size.width() ||
                           world.height() * worldPxAt(m_level) > m_size.height())) {
        --m_level;
    }
    m_centre = world.center();
    settle();
}

void Viewport::settle()
{
    // The world is never narrower than the view, so nothing is on screen twice.
    m_level = std::clamp(m_level, 0, kMaxLevel);
    while (worldPxAt(m_level) < std::max(m_size.width(), m_size.height())) {
        ++m_level;
    }
    m_worldPx = worldPxAt(m_level);

    const double reach =
        0.5 + (m_level < kPolarLevel ? 0 : kPolarReach) - m_size.height() / 2 / m_worldPx;
    m_centre = {m_centre.x() - std::floor(m_centre.x()),
                std::clamp(m_centre.y(), 0.5 - reach, 0.5 + reach)};
    const QPointF corner = m_centre * m_worldPx - rect().center();
    m_origin = {std::round(corner.x()), std::round(corner.y())};
}

} // namespace watchdeck
