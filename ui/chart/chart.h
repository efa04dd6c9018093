#pragma once

#include "ui/chart/base/backdrop.h"
#include "ui/chart/chart_extra.h"
#include "ui/chart/chart_tool.h"
#include "ui/chart/chrome.h"
#include "ui/chart/overlay/sea_areas.h"
#include "ui/chart/overlay/search.h"
#include "ui/chart/overlay/sprites.h"

#include <QTimer>

class QQuickItem;

namespace watchdeck {

class ChartLayer;

/// The chart behind the widget: its state, the commands that change it, and the order of painting.
class Chart : public QObject {
    Q_OBJECT

public:
    /// `root` is an instance of Main.qml, and outlives the chart.
    Chart(ChartScene scene, QQuickItem& root, Chrome& chrome);
    ~Chart() override;

    /// After a change to either of these, call update().
    [[nodiscard]] ChartState& state() { return m_state; }
    [[nodiscard]] ChartTool& tool() { return m_tool; }
    [[nodiscard]] SearchOverlay& patterns() { return m_search; }
    [[nodiscard]] ChartExtra& extra() { return m_extra; }
    [[nodiscard]] Backdrop& backdrop() { return m_backdrop; }
    [[nodiscard]] Chrome& chrome() { return m_chrome; }
    [[nodiscard]] ChartLayer& surface() { return *m_surface; }

    /// Brings the controls up to date and schedules a repaint.
    void update();
    void refresh(Time now);
    void resize(QSizeF size);
    [[nodiscard]] bool isSettled() const { return !m_dirty && m_backdrop.isIdle(); }

    void run(Chrome::Command command);
    void show(const QRectF& world);
    void showPosition(Position position);
    void setFollowOwnShip(bool follow);
    /// Lets go of own ship and of any frame asked for, before the view is set directly.
    void forgetFrame();
    void panByUser(QPointF by);
    void zoomByUser(int levels, QPointF anchor);
    /// A click, or Space at the cross.
    void choose(QPointF point);
    /// Returns a message if it cannot be shown.
    [[nodiscard]] QString setBaseMapUrl(const QString& url);

    /// The mouse is over the chart, or has left it.
    void setMouse(std::optional<QPointF> point);
    /// Until the mouse moves again, a cross in the centre takes its place.
    void useCross() { m_cross = true; }
    [[nodiscard]] bool usesCross() const { return m_cross; }
    [[nodiscard]] std::optional<QPointF> pointer() const;
    void setDragging(bool dragging) { m_dragging = dragging; }

signals:
    void selectionRequested(watchdeck::Selection selection);
    void moved();
    void patternMoved(int assignment, const watchdeck::search::Pattern& pattern);

private:
    void toggleTool(ChartTool::Kind kind);
    void updateChrome();
    void updateBaseMap();
    void paint(QPainter& painter);
    [[nodiscard]] double pixelRatio() const;

    QQuickItem& m_root;
    Chrome& m_chrome;
    ChartLayer* m_surface;
    ChartLayer* m_underlay;        ///< The coast, while a base map lies between it and the rest.
    QList<QQuickItem*> m_controls; ///< Those that hide part of the chart.
    ChartState m_state;
    ChartTool m_tool;
    Backdrop m_backdrop;
    Sprites m_sprites;
    SeaAreaOverlay m_seaAreas;
    SearchOverlay m_search;
    ChartExtra m_extra;
    QTimer m_flashTimer;
    std::unique_ptr<QQuickItem> m_baseMap;
    QString m_baseMapCredit;

    /// Asked for before the first frame, when the size was not yet final.
    std::optional<QRectF> m_firstFrame;
    bool m_painted = false;
    bool m_dirty = true;
    bool m_following = false;
    bool m_awaitingOwnShip = false; ///< Following began before there was a fix.
    std::optional<QPointF> m_mouse;
    bool m_cross = false;
    bool m_dragging = false;
};

} // namespace watchdeck
