#pragma once

#include "app/plugins/common/serial_line.h"

#include <deque>
#include <optional>

namespace watchdeck::plugin {

/// AT commands to a modem, one at a time. A modem that does not answer has its port opened again.
class AtChannel {
    Q_DECLARE_TR_FUNCTIONS(AtChannel)

public:
    struct Command {
        QByteArray text;
        /// The start of a line that must come before `OK`. An earlier `OK` is another command's.
        QByteArray expects;
        /// `data` is written when the modem has said `prompt`.
        QByteArray prompt;
        QByteArray data;
        QByteArray fatalLine;  ///< Ends the command as a failure, with no `OK` or `ERROR`.
        bool isBinary = false; ///< The reply opens with a length, that many bytes, and two more.
        std::chrono::milliseconds timeout{10'000};
    };

    struct Reply {
        QByteArray error; ///< The line that ended it; empty for `OK`.
        QList<QByteArray> lines;
        QByteArray binary;

        /// The numbers after `prefix` on its line. Empty if there is no such line.
        [[nodiscard]] QList<int> numbers(const QByteArray& prefix) const;
    };

    using Handler = std::function<void(const Reply&)>;

    struct Events {
        std::function<void()> opened;
        /// Is shown each line, and returns true for one that the modem sent unasked.
        std::function<bool(const QByteArray& line)> isNotice;
        /// The commands that waited are forgotten.
        std::function<void(const QString& cause)> lost;
    };

    AtChannel(const QVariantMap& settings, Events events);

    void open() { m_line.open(); }
    void fail(const QString& cause) { m_line.fail(cause); }
    void run(Command command, Handler handler = {});
    [[nodiscard]] bool isIdle() const { return m_queue.empty(); }
    [[nodiscard]] QString description() const { return m_line.description(); }

    /// The numbers, separated by commas, after a line's colon. What is no number gives -1.
    [[nodiscard]] static QList<int> numbersIn(const QByteArray& line);

private:
    struct Pending {
        Command command;
        Handler handler;
    };

    void begin();
    [[nodiscard]] bool takeSome();
    void takeLine(const QByteArray& line);
    void prompted();
    void end(const QByteArray& error);

    Events m_events;
    std::deque<Pending> m_queue; ///< The first is under way.
    Reply m_reply;
    QByteArray m_unread;
    QTimer m_timeout;
    SerialLine m_line;
};

} // namespace watchdeck::plugin
