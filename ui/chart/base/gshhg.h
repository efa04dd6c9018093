#pragma once

#include "core/base/result.h"

#include <QList>
#include <QPolygonF>
#include <QString>

#include <memory>
#include <vector>

namespace watchdeck {

/// A piece of shore and the way back to its start, in world units. Filling all the rings of a bin
/// by the even-odd rule gives its land, less the lakes.
struct CoastRing {
    QPolygonF points;
    qsizetype shorePoints = 0; ///< The rest run along the edge of the bin.
    QRectF bounds;
    bool inland = false;
};

/// One resolution of the GSHHG shoreline in GMT's binned netCDF form, read a bin at a time.
class GshhgFile {
public:
    [[nodiscard]] static Result<std::unique_ptr<GshhgFile>> open(const QString& path);
    ~GshhgFile();
    Q_DISABLE_COPY_MOVE(GshhgFile)

    [[nodiscard]] int binSizeDeg() const { return m_binSizeDeg; }
    /// Rows run south from 90°N and columns east from 180°W.
    [[nodiscard]] Result<QList<CoastRing>> readBin(int row, int column) const;

private:
    GshhgFile() = default;

    int m_id = -1;
    int m_binSizeDeg = 0;
    std::vector<int> m_firstSegments;
    std::vector<int> m_segmentCounts;
    std::vector<int> m_cornerLevels;
};

} // namespace watchdeck
