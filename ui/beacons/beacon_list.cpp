#include "ui/beacons/beacon_list.h"

#include "ui/beacons/beacon_words.h"
#include "ui/desk/desk.h"
#include "ui/theme/row_painter.h"
#include "ui/theme/widgets.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTableView>

namespace watchdeck {

namespace {

KeyedModel::Key hashOf(const std::string& key)
{
    return static_cast<KeyedModel::Key>(std::hash<std::string>()(key));
}

class BeaconDelegate : public QStyledItemDelegate {
public:
    BeaconDelegate(const Desk& desk, BeaconList* list)
        : QStyledItemDelegate(list)
        , m_desk(desk)
        , m_list(*list)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const auto entry = m_list.entryOf(m_list.keyAt(index.row()));
        if (!entry) {
            return;
        }
        using Text = Theme::Text;
        const QRect row = option.rect;
        const QColor color = BeaconWords::color(*entry);
        const QColor faint = Theme::color("faint");
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(row, Theme::color("selected"));
        }
        if (entry->alert != nullptr) {
            painter->fillRect(row.left(), row.top() + 1, Theme::space(1), row.height() - 2, color);
        }
        const int height = Theme::space(4.25);
        const QRect upper(row.left() + Theme::space(3), row.center().y() - height + 1,
                          row.width() - Theme::space(5), height);
        const QRect nameRoom = drawPart(*painter, upper, Qt::AlignRight, BeaconWords::state(*entry),
                                        entry->alert ? Text::Strong : Text::Body, color);
        drawPart(*painter, nameRoom, Qt::AlignLeft, BeaconWords::title(*entry), Text::Strong,
                 Theme::color("text"));
        const QString age = toQt(formatDuration(m_desk.now() - entry->heardAt()));
        const QRect rest = drawPart(*painter, upper.translated(0, height), Qt::AlignRight,
                                    BeaconList::tr("%1 ago").arg(age), Text::Small, faint);
        const bool disagrees = entry->beacon != nullptr && entry->beacon->conflictM;
        drawPart(*painter, rest, Qt::AlignLeft,
                 disagrees ? BeaconList::tr("Positions disagree") : BeaconWords::kind(*entry),
                 Text::Small, disagrees ? Theme::color(Priority::Warning) : faint);
        painter->restore();
    }

private:
    const Desk& m_desk;
    const BeaconList& m_list;
};

} // namespace

BeaconList::BeaconList(const Desk& desk, QObject* parent)
    : KeyedModel(parent)
    , m_desk(desk)
{
}

QTableView* BeaconList::makeView()
{
    QTableView* table = makeTable(this);
    table->setAccessibleName(tr("Beacons"));
    table->setItemDelegate(new BeaconDelegate(m_desk, this));
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setStretchLastSection(true);
    table->verticalHeader()->setDefaultSectionSize(Theme::space(10));
    connect(&m_desk, &Desk::ticked, table->viewport(), qOverload<>(&QWidget::update));
    return table;
}

void BeaconList::setEntries(const std::vector<BeaconEntry>& entries)
{
    std::vector<Key> keys;
    m_keys.clear();
    for (const BeaconEntry& entry : entries) {
        if (m_keys.emplace(hashOf(entry.key), entry.key).second) {
            keys.push_back(hashOf(entry.key));
        }
    }
    setKeys(std::move(keys));
}

std::optional<KeyedModel::Key> BeaconList::rowKeyOf(const std::string& key) const
{
    return m_keys.contains(hashOf(key)) ? std::optional(hashOf(key)) : std::nullopt;
}

std::optional<BeaconEntry> BeaconList::entryOf(Key key) const
{
    const auto found = m_keys.find(key);
    return found != m_keys.end() ? BeaconEntry::find(m_desk.picture(), found->second)
                                 : std::nullopt;
}

int BeaconList::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 1;
}

QVariant BeaconList::data(const QModelIndex& index, int role) const
{
    const auto entry = index.isValid() && (role == Qt::DisplayRole || role == Qt::ToolTipRole)
                           ? entryOf(keyAt(index.row()))
                           : std::nullopt;
    if (!entry) {
        return {};
    }
    const QStringList parts{BeaconWords::title(*entry), BeaconWords::state(*entry),
                            BeaconWords::kind(*entry)};
    return role == Qt::DisplayRole ? parts.join(", ") : plainTip(parts.join('\n'));
}

} // namespace watchdeck
