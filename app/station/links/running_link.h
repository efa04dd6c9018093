#pragma once

#include "app/station/links/gateway_port.h"
#include "app/station/links/inbox.h"
#include "app/station/links/line_framer.h"
#include "app/station/links/link_status.h"

#include <watchdeck/link_plugin.h>

#include <QElapsedTimer>
#include <QTimer>

namespace watchdeck {

/// A link's status, and what has happened since its last report.
struct LinkReport {
    LinkStatus status;
    qint64 newLines = 0;
    qint64 newlyThinned = 0;
    QString trouble;
};

/// The station's end of one plugin link: it frames the bytes and keeps the counts.
class RunningLink : public QObject, public plugin::LinkSink {
    Q_OBJECT

public:
    RunningLink(const LinkConfig& config, Inbox& inbox);
    ~RunningLink() override;

    [[nodiscard]] const LinkConfig& config() const { return m_report.status.config; }
    void start();
    /// Closes the link and delivers the whole messages that still wait for a line end.
    void stop();
    void send(const QString& peer, const QByteArray& bytes);
    [[nodiscard]] GatewayPort& gateway() { return m_gateway; }
    [[nodiscard]] LinkReport takeReport();

    void setState(plugin::State state, const QString& detail) override;
    void receive(const QString& peer, QByteArrayView bytes) override;
    void endMessage(const QString& peer) override;
    void endStream(const QString& peer) override { endMessage(peer); }
    void reportProblem(const QString& message) override;
    [[nodiscard]] bool hasRoom() const override { return m_inbox.hasRoom(m_name); }
    [[nodiscard]] void* extension(const char* name) override;

signals:
    void stateChanged(const watchdeck::LinkConfig& config, watchdeck::LinkState state,
                      const QString& detail);
    void framesWaiting();
    void finished(const QString& link, qint64 id, watchdeck::plugin::Outcome outcome,
                  const QString& detail);

private:
    struct Peer {
        LineFramer framer;
        int quietTicks = 0;
    };

    [[nodiscard]] bool carriesMessages() const
    {
        return m_protocol != nullptr && m_protocol->framing == Protocol::Framing::Messages;
    }
    void changeState(LinkState state, const QString& detail);
    void deliver(const QString& peer, LineFramer::Output output);
    void deliverWhole(Frame frame);
    void enqueue(std::vector<Inbox::Item> items);
    [[nodiscard]] Urgency judge(const std::string& from, std::string_view line);
    void noticeQuietPeers();

    Inbox& m_inbox;
    std::string m_name;
    const Protocol* m_protocol; ///< Null on a gateway.
    LinkReport m_report;
    std::map<QString, Peer> m_peers; ///< Only those in the middle of a line.
    std::deque<std::string> m_recentLines;
    std::deque<std::string> m_distressSequences; ///< Begun and not yet ended.
    QElapsedTimer m_sinceReport;
    QTimer m_quietTimer;
    GatewayPort m_gateway;
    std::unique_ptr<plugin::Link> m_link;
};

} // namespace watchdeck
