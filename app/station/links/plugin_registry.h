#pragma once

#include "app/station/config/config.h"

#include <watchdeck/gateway.h>

#include <QCoreApplication>
#include <QStringList>

namespace watchdeck {

/// The link plugins that could be loaded. They stay loaded until the program ends.
class PluginRegistry {
    Q_DECLARE_TR_FUNCTIONS(PluginRegistry)

public:
    /// Those in `../lib/watchdeck/plugins` from the program, then in `WATCHDECK_PLUGIN_PATH`.
    [[nodiscard]] static const PluginRegistry& instance();

    explicit PluginRegistry(const QStringList& folders);

    /// Null if there is none.
    [[nodiscard]] const plugin::LinkPlugin* find(const QString& type) const;
    [[nodiscard]] const QList<const plugin::LinkPlugin*>& all() const { return m_plugins; }
    [[nodiscard]] bool isGateway(const QString& type) const { return m_gateways.contains(type); }
    /// Empty unless the link is a gateway.
    [[nodiscard]] std::optional<plugin::Bearer> bearerOf(const LinkConfig& link) const;
    /// Gives the link the protocol and the allowed silence that its type has by default.
    void applyDefaults(LinkConfig& link) const;
    /// One message for each file or folder that was refused.
    [[nodiscard]] QStringList problems() const { return m_problems; }

private:
    /// Why the file is refused; empty if it is loaded.
    [[nodiscard]] QString load(const QString& file);

    QList<const plugin::LinkPlugin*> m_plugins;
    QMap<QString, const plugin::GatewayPlugin*> m_gateways;
    QMap<QString, QString> m_protocols; ///< Of the types whose metadata names one.
    QStringList m_problems;
};

} // namespace watchdeck
