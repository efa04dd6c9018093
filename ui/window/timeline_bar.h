#pragma once

#include "core/base/time.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace watchdeck {

class Desk;
class TimelineTrack;

/// Plays, pauses and seeks a review or an exercise, and says what the officer did last.
class TimelineBar : public QWidget {
    Q_OBJECT

public:
    explicit TimelineBar(Desk& desk);

    /// Each with its meaning.
    [[nodiscard]] static std::vector<std::pair<QString, QString>> keys();

private:
    void addKeys();
    void refresh();
    void togglePause();
    void applySpeed();
    void changeSpeed(int steps);
    /// Pauses at the next mark, or at the one before.
    void step(bool isForward);
    void seek(Time time);
    /// On the timeline: what is shown, or is about to be.
    [[nodiscard]] Time position() const;

    Desk& m_desk;
    bool m_isPaused = false;
    double m_speedSeen = -1;
    QToolButton* m_previous;
    QToolButton* m_play;
    QToolButton* m_next;
    QComboBox* m_speed;
    QLabel* m_time;
    QLabel* m_status;
    QLabel* m_action;
    TimelineTrack* m_track;
};

} // namespace watchdeck
