#include "tests/ui/chart/chart_fixture.h"

#include <QQuickItem>
#include <QQuickWidget>

namespace watchdeck {

namespace {

void failOnWarning(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message)
{
    if (type != QtDebugMsg && type != QtInfoMsg && !message.contains("This plugin does not")) {
        ADD_FAILURE() << message.toStdString();
    }
}

} // namespace

ChartFixture::ChartFixture()
    : m_previousHandler(qInstallMessageHandler(failOnWarning))
{
    Theme::instance().setMode(Theme::Mode::Day);
    chart = std::make_unique<ChartView>(ChartScene{&targets, &ownShip, &alerts, &fences});
    QObject::connect(chart.get(), &ChartView::selectionRequested,
                     [this](const Selection& selection) { selections.push_back(selection); });
    QObject::connect(chart.get(), &ChartView::fenceDrawn,
                     [this](const Shape& shape) { shapes.push_back(shape); });
    QObject::connect(chart.get(), &ChartView::fenceReshaped,
                     [this](FenceId id, const Shape& shape) { fences.at(id).shape = shape; });
    QObject::connect(chart.get(), &ChartView::contextMenuRequested,
                     [this](Position position) { menus.push_back(position); });
    QObject::connect(chart.get(), &ChartView::moved, [this] { ++moves; });
    chart->resize(900, 600);
    chart->showAround(kOffshore, 12 * kMetresPerNm);
    chart->show();
    chart->setFocus();
    EXPECT_TRUE(QTest::qWaitForWindowActive(chart.get()));
    EXPECT_TRUE(chart->isReady());
}

ChartFixture::~ChartFixture()
{
    chart.reset();
    qInstallMessageHandler(m_previousHandler);
}

Target& ChartFixture::addTarget(std::uint32_t mmsi, Position position, TargetKind kind)
{
    Target& target = targets.emplace_back(Target{Mmsi{mmsi}, kind, TargetFix{now, position}});
    target.fix->lostAt = now + 10min;
    return target;
}

void ChartFixture::placeOwnShip(Position position)
{
    ownShip.fix = TargetFix{now, position};
    ownShip.fix->lostAt = now + 10min;
}

Alert& ChartFixture::raise(const std::string& type, const std::string& subject, Priority priority,
                           std::optional<Position> position)
{
    const auto id = static_cast<AlertId>(alerts.size() + 1);
    Alert& alert = alerts[id] = {id, type, subject, "", priority};
    alert.position = position;
    alert.raisedAt = now;
    return alert;
}

void ChartFixture::look()
{
    chart->refresh(now);
    EXPECT_TRUE(QTest::qWaitFor([&] { return chart->isSettled(); }, 120'000));
    picture = chart->grab().toImage().convertToFormat(QImage::Format_RGB32);
}

void ChartFixture::lookAt(Position position, double widthM)
{
    chart->showAround(position, widthM);
    look();
}

QPoint ChartFixture::at(Position position) const
{
    const auto point = chart->pointOf(position);
    EXPECT_TRUE(point) << formatPosition(position) << " is out of view";
    return point.value_or(QPointF()).toPoint();
}

QColor ChartFixture::colourAt(QPoint point) const
{
    return picture.pixelColor(point * picture.devicePixelRatio());
}

int ChartFixture::count(const QColor& colour, QRect area) const
{
    const double ratio = picture.devicePixelRatio();
    const QImage part = picture.copy(QRect(area.topLeft() * ratio, area.size() * ratio));
    const auto* first = reinterpret_cast<const QRgb*>(part.constBits());
    return static_cast<int>(std::count(first, first + part.sizeInBytes() / 4, colour.rgb()));
}

int ChartFixture::countNear(const QColor& colour, Position position, int reachPx) const
{
    const QPoint reach(reachPx, reachPx);
    return count(colour, {at(position) - reach, at(position) + reach});
}

QQuickItem* ChartFixture::item(const char* name) const
{
    return chart->findChild<QQuickWidget*>()->rootObject()->findChild<QQuickItem*>(name);
}

QString ChartFixture::textOf(const char* name) const
{
    return item(name)->isVisible() ? item(name)->property("text").toString() : QString();
}

void ChartFixture::click(QPoint point, Qt::MouseButton button)
{
    QTest::mouseClick(chart->windowHandle(), button, {}, point);
}

void ChartFixture::clickOn(const char* name)
{
    look();
    EXPECT_TRUE(item(name)->isVisible()) << name;
    click(item(name)->mapToScene(item(name)->boundingRect().center()).toPoint());
}

void ChartFixture::drag(QPoint from, QPoint to)
{
    QTest::mousePress(chart->windowHandle(), Qt::LeftButton, {}, from);
    QTest::mouseMove(chart->windowHandle(), (from + to) / 2);
    QTest::mouseMove(chart->windowHandle(), to);
    QTest::mouseRelease(chart->windowHandle(), Qt::LeftButton, {}, to);
}

void ChartFixture::press(Qt::Key key, int times, Qt::KeyboardModifiers modifiers)
{
    for (int time = 0; time < times; ++time) {
        QTest::keyClick(chart->windowHandle(), key, modifiers);
    }
}

} // namespace watchdeck
