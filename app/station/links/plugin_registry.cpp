#include "app/station/links/plugin_registry.h"

#include "app/station/links/link_settings.h"
#include "app/station/links/protocols.h"

#include <QDir>
#include <QJsonObject>
#include <QPluginLoader>

namespace watchdeck {
namespace {

QStringList searchPath()
{
    // Unlike applicationDirPath(), this needs no application object.
    const QDir program = QFileInfo(QFileInfo("/proc/self/exe").canonicalFilePath()).dir();
    return QStringList(QDir::cleanPath(program.filePath("../lib/watchdeck/plugins"))) +
           qEnvironmentVariable("WATCHDECK_PLUGIN_PATH")
               .split(QDir::listSeparator(), Qt::SkipEmptyParts);
}

} // namespace

const PluginRegistry& PluginRegistry::instance()
{
    static const PluginRegistry kRegistry(searchPath());
    return kRegistry;
}

PluginRegistry::PluginRegistry(const QStringList& folders)
{
    QStringList seen;
    for (const QString& folder : folders) {
        if (!QFileInfo(folder).isDir()) {
            m_problems += tr("The plugin folder %1 does not exist").arg(folder);
            continue;
        }
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.so"}, QDir::Files)) {
            if (seen.contains(file.canonicalFilePath())) {
                continue;
            }
            seen += file.canonicalFilePath();
            if (const QString why = load(seen.last()); !why.isEmpty()) {
                m_problems += tr("The plugin %1 is refused: %2").arg(file.filePath(), why);
            }
        }
    }
}

const plugin::LinkPlugin* PluginRegistry::find(const QString& type) const
{
    const auto found =
        std::ranges::find_if(m_plugins, [&](const auto* each) { return each->type() == type; });
    return found == m_plugins.end() ? nullptr : *found;
}

std::optional<plugin::Bearer> PluginRegistry::bearerOf(const LinkConfig& link) const
{
    const plugin::GatewayPlugin* gateway = m_gateways.value(link.type);
    if (!gateway) {
        return std::nullopt;
    }
    return gateway->bearer(completeSettings(*find(link.type), link.settings));
}

void PluginRegistry::applyDefaults(LinkConfig& link) const
{
    // A fleet in port says nothing for days, and each vessel's silence has an alarm of its own.
    const LinkConfig defaults = isGateway(link.type)
                                    ? LinkConfig{.protocol = kGatewayProtocol, .silentAfter = 0s}
                                    : LinkConfig{};
    link.protocol = m_protocols.value(link.type, defaults.protocol);
    const Protocol* protocol = findProtocol(link.protocol.toStdString());
    link.silentAfter = protocol != nullptr && protocol->isSeldomHeard ? 0s : defaults.silentAfter;
}

QString PluginRegistry::load(const QString& file)
{
    // The metadata is read without running any of the file's code.
    QPluginLoader loader(file);
    const QJsonObject metadata = loader.metaData();
    if (metadata.isEmpty()) {
        return tr("it is damaged or not a Qt 6 plugin (%1)").arg(loader.errorString());
    }
    if (const QString iid = metadata["IID"].toString(); iid != WATCHDECK_LINK_PLUGIN_IID) {
        return tr("it was built for the interface %1, and this program has %2")
            .arg(iid, WATCHDECK_LINK_PLUGIN_IID);
    }
    const int version = metadata["MetaData"]["interface_version"].toInt(1);
    if (version < 1 || version > plugin::kInterfaceVersion) {
        return tr("it needs interface version %1, and this program has version %2")
            .arg(version)
            .arg(plugin::kInterfaceVersion);
    }
    loader.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
    const auto* loaded = qobject_cast<plugin::LinkPlugin*>(loader.instance());
    if (!loaded) {
        return loader.isLoaded() ? tr("it does not implement LinkPlugin") : loader.errorString();
    }
    const QString type = loaded->type();
    if (type.isEmpty() || type != type.toLower()) {
        return tr("its type must be a name in lower case");
    }
    if (find(type)) {
        return tr("another plugin already provides the type \"%1\"").arg(type);
    }
    for (const plugin::Field& field : loaded->fields()) {
        if (commonLinkKeys().contains(field.key)) {
            return tr("its key \"%1\" is one that every link has").arg(field.key);
        }
    }
    m_plugins += loaded;
    if (const QString protocol = metadata["MetaData"]["protocol"].toString(); !protocol.isEmpty()) {
        m_protocols[type] = protocol;
    }
    if (const auto* gateway = qobject_cast<plugin::GatewayPlugin*>(loader.instance())) {
        m_gateways[type] = gateway;
    }
    return {};
}

} // namespace watchdeck
