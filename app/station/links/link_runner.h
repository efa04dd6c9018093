#pragma once

#include "app/station/links/running_link.h"

namespace watchdeck {

/// The part of LinkHost that lives on the links' thread.
class LinkRunner : public QObject {
    Q_OBJECT

public:
    explicit LinkRunner(Inbox& inbox)
        : m_inbox(inbox)
    {
    }
    ~LinkRunner() override;

    void setLinks(const QList<LinkConfig>& configs);
    void send(const QString& link, const QString& peer, const QByteArray& bytes);
    void submit(const QString& link, const plugin::Parcel& parcel);
    void settle(const std::vector<std::uint64_t>& receipts, bool isStored);
    void report();

signals:
    void linksSet();
    void stateChanged(const watchdeck::LinkConfig& config, watchdeck::LinkState state,
                      const QString& detail);
    void framesWaiting();
    void finished(const QString& link, qint64 id, watchdeck::plugin::Outcome outcome,
                  const QString& detail);
    void reported(const QList<watchdeck::LinkReport>& reports);

private:
    Inbox& m_inbox;
    std::vector<std::unique_ptr<RunningLink>> m_links;
};

} // namespace watchdeck
