#pragma once

#include <QProcess>

#include <stdexcept>

namespace watchdeck {

/// A real server in a temporary folder, for as long as this lives.
class PostgresServer {
public:
    PostgresServer()
    {
        m_keeper.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        m_keeper.start("python3", {"-B", WATCHDECK_SOURCE "/tests/system/support/postgres.py"});
    }
    PostgresServer(const PostgresServer&) = delete;
    PostgresServer& operator=(const PostgresServer&) = delete;
    ~PostgresServer() { stop(); }

    /// The owner's URL of an empty database.
    [[nodiscard]] std::string addDatabase() { return ask("database"); }
    /// A login whose password is `SECRET/of@NAME`, and its URL of the latest database.
    std::string addLogin(const QByteArray& name) { return ask("login " + name); }

    void stop()
    {
        m_keeper.closeWriteChannel();
        m_keeper.waitForFinished(kPatienceMs);
    }

private:
    static constexpr int kPatienceMs = 120'000;

    std::string ask(const QByteArray& line)
    {
        m_keeper.write(line + '\n');
        while (!m_keeper.canReadLine()) {
            if (!m_keeper.waitForReadyRead(kPatienceMs)) {
                throw std::runtime_error("PostgreSQL did not start");
            }
        }
        return m_keeper.readLine().trimmed().toStdString();
    }

    QProcess m_keeper;
};

} // namespace watchdeck
