#pragma once

#include <QObject>

#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace watchdeck {

/// The default output of PulseAudio or PipeWire. It is fed from a thread of its own, so a busy
/// screen cannot break a tone and a slow sound server cannot hold up the screen. Each tone connects
/// afresh, so sound comes back with a server that has restarted; Qt Multimedia's would not.
class Speaker : public QObject {
    Q_OBJECT

public:
    Speaker();
    ~Speaker() override;

    /// Why nothing can be heard; empty if all is well.
    [[nodiscard]] const QString& problem() const { return m_problem; }
    /// Replaces whatever is playing. With no output, the system's bell is rung.
    void play(std::vector<std::int16_t> samples);
    void stop();

signals:
    void problemChanged();

private:
    void run(const std::stop_token& stop);
    /// False if the output would not take them.
    [[nodiscard]] bool write(const std::vector<std::int16_t>& samples, const std::stop_token& stop);
    [[nodiscard]] bool isOvertaken();
    void report(const QString& problem);

    QString m_problem;
    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    std::optional<std::vector<std::int16_t>> m_next;
    std::jthread m_thread;
};

} // namespace watchdeck
