#pragma once

#include "ui/log/log_query.h"

#include <QAbstractTableModel>

namespace watchdeck {

class Desk;

/// The newest entries of the log that match a search, newest first. The search covers the whole
/// journal, and runs in the background.
class LogModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { When, Who, Category, Subject, Text, ColumnCount };
    static constexpr std::size_t kMaxRows = 5000;

    LogModel(Desk& desk, QObject* parent);
    ~LogModel() override;

    void search(const QString& text);
    [[nodiscard]] bool isSearching() const { return m_search != nullptr; }
    /// All that matches now, with no limit.
    [[nodiscard]] LogQuery query() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

signals:
    void changed();

private:
    void add(const std::vector<LogEntry>& entries);
    void reload();
    void cancelSearch();

    Desk& m_desk;
    LogFilter m_filter;
    std::deque<LogEntry> m_entries;
    std::shared_ptr<LogProgress> m_search;
};

} // namespace watchdeck
