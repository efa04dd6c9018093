#pragma once

#include <QAbstractTableModel>

#include <optional>
#include <vector>

class QAbstractItemView;

namespace watchdeck {

/// A table whose rows are things with keys. However they come, go and change places, a view keeps
/// its selection on the same thing.
class KeyedModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using Key = std::int64_t;
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] Key keyAt(int row) const { return m_keys.at(static_cast<std::size_t>(row)); }
    [[nodiscard]] QModelIndex indexOf(std::optional<Key> key) const;

    /// Makes a view show the selection that `selected` gives, keep its scroll position, and call
    /// `chosen` when the user, and nothing else, picks a row.
    void drive(QAbstractItemView* view, std::function<std::optional<Key>()> selected,
               std::function<void(Key)> chosen);
    /// The selection was changed elsewhere.
    void showSelection();

protected:
    /// The rows, in order. All cells count as changed.
    void setKeys(std::vector<Key> keys);

private:
    void rearrange(std::vector<Key> keys);
    void select();

    std::vector<Key> m_keys;
    QAbstractItemView* m_view = nullptr;
    std::function<std::optional<Key>()> m_selected;
    bool m_changing = false;
};

} // namespace watchdeck
