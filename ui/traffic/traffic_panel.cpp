#include "ui/traffic/traffic_panel.h"

#include "core/watch/tracks/tracks.h"
#include "ui/desk/desk.h"
#include "ui/theme/list_layout.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/traffic_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QShortcut>
#include <QTableView>

namespace watchdeck {

TrafficPanel::TrafficPanel(Desk& desk)
{
    auto* model = new TrafficModel(desk, this);
    QTableView* table = makeTable(model);
    table->setAccessibleName(tr("Traffic"));
    table->setSortingEnabled(true);
    table->sortByColumn(TrafficModel::Name, Qt::AscendingOrder);
    table->horizontalHeader()->setSectionResizeMode(TrafficModel::Name, QHeaderView::Stretch);
    table->setColumnWidth(TrafficModel::Speed, Theme::space(14));
    table->setColumnWidth(TrafficModel::Range, Theme::space(13));
    table->setColumnWidth(TrafficModel::Age, Theme::space(16));
    const QString none =
        tr("No traffic yet.\nVessels appear here when a link brings AIS. Add one under Links.");
    QLabel* empty = showWhenEmpty(table, none);
    QLineEdit* filter = makeSearchField(tr("Name, MMSI or call sign"));
    QLabel* count = makeFaintLabel({}, Theme::Text::Small);

    auto* head = new QHBoxLayout;
    head->setSpacing(Theme::space(2));
    head->addWidget(filter);
    head->addWidget(count);
    layOutList(this, head, table);

    model->drive(
        table,
        [&desk] {
            const auto mmsi = desk.selection().target;
            return mmsi ? std::optional<KeyedModel::Key>(mmsi->value) : std::nullopt;
        },
        [&desk](KeyedModel::Key key) {
            desk.goTo({.target = Mmsi{static_cast<std::uint32_t>(key)}});
        });
    connect(&desk, &Desk::selectionChanged, model, &KeyedModel::showSelection);
    connect(filter, &QLineEdit::textChanged, model, [=](const QString& text) {
        empty->setText(text.isEmpty() ? none : tr("No target matches."));
        model->setFilter(text);
    });
    new QShortcut(Qt::Key_Down, filter, table, [table] { table->setFocus(); }, Qt::WidgetShortcut);
    // Once a second is as often as a list can be read.
    connect(&desk, &Desk::ticked, this, [=, this, &desk, ticks = 0]() mutable {
        if (ticks++ % 4 == 0 && isVisible()) {
            const Tracks& tracks = desk.picture().tracks();
            model->refresh();
            table->setColumnHidden(TrafficModel::Range, !tracks.ownShip().fix);
            const auto total = static_cast<int>(tracks.targets().size());
            count->setText(total == 1 ? tr("1 target") : tr("%L1 targets").arg(total));
        }
    });
}

} // namespace watchdeck
