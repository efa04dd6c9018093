#pragma once

#include "core/search/pattern.h"
#include "ui/chart/chart_scene.h"
#include "ui/theme/selection.h"

#include <QVariantMap>
#include <QWidget>

#include <memory>

class QQuickWidget;

namespace watchdeck {

class Chart;
class ChartInput;
struct ChartExtra;

enum class FenceShape { Circle, Polygon };

/// The chart: plain data in, signals out. It changes neither the scene nor the selection.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(ChartScene scene, QWidget* parent = nullptr);
    ~ChartView() override;

    /// False if the QML could not be loaded. The widget then says why and draws no chart.
    [[nodiscard]] bool isReady() const;
    /// True once the view has been painted with all of its coast and raster tiles.
    [[nodiscard]] bool isSettled() const;

    /// Call when the scene or the time has changed. Schedules a repaint.
    void refresh(Time now);
    void setSelection(const Selection& selection);
    /// Shows the large S of a simulation.
    void setSimulated(bool simulated);

    /// Centres there, and zooms in if the view is ocean-wide.
    void showPosition(Position position);
    /// Likewise, and leaves a labelled mark until Esc or a click on open sea.
    void markPosition(Position position);
    /// The largest scale at which the view is at least that wide.
    void showAround(Position position, double widthM);
    /// The largest scale at which all of a circle is in view.
    void showCircle(Position centre, double radiusM);
    /// Does nothing while no target has a fix.
    void showTraffic();
    void showFence(FenceId id);
    /// Ends when the user pans or something else is shown.
    void setFollowOwnShip(bool follow);

    [[nodiscard]] Position centre() const;
    /// In the widget's coordinates. Empty if it is out of view.
    [[nodiscard]] std::optional<QPointF> pointOf(Position position) const;
    /// The centre, scale and layer switches.
    [[nodiscard]] QVariantMap saveView() const;
    /// Leaves alone whatever is missing or makes no sense.
    void restoreView(const QVariantMap& view);

    /// MBTiles raster charts. Returns a message for each file that cannot be used.
    QStringList setChartFiles(const QStringList& paths);
    /// An empty URL removes the base map. Returns a message if it cannot be shown.
    QString setBaseMapUrl(const QString& url);

    void setExtra(ChartExtra extra);

    void drawFence(FenceShape shape);
    void editFence(FenceId id);

signals:
    void selectionRequested(watchdeck::Selection selection);
    void fenceDrawn(watchdeck::Shape shape);
    void fenceReshaped(watchdeck::FenceId id, watchdeck::Shape shape);
    void patternMoved(int assignment, const watchdeck::search::Pattern& pattern);
    void contextMenuRequested(watchdeck::Position position, QPoint globalPoint);
    /// The user has panned or zoomed.
    void moved();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void requestMenu(QPointF point);
    [[nodiscard]] const Fence* findFence(FenceId id) const;

    QQuickWidget* m_quick = nullptr;
    std::unique_ptr<Chart> m_chart;
    std::unique_ptr<ChartInput> m_input;
};

} // namespace watchdeck
