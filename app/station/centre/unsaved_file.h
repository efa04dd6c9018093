#pragma once

#include "core/watch/input.h"

#include <QString>
#include <QThreadPool>

#include <atomic>
#include <functional>

namespace watchdeck {

/// Keeps on this computer's disk the commands that the centre has yet to be given, so that they
/// outlast a stop or a crash. It writes on a thread of its own, and waits for that at its end.
class UnsavedFile {
public:
    /// Says why the file cannot be written, or nothing once it can again. Called on the writer's
    /// thread.
    using Trouble = std::function<void(const std::string& reason)>;

    /// With no configuration file nothing is kept.
    UnsavedFile(const QString& configPath, Trouble onTrouble);

    [[nodiscard]] std::string path() const { return m_path.toStdString(); }
    /// What the last run left, and whether that is all of it. A damaged file is copied aside.
    [[nodiscard]] std::pair<std::vector<Command>, bool> read();
    /// Replaces the file in one step. With no commands it is removed.
    void write(Time now, std::vector<Command> commands);
    [[nodiscard]] bool holdsAny() const { return m_holdsAny; }
    [[nodiscard]] bool isFailing() const { return m_isFailing; }

private:
    [[nodiscard]] std::string replace(const std::string& lines) const;

    QString m_path;
    Trouble m_onTrouble;
    bool m_holdsAny = false;
    std::atomic<bool> m_isFailing = false;
    QThreadPool m_writer;
};

} // namespace watchdeck
