#include "ui/fleet/fleet_panel.h"

#include "ui/chart/overlay/fleet_symbol.h"
#include "ui/desk/desk.h"
#include "ui/fleet/fleet_words.h"
#include "ui/fleet/import_dialog.h"
#include "ui/fleet/phrasebook_dialog.h"
#include "ui/fleet/register_dialogs.h"
#include "ui/theme/list_layout.h"
#include "ui/theme/row_painter.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

namespace watchdeck {

namespace {

/// Persons on board, power, and the age of the position.
QString particularsOf(const FleetEntry& entry, Time now)
{
    if (entry.unit == nullptr && entry.beacon == nullptr) {
        return toQt(entry.address);
    }
    const Condition condition = entry.unit != nullptr ? entry.unit->condition : Condition();
    const UnitFix* fix = entry.fix() != nullptr ? entry.fix() : entry.beaconFix();
    QStringList parts;
    if (condition.personsOnBoard) {
        parts << FleetPanel::tr("%1 POB").arg(*condition.personsOnBoard);
    }
    if (condition.externalPower == false) {
        parts << FleetPanel::tr("battery");
    }
    parts << (fix != nullptr ? FleetPanel::tr("fix %1").arg(TargetWords::shortAge(now - fix->time))
                             : FleetPanel::tr("no fix"));
    return parts.join(" · ");
}

QString nextOf(const FleetEntry& entry, Time now)
{
    const QString next = FleetWords::next(entry, now);
    return next.isEmpty() && entry.key < 0 ? FleetPanel::tr("not registered") : next;
}

class FleetDelegate : public QStyledItemDelegate {
public:
    FleetDelegate(const Desk& desk, FleetModel* model)
        : QStyledItemDelegate(model)
        , m_desk(desk)
        , m_model(*model)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const FleetEntry* entry = m_model.entryAt(index);
        if (entry == nullptr) {
            return;
        }
        using Text = Theme::Text;
        const QRect row = option.rect;
        const QColor color = FleetWords::color(*entry);
        const QColor faint = Theme::color("faint");
        const bool isTroubled = entry->standing.state >= Standing::State::Late;
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(row, Theme::color("selected"));
        }
        if (entry->hasState()) {
            symbols::drawFleetVessel(*painter,
                                     QPointF(row.left() + Theme::space(5), row.center().y() + 1),
                                     entry->standing.state, 0);
        }
        const int height = Theme::space(4.25);
        const QRect upper(row.left() + Theme::space(10), row.center().y() - height + 1,
                          row.width() - Theme::space(12), height);
        const QRect nameRoom = drawPart(*painter, upper, Qt::AlignRight, FleetWords::state(*entry),
                                        isTroubled ? Text::Strong : Text::Body, color);
        drawPart(*painter, nameRoom, Qt::AlignLeft, toQt(entry->label), Text::Strong,
                 Theme::color("text"));
        const QRect rest =
            drawPart(*painter, upper.translated(0, height), Qt::AlignRight,
                     nextOf(*entry, m_desk.now()), Text::Small, isTroubled ? color : faint);
        drawPart(*painter, rest, Qt::AlignLeft, particularsOf(*entry, m_desk.now()), Text::Small,
                 faint);
        painter->restore();
    }

private:
    const Desk& m_desk;
    const FleetModel& m_model;
};

} // namespace

FleetModel::FleetModel(const Desk& desk, QObject* parent)
    : KeyedModel(parent)
    , m_desk(desk)
{
    connect(&desk, &Desk::fleetChanged, this, &FleetModel::refresh);
    refresh();
}

void FleetModel::refresh()
{
    std::vector<Key> keys;
    m_places.clear();
    for (std::size_t place = 0; const FleetEntry& entry : m_desk.fleet()) {
        m_places[entry.key] = place++;
        if (m_filter.isEmpty() || entry.matches(m_desk.picture(), m_filter)) {
            keys.push_back(entry.key);
        }
    }
    setKeys(std::move(keys));
}

void FleetModel::setFilter(const QString& text)
{
    m_filter = text.trimmed();
    refresh();
}

const FleetEntry* FleetModel::entryAt(const QModelIndex& index) const
{
    const auto found = index.isValid() ? m_places.find(keyAt(index.row())) : m_places.end();
    return found != m_places.end() && found->second < m_desk.fleet().size()
               ? &m_desk.fleet()[found->second]
               : nullptr;
}

int FleetModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 1;
}

QVariant FleetModel::data(const QModelIndex& index, int role) const
{
    const FleetEntry* entry = entryAt(index);
    if (entry == nullptr || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    QStringList parts{toQt(entry->label), FleetWords::state(*entry), nextOf(*entry, m_desk.now()),
                      particularsOf(*entry, m_desk.now())};
    parts.removeAll(QString());
    return role == Qt::DisplayRole ? parts.join(", ") : plainTip(parts.join('\n'));
}

FleetPanel::FleetPanel(Desk& desk)
    : m_menu(new QMenu(tr("Fleet register"), this))
{
    m_menu->addAction(tr("Add a vessel…"), this,
                      [this, &desk] { RegisterDialogs::edit(desk, {}, window()); });
    m_menu->addAction(tr("Import the fleet…"), this,
                      [this, &desk] { ImportDialog::choose(desk, window()); });
    m_menu->addAction(tr("Export the fleet…"), this,
                      [this, &desk] { RegisterDialogs::chooseExport(desk, window()); });
    m_menu->addSeparator();
    m_menu->addAction(tr("Phrasebook…"), this,
                      [this, &desk] { (new PhrasebookDialog(desk, window()))->show(); });

    auto* model = new FleetModel(desk, this);
    QTableView* table = makeTable(model);
    table->setAccessibleName(tr("Fleet"));
    table->setItemDelegate(new FleetDelegate(desk, model));
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setStretchLastSection(true);
    table->verticalHeader()->setDefaultSectionSize(Theme::space(10));
    const QString none = tr("No fleet yet.\nVessels that report by satellite appear here once a "
                            "gateway under Links hears them. Press Register to add one, or to "
                            "import a spreadsheet.");
    QLabel* empty = showWhenEmpty(table, none);
    QLineEdit* filter = makeSearchField({});
    filter->setAccessibleName(tr("Find in the fleet"));
    filter->setToolTip(tr("Name, MMSI, IMEI, call sign, beacon ID, owner or home port"));
    QPushButton* more = makeButton(tr("Register", "of vessels"), [] {});
    connect(more, &QPushButton::clicked, this,
            [this, more] { m_menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });

    auto* head = new QHBoxLayout;
    head->setSpacing(Theme::space(1.5));
    head->addWidget(filter);
    head->addWidget(more);
    layOutList(this, head, table);

    model->drive(
        table, [&desk] { return std::optional<KeyedModel::Key>(desk.selection().fleet); },
        [&desk](KeyedModel::Key key) { desk.goTo({.fleet = static_cast<FleetKey>(key)}); });
    connect(&desk, &Desk::selectionChanged, model, &KeyedModel::showSelection);
    connect(&desk, &Desk::ticked, table->viewport(), qOverload<>(&QWidget::update));
    connect(filter, &QLineEdit::textChanged, model, [=](const QString& text) {
        empty->setText(text.isEmpty() ? none : tr("No vessel matches."));
        model->setFilter(text);
    });
    const auto count = [filter, &desk] {
        const std::size_t size = desk.fleet().size();
        filter->setPlaceholderText(size > 1 ? tr("Find among %L1").arg(size)
                                            : tr("Name or number"));
    };
    connect(&desk, &Desk::fleetChanged, this, count);
    count();
}

} // namespace watchdeck
