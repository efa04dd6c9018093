#include "ui/radio/coast_page.h"

#include "app/station/list_files.h"
#include "core/geo/units.h"
#include "core/watch/gmdss/context.h"
#include "ui/desk/desk.h"
#include "ui/radio/voyage_dialog.h"
#include "ui/theme/background.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

CoastPage::CoastPage(Desk& desk, const std::function<void(Position, double)>& show)
    : TabPage(desk)
    , m_table(
          new TextTable({{tr("Coast station")},
                         {tr("MMSI"), 26},
                         {tr("Position"), 56},
                         {tr("A1: VHF"), 22},
                         {tr("A2: MF"), 22}},
                        tr("Coast stations"),
                        tr("No coast stations are listed, so sea areas are not known.\nImport a "
                           "CSV file with the columns name, mmsi, lat, lon, vhf_nm and mf_nm."),
                        this))
{
    m_table->onChosen([this, show](KeyedModel::Key row) {
        const auto& stations = m_desk.picture().gmdss().coast.stations;
        if (row < std::ssize(stations)) {
            const gmdss::CoastStation& station = stations[static_cast<std::size_t>(row)];
            show(station.position, std::max({station.vhfNm, station.mfNm, 1.0}) * kMetresPerNm);
        }
    });
    layOut({makeButton(tr("Voyage and equipment…"),
                       [this] { (new VoyageDialog(m_desk, window()))->show(); }),
            makeButton(tr("Import…"),
                       [this] {
                           chooseFileToOpen(window(), tr("Import coast stations"),
                                            tr("CSV (*.csv *.tsv *.txt);;All files (*)"),
                                            [this](const QString& path) { importFile(path); });
                       })},
           m_table->view());
}

void CoastPage::refresh()
{
    const auto range = [](double nm) { return nm > 0 ? toQt(formatDistance(nm, 0)) : dash(); };
    std::vector<TextTable::Row> rows;
    for (const gmdss::CoastStation& station : m_desk.picture().gmdss().coast.stations) {
        rows.push_back(
            {std::ssize(rows),
             {toQt(station.name), station.mmsi ? toQt(station.mmsi->toString()) : dash(),
              toQt(formatPosition(station.position)), range(station.vhfNm), range(station.mfNm)}});
    }
    m_table->setRows(std::move(rows));
}

void CoastPage::importFile(const QString& path)
{
    const auto offer = [this,
                        name = QFileInfo(path).fileName()](const Result<gmdss::CoastList>& list) {
        if (!list) {
            emit m_desk.notice(name + ": " + toQt(list.error().message), true);
            return;
        }
        constexpr std::size_t mostNamed = 8;
        QStringList lines{tr("Stations in %1: %2. They take the place of the present list.")
                              .arg(name)
                              .arg(list->stations.size())};
        if (!list->problems.empty()) {
            lines << tr("Rows left out: %1.").arg(list->problems.size());
        }
        for (std::size_t index = 0; index < std::min(mostNamed, list->problems.size()); ++index) {
            lines << toQt(list->problems[index]);
        }
        auto* dialog =
            new FormDialog(window(), tr("Import coast stations"), lines.join('\n'), tr("Import"));
        dialog->onSubmit([this, stations = list->stations](const FormDialog::Done& done) {
            m_desk.send(gmdss::SetCoastStations{stations}, done);
        });
        dialog->show();
    };
    inBackground(this, [path] { return readCoastCsv(path); }, offer);
}

} // namespace watchdeck
