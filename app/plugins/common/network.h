#pragma once

#include <watchdeck/link_plugin.h>

#include <QCoreApplication>
#include <QHostAddress>

#include <optional>

namespace watchdeck::plugin {

struct Endpoint {
    Q_DECLARE_TR_FUNCTIONS(Endpoint)

public:
    QString host;
    quint16 port = 0;

    /// `host:port` or `[IPv6]:port`; `port` and `:port` mean loopback.
    [[nodiscard]] static std::optional<Endpoint> parse(const QString& text);
    [[nodiscard]] static Endpoint of(const QHostAddress& address, quint16 port);
    [[nodiscard]] static QList<SettingProblem> checkListen(const QString& text);
    [[nodiscard]] static QList<SettingProblem> checkConnect(const QString& text);

    /// Null if the host is a name other than `localhost`.
    [[nodiscard]] QHostAddress address() const;
    [[nodiscard]] QString toString() const;
};

/// The addresses and subnets that a listener accepts. An empty list accepts all.
class AllowList {
    Q_DECLARE_TR_FUNCTIONS(AllowList)

public:
    explicit AllowList(const QStringList& entries);

    [[nodiscard]] static Field field();
    [[nodiscard]] static QList<SettingProblem> check(const QStringList& entries);
    [[nodiscard]] bool allows(const QHostAddress& address) const;

private:
    QList<std::pair<QHostAddress, int>> m_subnets;
};

} // namespace watchdeck::plugin
