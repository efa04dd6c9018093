#pragma once

#include "ui/chart/base/tile.h"

#include <QCache>
#include <QCoreApplication>
#include <tl/expected.hpp>

#include <memory>

struct sqlite3;

namespace watchdeck {

/// A raster chart in an MBTiles 1.x file, opened read-only. For one thread at a time.
class Mbtiles {
    Q_DECLARE_TR_FUNCTIONS(Mbtiles)

public:
    /// The error names the file and the cause.
    [[nodiscard]] static tl::expected<std::shared_ptr<Mbtiles>, QString> open(const QString& path);
    ~Mbtiles();
    Q_DISABLE_COPY_MOVE(Mbtiles)

    [[nodiscard]] int maxZoom() const { return m_maxZoom; }
    /// The file's attribution, as plain text.
    [[nodiscard]] QString credit() const { return m_credit; }

    /// Draws what the file has of this square over the tile, whose image it makes if need be.
    void draw(TileKey key, double pixelRatio, Tile& tile);

private:
    explicit Mbtiles(QString path);

    [[nodiscard]] QString inspect();
    /// Rows count from the north. Null if the file has no such picture.
    [[nodiscard]] QImage picture(int zoom, int column, int row, QString& problem);

    QString m_path;
    sqlite3* m_database = nullptr;
    int m_minZoom = 0;
    int m_maxZoom = 0;
    int m_pictureSidePx = 256;
    bool m_rowsFromNorth = false;
    QString m_credit;
    QCache<TileKey, QImage> m_pictures;
};

/// The charts one over another, the last on top, darkened by `veil`.
[[nodiscard]] TileRenderer rasterRenderer(std::vector<std::shared_ptr<Mbtiles>> charts,
                                          QColor veil);

} // namespace watchdeck
