#pragma once

#include "app/station/config/config.h"
#include "core/watch/notify/notifier.h"
#include "core/watch/outgoing/outgoing.h"

#include <QObject>

class QNetworkAccessManager;

namespace watchdeck {

/// Makes single attempts at notifications. The watch decides when to try again.
class NotifySender : public QObject {
public:
    static constexpr Duration kTimeout = 15s;

    struct Hooks {
        /// Hands a text to the dispatcher. Its number is negative, and so no unit's.
        std::function<void(const Outgoing&)> sendText;
        std::function<void(const ReportNotification&)> report;
    };

    NotifySender(QString station, QString webHook, Hooks hooks, QObject* parent);

    void setLinks(const QList<LinkConfig>& links);
    void send(const Notification& notification);
    [[nodiscard]] bool isSending(MessageId id) const { return m_texts.contains(id); }
    /// The dispatcher's word on a text.
    void finish(const ReportDelivery& delivery);

private:
    void post(const Notification& notification);

    QString m_station;
    QString m_webHook;
    Hooks m_hooks;
    std::vector<std::string> m_modems;
    QNetworkAccessManager* m_network = nullptr;
    std::map<MessageId, ReportNotification> m_texts;
    MessageId m_lastText = 0;
};

} // namespace watchdeck
