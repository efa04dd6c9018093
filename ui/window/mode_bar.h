#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QToolButton;

namespace watchdeck {

class Desk;

/// Marks a window that is not the live watch, and leads on to one that is.
class ModeBar : public QWidget {
    Q_OBJECT

public:
    /// A log opens at this speed, since most hold hours.
    static constexpr int kReplaySpeed = 10;

    explicit ModeBar(Desk& desk);

signals:
    void connectRequested();
    void openRequested();
    void bridgeRequested();

private:
    void applySpeed();
    void refresh();

    Desk& m_desk;
    bool m_paused = false;
    QToolButton* m_play;
    QComboBox* m_speed;
    QProgressBar* m_progress;
    QLabel* m_text;
};

} // namespace watchdeck
