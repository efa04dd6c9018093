#pragma once

#include <QThread>

#include <cstdint>
#include <vector>

class QMediaDevices;

namespace watchdeck {

/// The default audio output. It is fed from a thread of its own, so a busy screen cannot break a
/// tone and a slow sound server cannot hold up the screen.
class Speaker : public QObject {
    Q_OBJECT

public:
    Speaker();
    ~Speaker() override;

    /// Why nothing can be heard; empty if all is well.
    [[nodiscard]] const QString& problem() const { return m_problem; }
    /// Replaces whatever is playing. With no output, the system's bell is rung.
    void play(const std::vector<std::int16_t>& samples);
    void stop();

signals:
    void problemChanged();

private:
    class Player;

    void checkDevices();
    void setProblem(const QString& problem);

    QMediaDevices* m_devices;
    QString m_problem;
    QThread m_thread;
    Player* m_player;
};

} // namespace watchdeck
