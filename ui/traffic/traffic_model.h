#pragma once

#include "ui/theme/keyed_model.h"

namespace watchdeck {

class Desk;

/// The targets that match a text, in a chosen order.
class TrafficModel : public KeyedModel {
    Q_OBJECT

public:
    enum Column { Name, Speed, Range, Age, ColumnCount };

    TrafficModel(const Desk& desk, QObject* parent);

    void refresh();
    void setFilter(const QString& text);
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    const Desk& m_desk;
    std::string m_filter;
    int m_sortColumn = Name;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

} // namespace watchdeck
