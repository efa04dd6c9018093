#include "ui/links/links_model.h"

#include "app/station/links/link_settings.h"
#include "app/station/links/plugin_registry.h"
#include "ui/theme/widgets.h"

#include <QLocale>

namespace watchdeck {
namespace {

bool isUp(const LinkStatus& link)
{
    return link.state == LinkState::Listening || link.state == LinkState::Connected;
}

/// A link that is not up has no address in use, so its first setting stands in.
QString addressOf(const LinkStatus& link)
{
    const plugin::LinkPlugin* maker = PluginRegistry::instance().find(link.config.type);
    if (isUp(link) || !maker) {
        return isUp(link) ? link.detail : QString();
    }
    const QVariantMap settings = completeSettings(*maker, link.config.settings);
    for (const plugin::Field& field : maker->fields()) {
        if (const QVariant value = settings[field.key];
            value.typeId() == QMetaType::QString && !value.toString().isEmpty()) {
            return value.toString();
        }
    }
    return {};
}

QVariant alignment(int column)
{
    const Qt::Alignment side = column >= LinksModel::Rate ? Qt::AlignRight : Qt::AlignLeft;
    return (side | Qt::AlignVCenter).toInt();
}

} // namespace

void LinksModel::setStatuses(const QList<LinkStatus>& statuses)
{
    for (int row = rowCount({}) - 1; row >= 0; --row) {
        if (std::ranges::none_of(statuses, [&](const LinkStatus& link) {
                return link.config.name == m_links[row].config.name;
            })) {
            beginRemoveRows({}, row, row);
            m_links.remove(row);
            endRemoveRows();
        }
    }
    for (int row = 0; row < statuses.size(); ++row) {
        const int old = rowOf(statuses[row].config.name);
        if (old < row) {
            beginInsertRows({}, row, row);
            m_links.insert(row, statuses[row]);
            endInsertRows();
        } else if (old > row) {
            beginMoveRows({}, old, old, {}, row);
            m_links.move(old, row);
            endMoveRows();
        }
    }
    m_links = statuses;
    refresh();
}

void LinksModel::setSilent(const QStringList& names)
{
    if (std::exchange(m_silent, names) != names) {
        refresh();
    }
}

const LinkStatus* LinksModel::status(int row) const
{
    return row >= 0 && row < m_links.size() ? &m_links[row] : nullptr;
}

int LinksModel::rowOf(const QString& name) const
{
    const auto found = std::ranges::find_if(
        m_links, [&](const LinkStatus& link) { return link.config.name == name; });
    return found == m_links.end() ? -1 : static_cast<int>(found - m_links.begin());
}

int LinksModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_links.size());
}

int LinksModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant LinksModel::data(const QModelIndex& index, int role) const
{
    const LinkStatus* link = status(index.row());
    if (!link) {
        return {};
    }
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return text(*link, column);
    case Qt::ToolTipRole:
        return plainTip(column == State ? link->detail : text(*link, column));
    case Qt::TextAlignmentRole:
        return alignment(column);
    case Qt::FontRole:
        return Theme::font(column == Name ? Theme::Text::Strong : Theme::Text::Body);
    case Qt::ForegroundRole:
        if (column == State || link->state == LinkState::Off) {
            return Theme::color(look(*link).colour);
        }
        return {};
    default:
        return {};
    }
}

QVariant LinksModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return QStringList{tr("Link"),    tr("Type"),   tr("Address"), tr("State"),
                           tr("Lines/s"), tr("Errors"), tr("Thinned")}
            .value(section);
    }
    if (role == Qt::ToolTipRole && section == Thinned) {
        return tr("Routine lines dropped under overload. Distress is never dropped.");
    }
    return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
}

LinksModel::Look LinksModel::look(const LinkStatus& link) const
{
    if (isUp(link) && m_silent.contains(link.config.name)) {
        return {"▲ " + tr("Silent"), "warning"};
    }
    switch (link.state) {
    case LinkState::Starting:
        return {"◌ " + tr("Starting"), "faint"};
    case LinkState::Listening:
        return {"○ " + tr("Listening"), "accent"};
    case LinkState::Connected:
        return {"● " + tr("Connected"), "good"};
    case LinkState::Down:
        return {"✕ " + tr("Down"), "alarm"};
    case LinkState::Off:
        break;
    }
    return {"□ " + tr("Off"), "faint"};
}

QString LinksModel::text(const LinkStatus& link, int column) const
{
    if (column >= Rate && link.state == LinkState::Off) {
        return "–";
    }
    const bool isSlow = link.linesPerSecond > 0 && link.linesPerSecond < 10;
    switch (column) {
    case Name:
        return link.config.name;
    case Type:
        return link.config.type;
    case Address:
        return addressOf(link);
    case State:
        return look(link).words;
    case Rate:
        return QLocale().toString(link.linesPerSecond, 'f', isSlow ? 1 : 0);
    case Errors:
        return QLocale().toString(link.errors);
    default:
        return QLocale().toString(link.thinned);
    }
}

void LinksModel::refresh()
{
    if (!m_links.isEmpty()) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
    }
}

} // namespace watchdeck
