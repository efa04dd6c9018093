#pragma once

#include "app/plugins/common/retry.h"

#include <watchdeck/link_plugin.h>

#include <QCoreApplication>
#include <QSerialPort>

#include <functional>

namespace watchdeck::plugin {

/// A serial port that opens itself again, with back-off, after any failure.
class SerialLine {
    Q_DECLARE_TR_FUNCTIONS(SerialLine)

public:
    struct Events {
        std::function<void()> opened;
        std::function<void(const QByteArray&)> received;
        /// The cause starts with the port's name.
        std::function<void(const QString& cause)> lost;
    };

    /// Reads `port` and `baud`.
    SerialLine(const QVariantMap& settings, Events events);

    [[nodiscard]] static QList<Field> fields(int baud, const QString& baudHelp);
    [[nodiscard]] static QList<Choice> choices(const QString& key);
    [[nodiscard]] static QList<SettingProblem> check(const QVariantMap& settings);

    void open();
    /// Closes the port, to open it again later.
    void fail(const QString& cause);
    bool write(QByteArrayView bytes);
    [[nodiscard]] QString description() const;

private:
    Events m_events;
    QString m_name;
    QSerialPort m_port;
    QTimer m_hangUpTimer;
    Retry m_retry{[this] { open(); }};
    QObject m_context; ///< Destroyed first, so that the closing port calls nothing here.
};

} // namespace watchdeck::plugin
