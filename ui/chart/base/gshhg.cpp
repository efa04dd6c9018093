#include "ui/chart/base/gshhg.h"

#include "app/io/netcdf_lock.h"
#include "ui/chart/viewport.h"

#include <QFile>
#include <netcdf.h>

#include <array>

namespace watchdeck {

namespace {

constexpr int kClosedRing = 4;
/// 1 is the sea's shore, 2 a lake's, 3 an island's in it and 4 a pond's. Antarctica is taken at its
/// ice front, which is level 1; its grounding line is level 6.
constexpr int kLastShoreLevel = 4;
constexpr double kUnitsPerBin = 65535;
constexpr int kMaxValues = 1 << 20;

Result<std::vector<int>> read(int file, const char* name, int first, int count)
{
    if (first < 0 || count < 0 || count > kMaxValues) {
        return fail("{} is out of range", name);
    }
    std::vector<int> values(static_cast<std::size_t>(count));
    const auto start = static_cast<std::size_t>(first);
    const std::size_t size = values.size();
    const auto lock = lockNetcdf();
    int variable = 0;
    int dimensions = 0;
    int status = nc_inq_varid(file, name, &variable);
    if (status == NC_NOERR) {
        status = nc_inq_varndims(file, variable, &dimensions);
    }
    if (status == NC_NOERR && count > 0) {
        status = dimensions == 1 ? nc_get_vara_int(file, variable, &start, &size, values.data())
                                 : NC_EBADDIM;
    }
    if (status != NC_NOERR) {
        return fail("{}: {}", name, nc_strerror(status));
    }
    return values;
}

/// Ends the ring along the edge of its bin, the way that does not pass the south-west corner. The
/// ring then holds what is on the other side of the shore from that corner.
void closeAlongEdge(QPolygonF& points, int lastSide, int firstSide,
                    const std::array<QPointF, 4>& corners)
{
    // Side n (south, east, north, west) starts at corner n.
    for (int side = lastSide; side < firstSide; ++side) {
        points.append(corners.at(static_cast<std::size_t>(side) + 1));
    }
    for (int side = lastSide; side > firstSide; --side) {
        points.append(corners.at(static_cast<std::size_t>(side)));
    }
}

} // namespace

Result<std::unique_ptr<GshhgFile>> GshhgFile::open(const QString& path)
{
    std::unique_ptr<GshhgFile> file(new GshhgFile);
    {
        const auto lock = lockNetcdf();
        int id = 0;
        if (const int status = nc_open(QFile::encodeName(path).constData(), NC_NOWRITE, &id)) {
            return fail("{}", nc_strerror(status));
        }
        file->m_id = id;
    }
    const auto minutes = read(file->m_id, "Bin_size_in_minutes", 0, 1);
    if (!minutes) {
        return fail(minutes.error());
    }
    const int size = minutes->front() / 60;
    if (size < 1 || 180 % size != 0) {
        return fail("its bins of {} minutes do not divide the world", minutes->front());
    }
    file->m_binSizeDeg = size;
    for (const auto& [name, values] :
         {std::pair{"Id_of_first_segment_in_a_bin", &file->m_firstSegments},
          std::pair{"N_segments_in_a_bin", &file->m_segmentCounts},
          std::pair{"Embedded_node_levels_in_a_bin", &file->m_cornerLevels}}) {
        auto table = read(file->m_id, name, 0, (360 / size) * (180 / size));
        if (!table) {
            return fail(table.error());
        }
        *values = std::move(*table);
    }
    return file;
}

GshhgFile::~GshhgFile()
{
    if (m_id >= 0) {
        const auto lock = lockNetcdf();
        nc_close(m_id);
    }
}

Result<QList<CoastRing>> GshhgFile::readBin(int row, int column) const
{
    const int columns = 360 / m_binSizeDeg;
    const int binNumber = row * columns + (column + columns / 2) % columns;
    const auto bin = static_cast<std::size_t>(binNumber);
    const auto place = [&](double east, double north) {
        return Viewport::project(
            {90 - (row + 1 - north) * m_binSizeDeg, (column + east) * m_binSizeDeg - 180});
    };
    const std::array corners{place(0, 0), place(1, 0), place(1, 1), place(0, 1)};

    QList<CoastRing> rings;
    const int southWestLevel = (m_cornerLevels.at(bin) >> 9) & 7;
    if (southWestLevel % 2 == 1) {
        const QPolygonF square(QList<QPointF>(corners.begin(), corners.end()));
        rings.append({square, 0, square.boundingRect(), false});
    }
    const int first = m_firstSegments.at(bin);
    const int count = m_segmentCounts.at(bin);
    if (count == 0) {
        return rings;
    }
    const auto codes = read(m_id, "Embedded_npts_levels_exit_entry_for_a_segment", first, count);
    const auto starts = read(m_id, "Id_of_first_point_in_a_segment", first, count);
    if (!codes || !starts) {
        return fail(codes ? starts.error() : codes.error());
    }
    // The segments of a bin lie one after another, so their points come in one read.
    const int firstPoint = starts->front();
    const int points = starts->back() + (codes->back() >> 9) - firstPoint;
    const auto east = read(m_id, "Relative_longitude_from_SW_corner_of_bin", firstPoint, points);
    const auto north = read(m_id, "Relative_latitude_from_SW_corner_of_bin", firstPoint, points);
    if (!east || !north) {
        return fail(east ? north.error() : east.error());
    }

    for (std::size_t segment = 0; segment < codes->size(); ++segment) {
        const int code = (*codes)[segment];
        const int level = (code >> 6) & 7;
        const int from = (*starts)[segment] - firstPoint;
        const int to = from + (code >> 9);
        if (from < 0 || to < from || to > points) {
            return fail("bin {} is damaged", bin);
        }
        if (level > kLastShoreLevel) {
            continue;
        }
        CoastRing ring{{}, to - from, {}, level > 1};
        for (auto index = static_cast<std::size_t>(from); std::cmp_less(index, to); ++index) {
            ring.points.append(place(static_cast<std::uint16_t>((*east)[index]) / kUnitsPerBin,
                                     static_cast<std::uint16_t>((*north)[index]) / kUnitsPerBin));
        }
        const int lastSide = code & 7;
        const int firstSide = (code >> 3) & 7;
        if (lastSide < kClosedRing && firstSide < kClosedRing) {
            closeAlongEdge(ring.points, lastSide, firstSide, corners);
        }
        ring.bounds = ring.points.boundingRect();
        rings.append(std::move(ring));
    }
    return rings;
}

} // namespace watchdeck
