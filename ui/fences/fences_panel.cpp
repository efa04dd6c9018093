#include "ui/fences/fences_panel.h"

#include "core/watch/fences/fence_import.h"
#include "core/watch/fences/fences.h"
#include "ui/desk/desk.h"
#include "ui/fences/fence_dialog.h"
#include "ui/theme/background.h"
#include "ui/theme/list_layout.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QShortcut>
#include <QTableView>

namespace watchdeck {

namespace {

constexpr std::size_t kProblemsShown = 8;

Result<FenceImport> readFences(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail("cannot be read: {}", file.errorString().toStdString());
    }
    // One byte over the limit lets the importer say that it is too large.
    return importFences(file.read(FenceImport::kMaxFileBytes + 1).toStdString(),
                        QFileInfo(path).completeBaseName().toStdString());
}

} // namespace

FencesModel::FencesModel(Desk& desk, QObject* parent)
    : KeyedModel(parent)
    , m_desk(desk)
{
    connect(&desk, &Desk::fencesChanged, this, &FencesModel::refresh);
    refresh();
}

void FencesModel::refresh()
{
    std::vector<Key> keys;
    for (const auto& [id, fence] : m_desk.picture().fences().all()) {
        keys.push_back(id);
    }
    setKeys(std::move(keys));
}

int FencesModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 2;
}

QVariant FencesModel::data(const QModelIndex& index, int role) const
{
    const auto& fences = m_desk.picture().fences().all();
    const auto found =
        index.isValid() ? fences.find(static_cast<FenceId>(keyAt(index.row()))) : fences.end();
    if (found == fences.end()) {
        return {};
    }
    const QString text =
        toQt(index.column() == 0 ? found->second.name : describeRules(found->second));
    switch (role) {
    case Qt::DisplayRole:
        return text;
    case Qt::ToolTipRole:
        return plainTip(text);
    case Qt::ForegroundRole:
        return Theme::color(index.column() == 0 ? "text" : "faint");
    default:
        return {};
    }
}

FencesPanel::FencesPanel(Desk& desk)
    : m_desk(desk)
{
    auto* model = new FencesModel(desk, this);
    QTableView* table = makeTable(model);
    table->setAccessibleName(tr("Fences"));
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->setColumnWidth(1, Theme::space(33));
    showWhenEmpty(table, tr("No fences.\nDraw one on the chart, or import GeoJSON, GPX or KML, to "
                            "be alerted when a vessel enters, leaves or speeds."));
    model->drive(
        table, [&desk] { return std::optional<KeyedModel::Key>(desk.selection().fence); },
        [&desk](KeyedModel::Key id) { desk.goTo({.fence = static_cast<FenceId>(id)}); });
    connect(&desk, &Desk::selectionChanged, model, &KeyedModel::showSelection);
    connect(table, &QTableView::activated, this,
            [this] { FenceDialog::edit(m_desk, m_desk.selection().fence.value_or(0), this); });
    new QShortcut(
        QKeySequence::Delete, table, this,
        [this] { FenceDialog::remove(m_desk, m_desk.selection().fence.value_or(0), this); },
        Qt::WidgetShortcut);

    QBoxLayout* buttons =
        makeRow({makeButton(tr("Circle"), [this] { emit drawRequested(FenceShape::Circle); }),
                 makeButton(tr("Polygon"), [this] { emit drawRequested(FenceShape::Polygon); }),
                 makeButton(tr("Import…"), [this] { chooseFile(); })});
    layOutList(this, buttons, table);
}

void FencesPanel::chooseFile()
{
    chooseFileToOpen(this, tr("Import fences"),
                     tr("GeoJSON, GPX or KML (*.geojson *.json *.gpx *.kml);;All files (*)"),
                     [this](const QString& path) { importFile(path); });
}

void FencesPanel::importFile(const QString& path)
{
    inBackground(
        this, [path] { return readFences(path); },
        [this, name = QFileInfo(path).fileName()](Result<FenceImport> imported) {
            if (imported) {
                adopt(name, std::move(*imported));
            } else {
                emit m_desk.notice(name + ": " + toQt(imported.error().message), true);
            }
        });
}

void FencesPanel::adopt(const QString& fileName, FenceImport imported)
{
    // A second copy of a fence would double each of its alerts.
    const auto& known = m_desk.picture().fences().all();
    const auto repeats = std::erase_if(imported.fences, [&](const Fence& fence) {
        return std::ranges::any_of(known, [&](const auto& entry) {
            return entry.second.name == fence.name && entry.second.shape == fence.shape;
        });
    });
    struct Tally {
        std::vector<std::string> problems;
        std::size_t waiting = 0;
        int added = 0;
    };
    const auto tally =
        std::make_shared<Tally>(Tally{std::move(imported.problems), imported.fences.size()});
    const auto report = [this, tally, fileName, repeats] {
        QStringList lines{tr("%1: fences added: %2.").arg(fileName).arg(tally->added)};
        if (repeats > 0) {
            lines.front() += tr(" Already here: %1.").arg(repeats);
        }
        for (std::size_t index = 0; index < std::min(kProblemsShown, tally->problems.size());
             ++index) {
            lines << toQt(tally->problems[index]);
        }
        if (tally->problems.size() > kProblemsShown) {
            lines << tr("Further problems: %1.").arg(tally->problems.size() - kProblemsShown);
        }
        emit m_desk.notice(lines.join('\n'), !tally->problems.empty());
    };
    for (const Fence& fence : imported.fences) {
        m_desk.send(SetFence{fence},
                    [tally, report, name = fence.name](const Result<void>& result) {
                        if (result) {
                            ++tally->added;
                        } else {
                            tally->problems.push_back(name + ": " + result.error().message);
                        }
                        if (--tally->waiting == 0) {
                            report();
                        }
                    });
    }
    if (imported.fences.empty()) {
        report();
    }
}

} // namespace watchdeck
