#include "ui/fleet/import_dialog.h"

#include "app/station/list_files.h"
#include "core/watch/fleet/csv/columns.h"
#include "core/watch/fleet/fleet.h"
#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QTableView>

namespace watchdeck {

namespace {

/// In the order in which they are listed.
enum class Effect { Error, Changed, New, Unchanged };

struct Outcome {
    std::size_t line = 0;
    Effect effect = Effect::Error;
    std::string name;
    std::string detail;
};

std::string differences(const Vessel& before, const Vessel& after)
{
    std::string words;
    for (const FleetColumn& column : FleetColumn::all()) {
        const std::string old = column.get(before);
        const std::string now = column.get(after);
        if (old != now && (before.id != 0 || column.name != "name")) {
            words += fmt::format("{}{} {}{}", words.empty() ? "" : " · ", column.name,
                                 old.empty() ? old : old + " → ", now);
        }
    }
    return words;
}

Outcome outcomeOf(const FleetCsv::Row& row, const Fleet& fleet)
{
    const auto merged =
        row.vessel.and_then([&](const Vessel& vessel) { return fleet.merged(vessel); });
    if (!merged) {
        return {row.line, Effect::Error, row.name, merged.error().message};
    }
    const auto before = fleet.all().find(merged->id);
    if (before == fleet.all().end()) {
        return {row.line, Effect::New, merged->label(), differences({}, *merged)};
    }
    std::string changes = differences(before->second, *merged);
    return {row.line, changes.empty() ? Effect::Unchanged : Effect::Changed, merged->label(),
            std::move(changes)};
}

class PreviewModel : public QAbstractTableModel {
public:
    enum Column { Line, Result, Name, Detail, ColumnCount };

    PreviewModel(std::vector<Outcome> outcomes, QObject* parent)
        : QAbstractTableModel(parent)
        , m_outcomes(std::move(outcomes))
    {
        std::ranges::stable_sort(m_outcomes, {}, &Outcome::effect);
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_outcomes.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const Outcome& outcome = m_outcomes.at(static_cast<std::size_t>(index.row()));
        const auto effect = static_cast<std::size_t>(outcome.effect);
        if (role == Qt::ForegroundRole) {
            constexpr std::array colors{"warning", "accent", "good", "faint"};
            return Theme::color(index.column() == Result ? colors.at(effect) : "text");
        }
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
            return {};
        }
        const std::array effects{ImportDialog::tr("error"), ImportDialog::tr("changed"),
                                 ImportDialog::tr("new"), ImportDialog::tr("unchanged")};
        const QString text = QStringList{QString::number(outcome.line), effects.at(effect),
                                         toQt(outcome.name), toQt(outcome.detail)}
                                 .value(index.column());
        return role == Qt::DisplayRole ? text : plainTip(text);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole
                   ? QStringList{ImportDialog::tr("Line"), ImportDialog::tr("Result"),
                                 ImportDialog::tr("Vessel"), ImportDialog::tr("Details")}
                         .value(section)
                   : QVariant();
    }

private:
    std::vector<Outcome> m_outcomes;
};

QTableView* makePreview(PreviewModel* model)
{
    QTableView* table = makeTable(model);
    table->setAccessibleName(ImportDialog::tr("Preview"));
    table->setFixedSize(Theme::space(180), Theme::space(60));
    table->horizontalHeader()->setStretchLastSection(true);
    table->setColumnWidth(PreviewModel::Line, Theme::space(14));
    table->setColumnWidth(PreviewModel::Result, Theme::space(23));
    table->setColumnWidth(PreviewModel::Name, Theme::space(38));
    showWhenEmpty(table, ImportDialog::tr("The file has headings, and no rows under them."));
    return table;
}

} // namespace

void ImportDialog::choose(Desk& desk, QWidget* parent)
{
    chooseFileToOpen(parent, tr("Import the fleet"), tr("CSV (*.csv *.tsv *.txt);;All files (*)"),
                     [&desk, parent](const QString& path) { preview(desk, path, parent); });
}

void ImportDialog::preview(Desk& desk, const QString& path, QWidget* parent)
{
    inBackground(
        parent, [path] { return readFleetCsv(path); },
        [&desk, parent, name = QFileInfo(path).fileName()](const Result<FleetCsv>& list) {
            if (list) {
                (new ImportDialog(desk, name, *list, parent))->show();
            } else {
                emit desk.notice(name + ": " + toQt(list.error().message), true);
            }
        });
}

ImportDialog::ImportDialog(Desk& desk, const QString& fileName, const FleetCsv& list,
                           QWidget* parent)
    : FormDialog(parent, tr("Import %1").arg(fileName),
                 tr("Nothing is stored yet. Rows with an error are left out, an empty cell keeps "
                    "what the register has, and no vessel is removed."),
                 tr("Import"))
{
    ImportFleet command;
    std::vector<Outcome> outcomes;
    for (const FleetCsv::Row& row : list.rows) {
        const Effect effect = outcomes.emplace_back(outcomeOf(row, desk.picture().fleet())).effect;
        if (effect == Effect::New || effect == Effect::Changed) {
            command.vessels.push_back(*row.vessel);
        }
    }
    const auto count = [&](Effect effect) {
        return std::ranges::count(outcomes, effect, &Outcome::effect);
    };
    form().addRow(makeParagraph(tr("%L1 new · %L2 changed · %L3 unchanged · %L4 with an error")
                                    .arg(count(Effect::New))
                                    .arg(count(Effect::Changed))
                                    .arg(count(Effect::Unchanged))
                                    .arg(count(Effect::Error)),
                                Theme::Text::Strong));
    QStringList ignored;
    std::ranges::transform(list.ignored, std::back_inserter(ignored), toQt);
    if (!ignored.isEmpty()) {
        constexpr int mostShown = 300;
        QLabel* label = makeParagraph(
            tr("Columns that are not read: %1").arg(ignored.join(", ").left(mostShown)));
        label->setProperty("error", true);
        form().addRow(label);
    }
    QTableView* table = makePreview(new PreviewModel(std::move(outcomes), this));
    QLabel* detail = makeParagraph();
    detail->setObjectName("advice");
    detail->setAlignment(Qt::AlignTop);
    detail->setFixedHeight(Theme::space(14));
    form().addRow(table);
    form().addRow(detail);
    connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, detail,
            [detail](const QModelIndex& index) {
                detail->setText(index.siblingAtColumn(PreviewModel::Detail).data().toString());
            });
    table->selectRow(0);
    table->setFocus();
    onSubmit([&desk, command = std::move(command)](const Done& done) {
        desk.send(command,
                  [&desk, done, rows = command.vessels.size()](const Result<void>& result) {
                      if (result) {
                          emit desk.notice(tr("Vessels added or changed: %L1.").arg(rows), false);
                      }
                      done(result);
                  });
    });
}

} // namespace watchdeck
