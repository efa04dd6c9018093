#include "ui/traffic/traffic_model.h"

#include "core/geo/units.h"
#include "core/watch/tracks/tracks.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <algorithm>

namespace watchdeck {

namespace {

/// What a column sorts by. Empty goes last, whichever way the list runs.
std::optional<double> figureOf(const Target& target, int column, const Target& own)
{
    if (column == TrafficModel::Name) {
        return target.particulars.name.empty() ? std::nullopt : std::optional(0.0);
    }
    if (!target.fix || (column == TrafficModel::Range && !own.fix)) {
        return std::nullopt;
    }
    if (column == TrafficModel::Range) {
        return localDistanceM(own.fix->position, target.fix->position);
    }
    return column == TrafficModel::Speed ? target.fix->speedKn
                                         : -toSeconds(target.fix->time.time_since_epoch());
}

QString textOf(const Target& target, int column, const Target& own, Time now)
{
    if (column == TrafficModel::Name) {
        return toQt(target.label());
    }
    if (!target.fix) {
        return dash();
    }
    if (column == TrafficModel::Speed) {
        return target.fix->speedKn
                   ? QString::number(*target.fix->speedKn / speedUnit().size, 'f', 1)
                   : dash();
    }
    if (column == TrafficModel::Range) {
        if (!own.fix) {
            return dash();
        }
        const double range =
            rangeBearing(own.fix->position, target.fix->position).rangeM / distanceUnit().size;
        return QString::number(range, 'f', range < 100 ? 1 : 0);
    }
    return (target.isLost(now) ? "✕ " : "") + TargetWords::shortAge(now - target.fix->time);
}

} // namespace

TrafficModel::TrafficModel(const Desk& desk, QObject* parent)
    : KeyedModel(parent)
    , m_desk(desk)
{
}

void TrafficModel::refresh()
{
    struct Row {
        std::optional<double> figure;
        std::string_view name;
        Mmsi mmsi;
    };
    const Tracks& tracks = m_desk.picture().tracks();
    std::vector<Row> rows;
    for (const Target& target : tracks.targets()) {
        if (m_filter.empty() || TargetWords::matches(target, m_filter)) {
            rows.push_back({figureOf(target, m_sortColumn, tracks.ownShip()),
                            target.particulars.name, target.mmsi});
        }
    }
    const bool descending = m_order == Qt::DescendingOrder;
    std::ranges::sort(rows, [descending](const Row& a, const Row& b) {
        if (a.figure.has_value() != b.figure.has_value()) {
            return a.figure.has_value();
        }
        const auto order =
            std::tie(a.figure, a.name, a.mmsi) <=> std::tie(b.figure, b.name, b.mmsi);
        return descending ? std::is_gt(order) : std::is_lt(order);
    });
    std::vector<Key> keys(rows.size());
    std::ranges::transform(rows, keys.begin(), [](const Row& row) { return row.mmsi.value; });
    setKeys(std::move(keys));
}

void TrafficModel::setFilter(const QString& text)
{
    m_filter = text.trimmed().toUpper().toStdString();
    refresh();
}

void TrafficModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column;
    m_order = order;
    refresh();
}

int TrafficModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TrafficModel::data(const QModelIndex& index, int role) const
{
    const Tracks& tracks = m_desk.picture().tracks();
    const Target* target = index.isValid()
                               ? tracks.find(Mmsi{static_cast<std::uint32_t>(keyAt(index.row()))})
                               : nullptr;
    if (target == nullptr) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return textOf(*target, index.column(), tracks.ownShip(), m_desk.now());
    case Qt::ToolTipRole:
        return plainTip(toQt(target->label()) + '\n' + TargetWords::kind(*target) +
                        (target->isLost(m_desk.now()) ? tr(", lost") : QString()));
    case Qt::ForegroundRole:
        return Theme::color(!target->fix || target->isLost(m_desk.now()) ? "faint" : "text");
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    default:
        return {};
    }
}

QVariant TrafficModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>((section == Name ? Qt::AlignLeft : Qt::AlignRight) |
                                Qt::AlignVCenter);
    }
    if (role == Qt::ToolTipRole) {
        return QStringList{tr("Name, or MMSI"), tr("Speed over ground"), tr("Range from own ship"),
                           tr("Age of the position; ✕ is a lost target")}
            .value(section);
    }
    return role == Qt::DisplayRole ? QStringList{tr("Name"), toQt(speedUnit().symbol),
                                                 toQt(distanceUnit().symbol), tr("Age")}
                                         .value(section)
                                   : QVariant();
}

} // namespace watchdeck
