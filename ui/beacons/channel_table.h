#pragma once

#include "core/meosar/findings.h"

#include <QAbstractTableModel>

namespace watchdeck {

/// The figures of each channel, those that were left out first.
class ChannelTable : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setChannels(const std::vector<meosar::ChannelUse>& channels);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    QList<QStringList> m_rows;
};

} // namespace watchdeck
