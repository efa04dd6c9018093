#pragma once

#include "ui/chart/viewport.h"

#include <QHashFunctions>
#include <QImage>
#include <QString>

#include <functional>

namespace watchdeck {

/// A square of the chart at one of the viewport's levels. Rows go on beyond the web-map square.
struct TileKey {
    int level = 0;
    int column = 0;
    int row = 0;

    bool operator==(const TileKey&) const = default;

    [[nodiscard]] QRectF world() const
    {
        const double side = 1.0 / Viewport::tilesAcross(level);
        return {column * side, row * side, side, side};
    }

    [[nodiscard]] int sidePx(double pixelRatio) const
    {
        return qRound(Viewport::tilePx(level) * pixelRatio);
    }
};

inline std::size_t qHash(const TileKey& key, std::size_t seed = 0)
{
    return qHashMulti(seed, key.level, key.column, key.row);
}

struct Tile {
    QImage image;    ///< Null where there is nothing to draw.
    QString problem; ///< For the user, if some of the data could not be read.
};

/// Runs on a worker thread, one call at a time.
using TileRenderer = std::function<Tile(TileKey key, double pixelRatio)>;

} // namespace watchdeck
