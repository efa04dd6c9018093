#include "core/geo/units.h"
#include "core/search/survival.h"
#include "core/watch/cases/commands.h"
#include "core/watch/cases/wording.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_page.h"
#include "ui/cases/case_print.h"
#include "ui/desk/desk.h"
#include "ui/theme/fact_sheet.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"

#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace watchdeck {

using namespace cases;
using search::Medium;

namespace {

/// The particle model's answer, beside the worksheet's.
class DriftPage : public CasePage {
public:
    explicit DriftPage(CaseWork& work)
        : CasePage(work)
        , m_sheet(new TextTable(
              {{tr("Worksheet"), 37}, {tr("Working", "arithmetic")}, {tr("Result"), 50}},
              tr("Datum worksheet"), {}, this))
    {
        m_warnings->setProperty("error", true);
        layOut({opener(tr("Start…", "of a drift"), &CaseDialogs::setStart),
                opener(tr("Weather…"), &CaseDialogs::setWeather),
                makeMenuButton(tr("Forecast"), [this](QMenu& menu) { fill(menu); }),
                opener(tr("Worksheet…"), &CaseDialogs::setWorksheet)},
               columns({{scrolled({m_warnings, m_facts}), 5}, {m_sheet->view(), 8}}));
    }

    void refresh() override
    {
        const Case& shown = whole();
        m_tools->setEnabled(shown.isOpen());
        const auto reckoning = m_work.reckoning();

        QList<FactSheet::Row> rows;
        if (const Assessment* found = m_work.assessment()) {

            const auto area = [&](double part) {
                const double nm2 = found->map.areaNm2(part);
                return toQt(formatArea(nm2, nm2 < 10 ? 2 : 0));
            };
            const bool hasLobes = found->map.rankAt(found->datum) > 0.6;
            rows = {
                {tr("Datum"),
                 tr("%1 at %2Z")
                     .arg(toQt(formatPosition(found->datum)), toQt(formatHourMinute(found->at)))},
                {tr("Likeliest"), hasLobes ? tr("▲ %1. The datum is only the mean: go by the map")
                                                 .arg(toQt(formatPosition(found->map.likeliest)))
                                           : ""},
                {tr("Area"), tr("%1 holds 50 %, %2 holds 90 %").arg(area(0.5), area(0.9))},
                {tr("Ashore", "stranded"), found->stranded > 0 ? percentText(found->stranded) : ""},
                {tr("Beacon"), toQt(reckoning->estimate.beaconNote)}};
        }
        m_warnings->setText(reckoning != nullptr ? toQt(reckoning->warnings())
                                                 : tr("Working out the drift…"));
        m_warnings->setVisible(!m_warnings->text().isEmpty());
        m_facts->setRows(
            rows +
            QList<FactSheet::Row>{
                {tr("Object"), toQt(translated(search::findObject(shown.start.object)->name))},
                {tr("Start", "of a drift"), toQt(wordsOf(startOf(shown)))},
                {tr("Wind"), flowText(Medium::Wind)},
                {tr("Current", "of the sea"), flowText(Medium::Current)},
                {tr("Cold water"), survivalText()}});
        showWorksheet();
    }

private:
    /// A forecast is shown by its value too, so that it can be held against the window.
    [[nodiscard]] QString flowText(Medium medium) const
    {
        const search::Field* field = whole().forecastOf(medium);
        return toQt(wordsOf(whole(), medium, m_work.shownTime()) +
                    (field != nullptr ? ". " + field->words() : ""));
    }

    [[nodiscard]] QString survivalText() const
    {
        std::optional<Time> since;
        for (const Person& person : whole().persons) {
            since = person.isAtRisk() ? earliest(since, person.inWaterSince) : since;
        }
        const auto water = whole().conditions.waterC;
        const QString counted =
            since && whole().isOpen()
                ? tr("In the water for %1. ").arg(toQt(formatDuration(m_desk.now() - *since)))
                : "";
        return counted +
               (water ? tr("At %1 °C. ").arg(*water) + toQt(search::survivalIn(*water).words())
                      : tr("Give the water's temperature under Weather for guidance."));
    }

    void showWorksheet()
    {
        const auto sheet = m_work.worksheet();
        std::vector<TextTable::Row> rows;
        for (const auto& [name, working, result, isAnswer] :
             sheet ? sheet->lines : std::vector<search::Worksheet::Line>()) {
            rows.push_back(
                {std::ssize(rows), {toQt(name), toQt(working), toQt(result)}, "text", isAnswer});
        }
        m_sheet->setRows(std::move(rows));
        m_sheet->view()->viewport()->findChild<QLabel*>()->setText(
            sheet ? QString() : toQt(sheet.error().message));
    }

    void fill(QMenu& menu)
    {
        menu.addAction(tr("Read a file…"), this,
                       [this] { CaseDialogs::readForecast(m_work, this); });
        for (const Medium medium : {Medium::Wind, Medium::Current}) {
            menu.addAction(medium == Medium::Wind ? tr("Remove the wind forecast")
                                                  : tr("Remove the current forecast"),
                           this, [this, medium] { m_desk.send(SetForecast{whole().id, medium}); })
                ->setEnabled(whole().forecastOf(medium) != nullptr);
        }
    }

    QLabel* m_warnings = makeParagraph();
    FactSheet* m_facts = new FactSheet;
    TextTable* m_sheet;
};

} // namespace

CasePage* makeDriftPage(CaseWork& work)
{
    return new DriftPage(work);
}

} // namespace watchdeck
