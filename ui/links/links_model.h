#pragma once

#include "app/station/links/link_status.h"

#include <QAbstractTableModel>

namespace watchdeck {

/// One row a link. A row follows its link's name, so a selection outlives every update.
class LinksModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Type, Address, State, Rate, Errors, Thinned, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setStatuses(const QList<LinkStatus>& statuses);
    void setSilent(const QStringList& names);

    /// Null if there is no such row.
    [[nodiscard]] const LinkStatus* status(int row) const;
    /// -1 if there is no such link.
    [[nodiscard]] int rowOf(const QString& name) const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Look {
        QString words;
        QString colour;
    };

    [[nodiscard]] Look look(const LinkStatus& link) const;
    [[nodiscard]] QString text(const LinkStatus& link, int column) const;
    void refresh();

    QList<LinkStatus> m_links;
    QStringList m_silent;
};

} // namespace watchdeck
