#include "ui/theme/text_table.h"

#include "ui/theme/widgets.h"
#include <QHeaderView>
#include <QTableView>

namespace watchdeck {

TextTable::TextTable(QList<Column> columns, const QString& name, const QString& whenEmpty,
                     QObject* parent)
    : KeyedModel(parent)
    , m_columns(std::move(columns))
    , m_view(makeTable(this))
{
    m_view->setAccessibleName(name);
    for (int index = 0; index < m_columns.size(); ++index) {
        if (m_columns[index].width > 0) {
            m_view->setColumnWidth(index,
                                   std::max(Theme::space(m_columns[index].width),
                                            m_view->horizontalHeader()->sectionSizeHint(index)));
        } else {
            m_view->horizontalHeader()->setSectionResizeMode(index, QHeaderView::Stretch);
        }
    }
    showWhenEmpty(m_view, whenEmpty);
    drive(
        m_view, [this] { return m_chosen; },
        [this](Key key) {
            m_chosen = key;
            if (m_onChosen) {
                m_onChosen(key);
            }
        });
}

void TextTable::setRows(std::vector<Row> rows)
{
    std::vector<Key> keys;
    m_rows.clear();
    for (Row& row : rows) {
        keys.push_back(row.key);
        m_rows[keys.back()] = std::move(row);
    }
    setKeys(std::move(keys));
}

std::optional<KeyedModel::Key> TextTable::chosen() const
{
    return m_chosen && m_rows.contains(*m_chosen) ? m_chosen : std::nullopt;
}

void TextTable::choose(std::optional<Key> key)
{
    m_chosen = key;
    showSelection();
}

int TextTable::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant TextTable::data(const QModelIndex& index, int role) const
{
    const auto found = index.isValid() ? m_rows.find(keyAt(index.row())) : m_rows.end();
    if (found == m_rows.end()) {
        return {};
    }
    const Row& row = found->second;
    switch (role) {
    case Qt::DisplayRole:
        return row.cells.value(index.column()).simplified();
    case Qt::ToolTipRole:
        return plainTip(row.cells.value(index.column()));
    case Qt::ForegroundRole:
        return Theme::color(row.colour);
    case Qt::FontRole:
        return Theme::font(row.isStrong ? Theme::Text::Strong : Theme::Text::Body);
    default:
        return {};
    }
}

QVariant TextTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_columns.value(section).title
                                                                    : QVariant();
}

} // namespace watchdeck
