#include "tests/ui/chart/chart_fixture.h"
#include "ui/chart/base/base_map_url.h"

#include <QBuffer>
#include <QDir>
#include <QPainter>
#include <QStandardPaths>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <sqlite3.h>

#include <cmath>

namespace watchdeck {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr bool kHasQtLocation = HAS_QT_LOCATION;

void write(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

class CoastTest : public ChartFixture {
protected:
    CoastTest() { chart->restoreView({{"graticule", false}}); }

    [[nodiscard]] bool shows(const char* colour, Position position, double widthM)
    {
        lookAt(position, widthM);
        return colourAt(at(position)) == Theme::color(colour);
    }

    /// The chart again, with only this folder to find its coastline in.
    void restartWithData(const QString& folder)
    {
        const QByteArray before = qgetenv("XDG_DATA_DIRS");
        qputenv("XDG_DATA_DIRS", folder.toUtf8());
        chart = std::make_unique<ChartView>(ChartScene{&targets});
        chart->resize(900, 600);
        chart->show();
        lookAt({50.55, -3.95}, 5e4);
        qputenv("XDG_DATA_DIRS", before);
    }
};

TEST_F(CoastTest, LandAndWaterAreWhereTheAtlasHasThem)
{
    struct Place {
        const char* name;
        Position position;
        double widthM;
        const char* colour;
    };
    for (const auto& [name, position, widthM, colour] : {
             Place{"Sahara", {23, 10}, 4e7, "chartLand"},
             Place{"Pacific", {-10, -120}, 4e7, "chartSea"},
             Place{"Dartmoor", {50.57, -3.92}, 5e5, "chartLand"},
             Place{"Plymouth Sound", {50.345, -4.15}, 5e3, "chartSea"},
             Place{"Plymouth city centre", {50.375, -4.14}, 5e3, "chartLand"},
             Place{"Portsmouth Harbour", {50.815, -1.12}, 8e3, "chartSea"},
             Place{"Byfjorden, Bergen", {60.42, 5.275}, 2e4, "chartSea"},
             Place{"Lake Victoria", {-1.2, 33}, 1e6, "chartSea"},
             Place{"Manitoulin, in Lake Huron", {45.76, -82.3}, 1e5, "chartLand"},
             Place{"Taveuni, west of 180", {-16.87, 179.98}, 4e4, "chartLand"},
             Place{"Taveuni, east of 180", {-16.8, -179.93}, 4e4, "chartLand"},
             Place{"Ross Ice Shelf", {-80.5, 180}, 1e6, "chartLand"},
             Place{"Ross Sea", {-75, -175}, 1e6, "chartSea"},
             Place{"Near the South Pole", {-89, 30}, 1e5, "chartLand"},
             Place{"Near the North Pole", {89, 30}, 1e5, "chartSea"},
         }) {
        EXPECT_TRUE(shows(colour, position, widthM)) << name;
    }
    EXPECT_EQ(textOf("problem"), "");
}

TEST_F(CoastTest, BinsAndTilesMeetWithoutASeam)
{
    // Each is a corner of the bins at every resolution, far from any shore.
    for (const Position position : {Position{30, 0}, Position{-87, 180}}) {
        for (const double widthM : {300.0, 3e4, 1e5}) {
            lookAt(position, widthM);
            const QRect area(0, 0, 800, 560);
            const double ratio = picture.devicePixelRatio();
            EXPECT_EQ(count(Theme::color("chartLand"), area), 800 * 560 * ratio * ratio)
                << formatPosition(position) << ", " << widthM << " m";
        }
    }
}

TEST_F(CoastTest, MissingOrDamagedDataIsSaidOnTheChartAndTrafficStillShows)
{
    const QString low =
        QStandardPaths::locate(QStandardPaths::GenericDataLocation, "gmt-gshhg/binned_GSHHS_l.nc");
    const QTemporaryDir data;
    addTarget(235000001, {50.5, -3.9});
    restartWithData(data.path());
    EXPECT_THAT(textOf("problem").toStdString(), HasSubstr("gmt-gshhg-full"));
    EXPECT_GT(countNear(Theme::color("chartClassA"), {50.5, -3.9}), 0);

    QDir(data.path()).mkdir("gmt-gshhg");
    write(data.filePath("gmt-gshhg/binned_GSHHS_f.nc"), "not netCDF");
    ASSERT_TRUE(QFile::link(low, data.filePath("gmt-gshhg/binned_GSHHS_l.nc")));
    restartWithData(data.path());
    EXPECT_THAT(textOf("problem").toStdString(), HasSubstr("binned_GSHHS_f.nc cannot be read"));
    EXPECT_EQ(colourAt(at({50.55, -3.95})), Theme::color("chartLand"));
}

/// The north-west corner of a web-map tile, by the OpenStreetMap formula.
Position cornerOf(int zoom, double column, double row)
{
    const double across = 1 << zoom;
    return {std::atan(std::sinh(std::numbers::pi * (1 - 2 * row / across))) / kRadiansPerDegree,
            column / across * 360 - 180};
}

/// White, with the north-west quarter in the colour.
QByteArray quartered(const QColor& colour, const char* format = "png")
{
    QImage image(256, 256, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter(&image).fillRect(0, 0, 128, 128, colour);
    QBuffer buffer;
    image.save(&buffer, format);
    return buffer.data();
}

class RasterTest : public CoastTest {
protected:
    /// A file with one tile, whose row is given from the north.
    QString makeChart(const QString& name, int zoom, int column, int row, const QByteArray& bytes,
                      const QString& moreSql = {})
    {
        const QString sql =
            QString("CREATE TABLE metadata (name, value);"
                    "CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data);"
                    "INSERT INTO tiles VALUES (%1, %2, %3, x'%4');")
                .arg(zoom)
                .arg(column)
                .arg((1 << zoom) - 1 - row)
                .arg(QString(bytes.toHex())) +
            moreSql;
        sqlite3* database = nullptr;
        sqlite3_open(folder.filePath(name).toUtf8().constData(), &database);
        EXPECT_EQ(sqlite3_exec(database, sql.toUtf8().constData(), nullptr, nullptr, nullptr), 0);
        sqlite3_close(database);
        return folder.filePath(name);
    }

    /// The middle of a quartered tile must be at `middle`, to two pixels.
    [[nodiscard]] bool isQuarteredAt(Position middle, const QColor& colour, int slackPx = 2) const
    {
        const QPoint point = at(middle);
        return colourAt(point + QPoint(-slackPx, -slackPx)) == colour &&
               colourAt(point + QPoint(slackPx, -slackPx)) == Qt::white &&
               colourAt(point + QPoint(-slackPx, slackPx)) == Qt::white;
    }

    QTemporaryDir folder;
};

TEST_F(RasterTest, RowsCountFromTheSouthAndChartsAreEnlargedAndReduced)
{
    const QString path = makeChart("Küste 1.mbtiles", 10, 499, 349, quartered(Qt::blue),
                                   "INSERT INTO metadata VALUES ('attribution', '<b>Survey</b>')");
    ASSERT_THAT(chart->setChartFiles({path}), IsEmpty());
    const Position middle = cornerOf(10, 499.5, 349.5);

    for (const auto& [widthM, slackPx] : {std::pair{2.5e5, 2}, {8e4, 2}, {1e4, 12}}) {
        lookAt(middle, widthM);
        EXPECT_TRUE(isQuarteredAt(middle, Qt::blue, slackPx)) << widthM;
    }
    EXPECT_TRUE(shows("chartSea", cornerOf(10, 498.9, 349.5), 8e4));
    EXPECT_THAT(textOf("credit").toStdString(), testing::EndsWith("· Survey"));

    press(Qt::Key_5);
    EXPECT_TRUE(shows("chartSea", middle, 8e4));
}

TEST_F(RasterTest, FinerChartLiesOnTopAndAllAreDimmedAtNight)
{
    const QString harbour = makeChart("harbour", 11, 998, 698, quartered(Qt::green, "jpeg"));
    const QString coastal = makeChart("coastal", 10, 499, 349, quartered(Qt::blue, "webp"));
    ASSERT_THAT(chart->setChartFiles({harbour, coastal}), IsEmpty());
    const Position inGreen = cornerOf(11, 998.25, 698.25);
    const Position inWhite = cornerOf(10, 499.75, 349.75);
    lookAt(inGreen, 6e4);
    EXPECT_GT(colourAt(at(inGreen)).green(), 240);
    EXPECT_GT(colourAt(at(inWhite)).red(), 240);

    Theme::instance().setMode(Theme::Mode::Night);
    look();
    EXPECT_THAT(colourAt(at(inWhite)).value(), testing::AllOf(testing::Gt(15), testing::Lt(50)));
}

TEST_F(RasterTest, EachUnusableFileIsNamedWithItsCauseAndTheRestShow)
{
    write(folder.filePath("text"), "This is no database, though it is long enough to be read.");
    const QByteArray png = quartered(Qt::blue);
    std::vector<std::string> errors;
    for (const QString& error : chart->setChartFiles({
             folder.filePath("absent"),
             folder.path(),
             folder.filePath("text"),
             makeChart("other", 1, 0, 0, png, "DROP TABLE tiles"),
             makeChart("empty", 1, 0, 0, png, "DELETE FROM tiles"),
             makeChart("vector", 1, 0, 0, "\x1F\x8B\x08"),
             makeChart("deep", 30, 0, 0, png),
             makeChart("endless", 1, 0, 0, png,
                       "DROP TABLE tiles; CREATE VIEW tiles AS WITH RECURSIVE n(i) AS (SELECT 1 "
                       "UNION ALL SELECT i + 1 FROM n) SELECT i AS tile_data FROM n WHERE i < 0"),
             makeChart("holed", 10, 499, 349, png, "INSERT INTO tiles VALUES (10, 500, 674, 'x')"),
         })) {
        errors.push_back(error.toStdString());
    }
    EXPECT_THAT(errors,
                ElementsAre(HasSubstr("absent: there is no such file"), HasSubstr("is not a file"),
                            HasSubstr("text: is not an MBTiles"), HasSubstr("no such table"),
                            HasSubstr("empty: holds no tiles"), HasSubstr("vector tiles"),
                            HasSubstr("deep: its zoom levels"),
                            HasSubstr("endless: is not an MBTiles")));
    EXPECT_FALSE(QFile::exists(folder.filePath("absent")));

    lookAt(cornerOf(10, 499.5, 349.5), 8e4);
    EXPECT_TRUE(isQuarteredAt(cornerOf(10, 499.5, 349.5), Qt::blue));
    EXPECT_THAT(textOf("problem").toStdString(), HasSubstr("holed cannot be read"));
}

TEST_F(RasterTest, UnusableBaseMapAddressIsRefused)
{
    for (const char* url : {"tiles", "ftp://127.0.0.1/", "http:///", "http://127.0.0.1/{x}/{y}.jpg",
                            "http://127.0.0.1/?key=1"}) {
        EXPECT_THAT(chart->setBaseMapUrl(url).toStdString(), HasSubstr("cannot be used")) << url;
    }
    const QString absent = QUrl::fromLocalFile(folder.filePath("absent")).toString();
    EXPECT_THAT(chart->setBaseMapUrl(absent).toStdString(), HasSubstr("does not exist"));
    EXPECT_EQ(chart->setBaseMapUrl(""), "");
    EXPECT_EQ(parseBaseMapUrl(" http://127.0.0.1:81/sea/{z}/{x}/{y}.png\n")->host,
              "http://127.0.0.1:81/sea/");
}

TEST_F(RasterTest, BaseMapLiesExactlyUnderTheOverlaysOrIsRefusedWithoutQtLocation)
{
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    QObject::connect(&server, &QTcpServer::newConnection, [&] {
        QTcpSocket* socket = server.nextPendingConnection();
        QObject::connect(socket, &QTcpSocket::readyRead, [socket] {
            if (socket->readAll().startsWith("GET /sea/")) {
                const QByteArray png = quartered(Qt::blue);
                socket->write("HTTP/1.1 200 OK\r\nContent-Length: " +
                              QByteArray::number(png.size()) + "\r\n\r\n" + png);
            }
        });
    });
    look();
    const QString message =
        chart->setBaseMapUrl(QString("http://127.0.0.1:%1/sea").arg(server.serverPort()));
    if (!kHasQtLocation) {
        EXPECT_THAT(message.toStdString(), HasSubstr("needs Qt Location"));
        EXPECT_TRUE(shows("chartSea", kOffshore, 2e4));
        return;
    }
    ASSERT_EQ(message.toStdString(), "");

    const auto comesTo = [&](const auto& condition) {
        return QTest::qWaitFor(
            [&] {
                look();
                return condition();
            },
            60'000);
    };
    // Off the centre, between whole zoom levels and across the date line.
    for (const auto& [zoom, middle] : {std::pair{10.0, cornerOf(10, 499.5, 349.5)},
                                       {13.5, cornerOf(13, 3999.5, 2799.5)},
                                       {6.25, cornerOf(6, 0.5, 35.5)}}) {
        chart->restoreView({{"lat", middle.lat}, {"lon", middle.lon}, {"zoom", zoom}});
        drag({300, 300}, {600, 420});
        const Position place = middle;
        EXPECT_TRUE(comesTo([&] { return isQuarteredAt(place, Qt::blue); })) << zoom;
    }

    raise("sart", "970000001", Priority::Distress, chart->centre());
    Theme::instance().setMode(Theme::Mode::Night);
    look();
    EXPECT_LT(colourAt({100, 100}).value(), 50);
    EXPECT_GT(countNear(Theme::color("distress"), chart->centre()), 80);

    press(Qt::Key_6);
    EXPECT_TRUE(shows("chartSea", kOffshore, 2e4));
    press(Qt::Key_6);
    Theme::instance().setMode(Theme::Mode::Day);
    const Position middle = cornerOf(10, 499.5, 349.5);
    chart->restoreView({{"lat", middle.lat}, {"lon", middle.lon}, {"zoom", 10}});
    EXPECT_TRUE(comesTo([&] { return isQuarteredAt(middle, Qt::blue); }));
}

} // namespace
} // namespace watchdeck
