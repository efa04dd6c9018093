#pragma once

#include "ui/chart/chart_view.h"
#include "ui/theme/theme.h"

#include <QImage>
#include <QTest>
#include <gmock/gmock.h>

class QQuickItem;

namespace watchdeck {

/// Open water south of Plymouth, with no land within 20 km.
inline constexpr Position kOffshore{49.9, -4.3};

/// The real widget on screen, with a scene to fill and the signals that it gave. Any warning from
/// Qt or QML fails the test.
class ChartFixture : public testing::Test {
protected:
    ChartFixture();
    ~ChartFixture() override;

    Target& addTarget(std::uint32_t mmsi, Position position, TargetKind kind = TargetKind::ClassA);
    void placeOwnShip(Position position);
    Alert& raise(const std::string& type, const std::string& subject, Priority priority,
                 std::optional<Position> position);

    /// Refreshes, waits for every tile and takes the picture that the other helpers look at.
    void look();
    void lookAt(Position position, double widthM);
    [[nodiscard]] QPoint at(Position position) const;
    [[nodiscard]] QColor colourAt(QPoint point) const;
    /// Pixels of exactly this colour.
    [[nodiscard]] int count(const QColor& colour, QRect area = {}) const;
    [[nodiscard]] int countNear(const QColor& colour, Position position, int reachPx = 14) const;

    [[nodiscard]] QQuickItem* item(const char* name) const;
    [[nodiscard]] QString textOf(const char* name) const;
    void click(QPoint point, Qt::MouseButton button = Qt::LeftButton);
    void clickOn(const char* name);
    void drag(QPoint from, QPoint to);
    void press(Qt::Key key, int times = 1, Qt::KeyboardModifiers modifiers = {});

    Time now = *makeTime(2026, 3, 14, 3);
    std::vector<Target> targets;
    Target ownShip{kOwnShip, TargetKind::OwnShip};
    std::map<AlertId, Alert> alerts;
    std::map<FenceId, Fence> fences;
    std::unique_ptr<ChartView> chart;
    QImage picture;

    std::vector<Selection> selections;
    std::vector<Shape> shapes;
    std::vector<Position> menus;
    int moves = 0;

private:
    QtMessageHandler m_previousHandler;
};

} // namespace watchdeck
