#include "ui/log/log_model.h"

#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

namespace watchdeck {

LogModel::LogModel(Desk& desk, QObject* parent)
    : QAbstractTableModel(parent)
    , m_desk(desk)
{
    connect(&desk, &Desk::logged, this, &LogModel::add);
    connect(&desk, &Desk::startedAfresh, this, &LogModel::reload);
    search({});
}

LogModel::~LogModel()
{
    cancelSearch();
}

void LogModel::cancelSearch()
{
    if (m_search) {
        m_search->cancelled = true;
    }
}

LogQuery LogModel::query() const
{
    return LogQuery::of(m_desk, m_filter);
}

void LogModel::search(const QString& text)
{
    m_filter = LogFilter(text);
    reload();
}

void LogModel::reload()
{
    cancelSearch();
    m_search = std::make_shared<LogProgress>();
    beginResetModel();
    m_entries.clear();
    endResetModel();
    emit changed();
    // What is logged meanwhile is newer than all that the query finds, which so goes below it.
    inBackground(
        this, [query = query(), search = m_search] { return query.newest(kMaxRows, *search); },
        [this, search = m_search](LogQuery::Found found) {
            if (search != m_search) {
                return;
            }
            m_search.reset();
            found.entries.resize(std::min(found.entries.size(), kMaxRows - m_entries.size()));
            if (!found.entries.empty()) {
                beginInsertRows({}, rowCount(),
                                rowCount() + static_cast<int>(found.entries.size()) - 1);
                std::ranges::move(found.entries, std::back_inserter(m_entries));
                endInsertRows();
            }
            if (!found.problem.empty()) {
                emit m_desk.notice(tr("The log may be incomplete: %1").arg(toQt(found.problem)),
                                   true);
            }
            emit changed();
        });
}

void LogModel::add(const std::vector<LogEntry>& entries)
{
    std::vector<LogEntry> matching;
    std::ranges::copy_if(entries, std::back_inserter(matching),
                         [this](const LogEntry& entry) { return m_filter.matches(entry); });
    if (matching.empty()) {
        return;
    }
    beginInsertRows({}, 0, static_cast<int>(matching.size()) - 1);
    std::ranges::move(matching, std::front_inserter(m_entries));
    endInsertRows();
    if (m_entries.size() > kMaxRows) {
        beginRemoveRows({}, kMaxRows, rowCount() - 1);
        m_entries.resize(kMaxRows);
        endRemoveRows();
    }
    emit changed();
}

int LogModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_entries.size());
}

int LogModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant LogModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::ForegroundRole) {
        return Theme::color(index.column() == Text ? "text" : "faint");
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
        return {};
    }
    const LogEntry& entry = m_entries.at(static_cast<std::size_t>(index.row()));
    const QString text = QStringList{dateTimeText(entry.time), toQt(entry.operatorName),
                                     toQt(categoryWords(entry.line.category)),
                                     toQt(entry.line.subject), toQt(entry.line.text)}
                             .value(index.column());
    return role == Qt::DisplayRole ? text.simplified() : plainTip(text);
}

QVariant LogModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Time"), tr("Operator"), tr("Kind"), tr("Subject"), tr("Entry")}.value(
        section);
}

} // namespace watchdeck
