#pragma once

#include "app/station/links/link_status.h"
#include "core/watch/input.h"

#include <watchdeck/gateway.h>

#include <QObject>

#include <memory>
#include <vector>

namespace watchdeck {

struct LinkReport;

/// Runs the links on a thread of their own. It is made and called on one thread, and its signals
/// come from that thread's event loop.
class LinkHost : public QObject {
    Q_OBJECT

public:
    explicit LinkHost(QObject* parent = nullptr);
    ~LinkHost() override;

    /// Starts, stops and restarts only the links that changed. Names must differ.
    void setLinks(const QList<LinkConfig>& links);
    /// Distress frames first, the rest in order.
    [[nodiscard]] std::vector<Frame> take(std::size_t most);
    /// The watch could not decode a frame.
    void reportBadFrame(const std::string& link, const std::string& reason);
    /// A failure comes back as trouble().
    void send(const QString& link, const QString& peer, const QByteArray& bytes);
    /// Hands a message to a gateway. The outcome comes back, once, as finished().
    void submit(const QString& link, const plugin::Parcel& parcel);
    /// Tells the gateways whether these frames are on disk.
    void settle(const std::vector<std::uint64_t>& receipts, bool isStored);
    /// Closes every link for good. What they had received can still be taken.
    void stop();

signals:
    /// Call take() until it returns nothing.
    void framesWaiting();
    /// Once, after the first setLinks(), when every listener has bound or failed.
    void ready();
    /// Starting comes first, and again when the link's configuration changes.
    void stateChanged(const watchdeck::LinkConfig& config, watchdeck::LinkState state,
                      const QString& detail);
    void finished(const QString& link, qint64 id, watchdeck::plugin::Outcome outcome,
                  const QString& detail);
    /// At most once a second a link.
    void trouble(const QString& link, const QString& message);
    /// At most once a second a link, with the lines dropped since the last time.
    void thinned(const QString& link, qint64 count);
    /// At most twice a second.
    void statusChanged(const QList<watchdeck::LinkStatus>& statuses);

private:
    void publish(const QList<LinkReport>& reports);

    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace watchdeck
