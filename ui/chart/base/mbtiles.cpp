#include "ui/chart/base/mbtiles.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>
#include <QTextDocumentFragment>
#include <sqlite3.h>

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr int kMaxZoom = 24;
constexpr int kMaxPictureSidePx = 2048;
constexpr int kMaxValueBytes = 16 << 20;
constexpr int kMaxCreditLength = 120;
constexpr qsizetype kCacheBytes = qsizetype{2} << 20;
/// A chart shows up to 64 times enlarged and 4 times reduced.
constexpr int kOverZoom = 6;
constexpr int kUnderZoom = 2;
/// A query that takes more steps than this is reading the whole file, or never ends.
constexpr int kMaxSteps = 20'000'000;

/// The first column of the first row, empty if there is none, or SQLite's complaint.
tl::expected<QByteArray, QString> ask(sqlite3* database, const char* sql,
                                      std::initializer_list<int> arguments = {})
{
    sqlite3_stmt* statement = nullptr;
    const auto finish = qScopeGuard([&] { sqlite3_finalize(statement); });
    if (sqlite3_prepare_v2(database, sql, -1, &statement, nullptr) == SQLITE_OK) {
        int index = 0;
        for (const int argument : arguments) {
            sqlite3_bind_int(statement, ++index, argument);
        }
        const int status = sqlite3_step(statement);
        if (status == SQLITE_DONE) {
            return QByteArray();
        }
        if (status == SQLITE_ROW) {
            const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement, 0));
            return QByteArray(bytes, sqlite3_column_bytes(statement, 0));
        }
    }
    return tl::unexpected(QString::fromUtf8(sqlite3_errmsg(database)));
}

/// Only the formats that MBTiles names are given to a decoder.
QByteArray formatOf(const QByteArray& bytes)
{
    if (bytes.startsWith("\x89PNG")) {
        return "png";
    }
    if (bytes.startsWith("\xFF\xD8")) {
        return "jpeg";
    }
    return bytes.startsWith("RIFF") && bytes.mid(8, 4) == "WEBP" ? "webp" : "";
}

QImage decode(QByteArray bytes)
{
    const QByteArray format = formatOf(bytes);
    if (format.isEmpty()) {
        return {};
    }
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, format);
    const QSize size = reader.size();
    if (std::max(size.width(), size.height()) > kMaxPictureSidePx) {
        return {};
    }
    return reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

} // namespace

Mbtiles::Mbtiles(QString path)
    : m_path(std::move(path))
    , m_pictures(kCacheBytes)
{
}

Mbtiles::~Mbtiles()
{
    sqlite3_close(m_database);
}

tl::expected<std::shared_ptr<Mbtiles>, QString> Mbtiles::open(const QString& path)
{
    std::shared_ptr<Mbtiles> chart(new Mbtiles(path));
    if (const QString cause = chart->inspect(); !cause.isEmpty()) {
        return tl::unexpected(QString("%1: %2").arg(path, cause));
    }
    return chart;
}

QString Mbtiles::inspect()
{
    const QFileInfo file(m_path);
    if (!file.isFile()) {
        return file.exists() ? tr("is not a file") : tr("there is no such file");
    }
    if (sqlite3_open_v2(file.absoluteFilePath().toUtf8().constData(), &m_database,
                        SQLITE_OPEN_READONLY, nullptr) != SQLITE_OK) {
        return tr("cannot be opened (%1)").arg(QString::fromUtf8(sqlite3_errmsg(m_database)));
    }
    sqlite3_limit(m_database, SQLITE_LIMIT_LENGTH, kMaxValueBytes);
    sqlite3_progress_handler(m_database, kMaxSteps, [](void*) { return 1; }, nullptr);

    const auto sample = ask(m_database, "SELECT tile_data FROM tiles LIMIT 1");
    if (!sample) {
        return tr("is not an MBTiles chart (%1)").arg(sample.error());
    }
    if (sample->isEmpty()) {
        return tr("holds no tiles");
    }
    const auto metadata = [&](const QByteArray& name) {
        const QByteArray sql = "SELECT value FROM metadata WHERE lower(name) = '" + name + "'";
        return QString::fromUtf8(ask(m_database, sql.constData()).value_or(QByteArray())).trimmed();
    };
    const QByteArray format = formatOf(*sample);
    if (format.isEmpty() && (metadata("format") == "pbf" || sample->startsWith("\x1F\x8B"))) {
        return tr("holds vector tiles; only raster charts (PNG, JPEG, WebP) can be shown");
    }
    if (!format.isEmpty() && !QImageReader::supportedImageFormats().contains(format)) {
        return tr("holds %1 tiles, which this Qt cannot read; install qt6-image-formats-plugins")
            .arg(QString::fromLatin1(format));
    }
    const QImage first = decode(*sample);
    if (first.isNull()) {
        return tr("its tiles are not PNG, JPEG or WebP pictures of at most %1 pixels")
            .arg(kMaxPictureSidePx);
    }
    m_pictureSidePx = first.width();

    // The zoom levels in the metadata are optional and often wrong.
    const auto lowest = ask(m_database, "SELECT zoom_level FROM tiles ORDER BY 1 LIMIT 1");
    const auto highest = ask(m_database, "SELECT zoom_level FROM tiles ORDER BY 1 DESC LIMIT 1");
    if (!lowest || !highest) {
        return tr("its tiles cannot be listed (%1)").arg(lowest ? highest.error() : lowest.error());
    }
    m_minZoom = lowest->toInt();
    m_maxZoom = highest->toInt();
    if (m_minZoom < 0 || m_maxZoom < m_minZoom || m_maxZoom > kMaxZoom) {
        return tr("its zoom levels are not within 0 to %1").arg(kMaxZoom);
    }
    m_rowsFromNorth = metadata("scheme").toLower() == "xyz";
    m_credit = QTextDocumentFragment::fromHtml(metadata("attribution").left(4096))
                   .toPlainText()
                   .simplified()
                   .left(kMaxCreditLength);
    return {};
}

QImage Mbtiles::picture(int zoom, int column, int row, QString& problem)
{
    const TileKey key{zoom, column, row};
    if (const QImage* cached = m_pictures.object(key)) {
        return *cached;
    }
    const auto bytes =
        ask(m_database,
            "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?",
            {zoom, column, m_rowsFromNorth ? row : (1 << zoom) - 1 - row});
    if (bytes && bytes->isEmpty()) {
        return {};
    }
    QImage image = bytes ? decode(*bytes) : QImage();
    if (image.isNull()) {
        problem = tr("Part of the chart %1 cannot be read (%2).")
                      .arg(m_path, bytes ? tr("a tile is damaged") : bytes.error());
    } else {
        m_pictures.insert(key, new QImage(image), image.sizeInBytes());
    }
    return image;
}

void Mbtiles::draw(TileKey key, double pixelRatio, Tile& tile)
{
    const int octave = key.level / Viewport::kLevelsPerOctave;
    if (key.row < 0 || key.row >= (1 << octave) || octave < m_minZoom - kUnderZoom) {
        return;
    }
    const int side = key.sidePx(pixelRatio);
    const double exactZoom = octave + std::log2(static_cast<double>(side) / m_pictureSidePx);
    const int zoom =
        std::clamp(std::min(qRound(exactZoom), octave + kUnderZoom), m_minZoom, m_maxZoom);

    // The tile is cut into the cells that one picture each can fill.
    const int cellZoom = std::max(zoom, octave);
    const int cells = 1 << (cellZoom - octave);
    for (int cell = 0; cell < cells * cells; ++cell) {
        const int across = cell % cells;
        const int down = cell / cells;
        const int column = key.column * cells + across;
        const int row = key.row * cells + down;
        for (int from = zoom; from >= std::max(m_minZoom, octave - kOverZoom); --from) {
            const int shift = cellZoom - from;
            const QImage image = picture(from, column >> shift, row >> shift, tile.problem);
            if (image.isNull()) {
                continue;
            }
            if (tile.image.isNull()) {
                tile.image = QImage(side, side, QImage::Format_ARGB32_Premultiplied);
                tile.image.fill(Qt::transparent);
            }
            const QRect place(
                QPoint(across * side / cells, down * side / cells),
                QPoint((across + 1) * side / cells - 1, (down + 1) * side / cells - 1));
            const int parts = 1 << shift;
            const QSize whole = place.size() * parts;
            QPainter painter(&tile.image);
            painter.setRenderHint(QPainter::SmoothPixmapTransform);
            painter.setClipRect(place);
            // The painter's own filter drops thin lines when it reduces.
            painter.drawImage(
                QRect(place.topLeft() -
                          QPoint(column % parts * place.width(), row % parts * place.height()),
                      whole),
                whole.width() < image.width()
                    ? image.scaled(whole, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                    : image);
            break;
        }
    }
}

TileRenderer rasterRenderer(std::vector<std::shared_ptr<Mbtiles>> charts, QColor veil)
{
    return [charts = std::move(charts), veil](TileKey key, double pixelRatio) {
        Tile tile;
        for (const auto& chart : charts) {
            chart->draw(key, pixelRatio, tile);
        }
        if (!tile.image.isNull()) {
            QPainter painter(&tile.image);
            painter.setCompositionMode(QPainter::CompositionMode_SourceAtop);
            painter.fillRect(tile.image.rect(), veil);
        }
        return tile;
    };
}

} // namespace watchdeck
