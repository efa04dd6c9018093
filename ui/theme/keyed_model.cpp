#include "ui/theme/keyed_model.h"

#include <QAbstractItemView>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <algorithm>

namespace watchdeck {

namespace {

using Keys = std::vector<KeyedModel::Key>;

Keys sorted(Keys keys)
{
    std::ranges::sort(keys);
    return keys;
}

} // namespace

int KeyedModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_keys.size());
}

QModelIndex KeyedModel::indexOf(std::optional<Key> key) const
{
    const auto found = key ? std::ranges::find(m_keys, *key) : m_keys.end();
    return found == m_keys.end() ? QModelIndex()
                                 : index(static_cast<int>(found - m_keys.begin()), 0);
}

void KeyedModel::drive(QAbstractItemView* view, std::function<std::optional<Key>()> selected,
                       std::function<void(Key)> chosen)
{
    m_view = view;
    m_selected = std::move(selected);
    const auto choose = [this, chosen = std::move(chosen)] {
        const QModelIndexList picked = m_view->selectionModel()->selectedIndexes();
        if (!m_changing && !picked.isEmpty()) {
            chosen(keyAt(picked.front().row()));
        }
    };
    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this, choose);
    connect(view, &QAbstractItemView::activated, this, choose);
}

void KeyedModel::showSelection()
{
    const QScopedValueRollback changing(m_changing, true);
    select();
}

void KeyedModel::select()
{
    const QModelIndex wanted = indexOf(m_selected());
    if (!wanted.isValid()) {
        m_view->selectionModel()->clear();
    } else if (!m_view->selectionModel()->isSelected(wanted)) {
        m_view->selectionModel()->setCurrentIndex(wanted, QItemSelectionModel::ClearAndSelect |
                                                              QItemSelectionModel::Rows);
    }
}

void KeyedModel::setKeys(std::vector<Key> keys)
{
    if (keys != m_keys) {
        const QScopedValueRollback changing(m_changing, true);
        // A list that is scrolled down stays on its first row; one at the top shows what is new.
        const bool isScrolled = m_view != nullptr && m_view->verticalScrollBar()->value() > 0;
        const QPersistentModelIndex top = isScrolled ? m_view->indexAt({1, 1}) : QModelIndex();
        const int topRow = top.row();
        if (m_view == nullptr) {
            rearrange(std::move(keys));
        } else {
            // Rows leave by the end of the list, and the view must not follow them there.
            m_view->setAutoScroll(false);
            rearrange(std::move(keys));
            select();
            m_view->setAutoScroll(true);
        }
        if (top.isValid() && top.row() != topRow) {
            m_view->doItemsLayout();
            m_view->scrollTo(top, QAbstractItemView::PositionAtTop);
        }
    }
    if (!m_keys.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

/// New rows join at the end, all take their places with those that leave last, and those leave:
/// three notifications, however many rows change.
void KeyedModel::rearrange(std::vector<Key> keys)
{
    const Keys before = sorted(m_keys);
    const Keys after = sorted(keys);
    const int count = static_cast<int>(keys.size());
    Keys added;
    std::ranges::set_difference(after, before, std::back_inserter(added));
    std::ranges::set_difference(before, after, std::back_inserter(keys));

    if (!added.empty()) {
        beginInsertRows({}, rowCount(), static_cast<int>(keys.size()) - 1);
        m_keys.insert(m_keys.end(), added.begin(), added.end());
        endInsertRows();
    }
    if (keys != m_keys) {
        emit layoutAboutToBeChanged({}, VerticalSortHint);
        m_keys.swap(keys);
        for (const QModelIndex& old : persistentIndexList()) {
            const int row = indexOf(keys.at(static_cast<std::size_t>(old.row()))).row();
            changePersistentIndex(old, index(row, old.column()));
        }
        emit layoutChanged({}, VerticalSortHint);
    }
    if (count < rowCount()) {
        beginRemoveRows({}, count, rowCount() - 1);
        m_keys.resize(static_cast<std::size_t>(count));
        endRemoveRows();
    }
}

} // namespace watchdeck
