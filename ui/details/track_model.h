#pragma once

#include "core/watch/tracks/track.h"
#include "ui/theme/keyed_model.h"

namespace watchdeck {

/// A target's past positions, newest first.
class TrackModel : public KeyedModel {
    Q_OBJECT

public:
    enum Column { When, Where, ColumnCount };
    using KeyedModel::KeyedModel;

    void setTrack(const Track& track);
    /// Null for a row that is on its way out.
    [[nodiscard]] const TrackPoint* pointAt(const QModelIndex& index) const;

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    std::vector<TrackPoint> m_points;
};

} // namespace watchdeck
