#include "ui/details/track_model.h"

#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <algorithm>

namespace watchdeck {

namespace {

KeyedModel::Key keyOf(const TrackPoint& point)
{
    return point.time().time_since_epoch().count();
}

} // namespace

void TrackModel::setTrack(const Track& track)
{
    m_points = track.points();
    std::vector<Key> keys(m_points.size());
    std::ranges::transform(m_points, keys.rbegin(), keyOf);
    setKeys(std::move(keys));
}

const TrackPoint* TrackModel::pointAt(const QModelIndex& index) const
{
    const auto found =
        index.isValid() ? std::ranges::find(m_points, keyAt(index.row()), keyOf) : m_points.end();
    return found == m_points.end() ? nullptr : &*found;
}

int TrackModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TrackModel::data(const QModelIndex& index, int role) const
{
    const TrackPoint* point = pointAt(index);
    if (point != nullptr && role == Qt::DisplayRole) {
        return index.column() == When ? clockText(point->time())
                                      : toQt(formatPosition(point->position()));
    }
    if (point != nullptr && role == Qt::ToolTipRole) {
        return QStringList{dateTimeText(point->time()), TargetWords::speed(point->speedKn()),
                           TargetWords::bearing(point->courseDeg())}
            .join(" · ");
    }
    return {};
}

} // namespace watchdeck
