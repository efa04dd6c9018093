#pragma once

#include "app/station/feeds/playback.h"

#include <QWidget>

#include <span>

namespace watchdeck {

/// A timeline to click and drag, with its marks above it and the time of day below.
class TimelineTrack : public QWidget {
    Q_OBJECT

public:
    TimelineTrack();

    void present(const Playback& playback, Time position);
    /// Where that time lies in the widget.
    [[nodiscard]] double xOf(Time time) const;
    /// What the tooltip says there.
    [[nodiscard]] QString wordsAt(QPointF point) const;

signals:
    void sought(watchdeck::Time time);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Marks too close to tell apart, drawn as the one that matters most.
    struct Cluster {
        const Mark* foremost = nullptr;
        std::span<const Mark> marks;
    };

    [[nodiscard]] std::vector<Cluster> clusters() const;
    [[nodiscard]] std::optional<Cluster> clusterAt(QPointF point) const;
    [[nodiscard]] QRectF rail() const;
    [[nodiscard]] Time timeAt(double x) const;
    void paintRail(QPainter& painter) const;
    void paintScale(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;

    Playback m_playback;
    Time m_position;
    bool m_isDragging = false;
};

} // namespace watchdeck
