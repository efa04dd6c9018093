#pragma once

#include "ui/theme/keyed_model.h"
#include <map>

class QTableView;

namespace watchdeck {

/// A table of texts whose rows keep their selection as the list changes.
class TextTable : public KeyedModel {
public:
    struct Column {
        QString title;
        double width = 0; ///< In steps of the theme. 0 takes what is left.
    };

    struct Row {
        Key key = 0;
        QStringList cells;
        const char* colour = "text";
        bool isStrong = false;
    };

    TextTable(QList<Column> columns, const QString& name, const QString& whenEmpty,
              QObject* parent);

    [[nodiscard]] QTableView* view() const { return m_view; }
    void setRows(std::vector<Row> rows);
    /// The selected row, if it is still there.
    [[nodiscard]] std::optional<Key> chosen() const;
    void choose(std::optional<Key> key);
    void onChosen(std::function<void(Key)> action) { m_onChosen = std::move(action); }

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    QList<Column> m_columns;
    std::map<Key, Row> m_rows;
    QTableView* m_view;
    std::optional<Key> m_chosen;
    std::function<void(Key)> m_onChosen;
};

} // namespace watchdeck
