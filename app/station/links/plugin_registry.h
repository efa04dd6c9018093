#pragma once

#include <watchdeck/link_plugin.h>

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
    /// One message for each file or folder that was refused.
    [[nodiscard]] QStringList problems() const { return m_problems; }

private:
    /// Why the file is refused; empty if it is loaded.
    [[nodiscard]] QString load(const QString& file);

    QList<const plugin::LinkPlugin*> m_plugins;
    QStringList m_problems;
};

} // namespace watchdeck
