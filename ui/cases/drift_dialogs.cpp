// The forms of CaseDialogs for the start, the weather and the worksheet.

#include "app/forecast_reader/forecast_reader.h"
#include "app/station/config/display.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"
#include "core/watch/cases/commands.h"
#include "core/watch/tracks/tracks.h"
#include "ui/cases/case_dialogs.h"
#include "ui/cases/case_form.h"
#include "ui/cases/case_work.h"
#include "ui/theme/background.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"

#include <QFormLayout>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {

using namespace cases;
using search::Medium;
using search::Waypoint;

namespace {

/// The positions, with times in proportion to the distance along them.
std::vector<Waypoint> timed(const std::vector<Position>& places, Time from, Time to)
{
    std::vector<double> runs{0};
    for (std::size_t index = 1; index < places.size(); ++index) {
        runs.push_back(runs.back() + rangeBearing(places[index - 1], places[index]).rangeM);
    }
    std::vector<Waypoint> track;
    for (const Position place : places) {
        const double part = runs.back() > 0 ? runs[track.size()] / runs.back() : 0;
        track.push_back({from + fromSeconds(std::round(toSeconds(to - from) * part)), place});
    }
    if (track.back().time < to) {
        track.push_back({to, places.back()});
    }
    return track;
}

/// Where a target was between two times. Empty if its track does not reach back to the first.
std::vector<Waypoint> stretchOf(const Target* target, Time from, Time to)
{
    std::vector<Waypoint> all;
    if (target == nullptr || !target->fix) {
        return all;
    }
    for (const TrackPoint& point : target->track.points()) {
        all.push_back({point.time(), point.position()});
    }
    all.push_back({target->fix->time, target->fix->position});
    if (from < all.front().time) {
        return {};
    }
    std::vector<Waypoint> stretch = search::until(all, to);
    std::erase_if(stretch, [&](const Waypoint& point) { return point.time <= from; });
    stretch.insert(stretch.begin(), {from, rounded(search::positionAt(all, from))});
    return stretch;
}

/// The fields for an uncertain time and a route. What it returns makes the track from its first
/// point.
std::function<std::vector<Waypoint>(const Waypoint&)>
routeFields(CaseForm* form, const search::Start& old, const Tracks& tracks, Mmsi sailed)
{
    const auto oldLatest =
        old.track.size() > 1 ? std::optional(old.track.back().time) : std::nullopt;
    const auto latest = form->time(CaseDialogs::tr("Or as late as"), oldLatest,
                                   CaseDialogs::tr("The time is certain"));
    std::vector<std::string> lines;
    lines.reserve(old.track.size());
    for (const Waypoint& point : old.track) {
        lines.push_back(
            point.position != old.track.front().position ? formatPosition(point.position) : "");
    }
    const std::string oldRoute = joined(lines, "\n");
    const auto route =
        form->paragraph(CaseDialogs::tr("Anywhere along"), oldRoute, 2,
                        CaseDialogs::tr("Further positions of its route, one a line"));
    const Target* target = tracks.find(sailed);
    const auto isOnTrack =
        target != nullptr && target->fix
            ? form->flag(CaseDialogs::tr("Instead, on the track of %1 between those times")
                             .arg(toQt(target->label())),
                         false)
            : nullptr;
    return [=, &tracks](const Waypoint& first) {
        if (isOnTrack && isOnTrack()) {
            const auto stretch =
                stretchOf(tracks.find(sailed), first.time, latest().value_or(first.time));
            if (stretch.empty()) {
                form->refuse(CaseDialogs::tr("At, UTC"),
                             CaseDialogs::tr("that vessel's track does not reach back so far."));
            }
            return stretch;
        }
        std::vector<Position> places{first.position};
        for (const QString& line : toQt(route()).split('\n', Qt::SkipEmptyParts)) {
            const auto read = parsePosition(line.toStdString());
            if (!read) {
                form->refuse(CaseDialogs::tr("Anywhere along, line %1").arg(places.size()),
                             toQt(read.error().message));
            }
            places.push_back(rounded(read.value_or(Position())));
        }
        if (latest().value_or(first.time) < first.time || (places.size() > 1 && !latest())) {
            form->refuse(CaseDialogs::tr("Or as late as"),
                         CaseDialogs::tr(
                             "give the last time at which it can have happened, after the first."));
        }
        const bool isSame = !old.track.empty() && first == old.track.front() &&
                            route() == oldRoute && latest() == oldLatest;
        return isSame ? old.track : timed(places, first.time, latest().value_or(first.time));
    };
}

/// Rows of a time, a wind and a current.
class FlowTable {
    Q_DECLARE_TR_FUNCTIONS(FlowTable)

public:
    FlowTable(CaseForm& form, const Conditions& conditions)
        : m_form(form)
        , m_grid(new QGridLayout)
    {
        for (int column = 0; const QString& title : titles()) {
            m_grid->addWidget(makeFaintLabel(title), 0, column++);
        }
        m_grid->setSpacing(Theme::space(1.5));
        form.form().addRow(m_grid);
        std::map<std::optional<Time>, std::array<const search::TypedFlow*, 2>> rows{
            {std::nullopt, {}}};
        for (const search::TypedFlow& flow : conditions.wind) {
            rows[flow.from][0] = &flow;
        }
        for (const search::TypedFlow& flow : conditions.current) {
            rows[flow.from][1] = &flow;
        }
        for (const auto& [from, flows] : rows) {
            const auto& edits = addRow();
            edits[0]->setText(CaseForm::timeText(from));
            for (std::size_t medium = 0; medium < 2; ++medium) {
                if (const search::TypedFlow* flow = flows.at(medium)) {
                    edits.at(1 + 2 * medium)->setText(QString::number(flow->directionDeg));
                    edits.at(2 + 2 * medium)->setText(QString::number(flow->speedKn));
                }
            }
        }
    }

    const std::array<QLineEdit*, 5>& addRow()
    {
        QWidget* before = m_rows.empty() ? nullptr : m_rows.back().back();
        auto& edits = m_rows.emplace_back();
        const auto row = static_cast<int>(m_rows.size());
        for (int column = 0; QLineEdit * &edit : edits) {
            edit = new QLineEdit;
            edit->setAccessibleName(titles()[column] + (row > 1 ? QString(" %1").arg(row) : ""));
            edit->setFixedWidth(Theme::space(std::array{36, 27, 18, 36, 20}.at(column)));
            m_grid->addWidget(edit, row, column++);
            if (before != nullptr) {
                QWidget::setTabOrder(before, edit);
            }
            before = edit;
        }
        edits[0]->setEnabled(row > 1);
        edits[0]->setPlaceholderText(row > 1 ? "14:00" : tr("The start"));
        return edits;
    }

    [[nodiscard]] std::vector<search::TypedFlow> flowsOf(Medium medium) const
    {
        std::vector<search::TypedFlow> flows;
        const std::size_t first = medium == Medium::Wind ? 1 : 3;
        for (const auto& edits : m_rows) {
            const auto from = m_form.timeIn(edits[0], 12h);
            const auto direction = m_form.numberIn(edits.at(first));
            const auto speed = m_form.numberIn(edits.at(first + 1));
            if (speed && (direction || speed == 0)) {
                flows.push_back({from, direction.value_or(0), *speed});
            } else if (speed || direction) {
                m_form.refuse(edits.at(speed ? first : first + 1)->accessibleName(),
                              tr("give both direction and speed."));
            }
            if (speed && !from && edits[0]->isEnabled()) {
                m_form.refuse(edits[0]->accessibleName(), tr("give the time of the change."));
            }
        }
        return flows;
    }

private:
    static QStringList titles()
    {
        return {tr("From, UTC"), tr("Wind FROM, °T"), tr("Wind, kn"), tr("Current TOWARDS, °T"),
                tr("Current, kn")};
    }

    CaseForm& m_form;
    QGridLayout* m_grid;
    std::vector<std::array<QLineEdit*, 5>> m_rows;
};

} // namespace

std::function<search::Start()> CaseDialogs::startFields(CaseForm& form, const Desk& desk,
                                                        const search::Start& start)
{
    QStringList names;
    for (const search::Object& object : search::objects()) {
        names << toQt(translated(object.name));
    }
    const auto object =
        form.choice(tr("Search for", "at sea"), names,
                    static_cast<int>(search::findObject(start.object) - search::objects().data()));
    const bool isKnown = !start.track.empty();
    const auto place =
        form.position(tr("Last known position"),
                      isKnown ? std::optional(start.track.front().position) : std::nullopt);
    const auto error =
        form.number(tr("Probable error"), start.positionErrorNm, 0, 100, 2, tr("NM"));
    const auto from = form.time(
        tr("At, UTC"), isKnown ? std::optional(start.track.front().time) : std::nullopt, tr("Now"));
    return [=, &form, &desk] {
        search::Start typed = start;
        typed.object = search::objects()[static_cast<std::size_t>(object())].key;
        typed.positionErrorNm = error();
        typed.track.clear();
        const Time time = from().value_or(desk.now());
        if (time > desk.now() + 1min || time < desk.now() - search::DriftRun::kLongest) {
            form.refuse(tr("At, UTC"), tr("give a time in the last 10 days."));
        }
        if (const auto position = place()) {
            typed.track = {{time, *position}};
        }
        return typed;
    };
}

void CaseDialogs::setStart(CaseWork& work, QWidget* parent)
{
    const Case& whole = *work.current();
    Desk& desk = work.desk();
    const search::Start old = startOf(whole);
    auto* form = new CaseForm(desk, parent, tr("What drifts, from where and when"), {}, tr("Save"));
    const auto start = startFields(*form, desk, old);
    const auto trackFrom =
        routeFields(form, old, desk.picture().tracks(),
                    whole.casualty.mmsi.value_or(desk.selection().target.value_or(kOwnShip)));
    const auto windError =
        form->number(tr("Error of the wind"), old.windErrorKn, 0, 30, 1, tr("kn"));
    const auto currentError =
        form->number(tr("Error of the current"), old.currentErrorKn, 0, 5, 2, tr("kn"));
    QStringList names{tr("No beacon")};
    std::vector<std::optional<BeaconUse>> uses{std::nullopt};
    for (const Link& link : whole.links) {
        for (const bool isWith : {true, false}) {
            names << (isWith ? tr("With the casualty: %1") : tr("Adrift nearby: %1"))
                         .arg(toQt(link.title));
            uses.emplace_back(BeaconUse{link.id, isWith});
        }
    }
    const auto beacon =
        form->choice(tr("Correct by"), names,
                     static_cast<int>(std::ranges::find(uses, whole.beacon) - uses.begin()));
    form->run([=, id = whole.id] {
        SetStart command{id, start(), uses.at(static_cast<std::size_t>(beacon()))};
        command.start.windErrorKn = windError();
        command.start.currentErrorKn = currentError();
        if (command.start.track.empty()) {
            form->refuse(tr("Last known position"), tr("the drift needs one."));
        } else {
            command.start.track = trackFrom(command.start.track.front());
        }
        return command;
    });
}

void CaseDialogs::setWeather(CaseWork& work, QWidget* parent)
{
    const Case& whole = *work.current();
    auto* form = new CaseForm(
        work.desk(), parent, tr("Weather on scene"),
        tr("Wind is named for where it comes FROM, current for where it goes TOWARDS. Leave blank "
           "what is not "
           "known: 0 kn means calm.") +
            (whole.forecasts.empty()
                 ? ""
                 : ' ' +
                       tr("A forecast that has been read takes the place of what is typed here.")),
        tr("Save"));
    const auto table = std::make_shared<FlowTable>(*form, whole.conditions);
    form->form().addRow(
        makeRow({makeButton(tr("Add a change"), [table] { table->addRow()[0]->setFocus(); })}));
    const auto visibility = form->maybeNumber(tr("Visibility, NM"), whole.conditions.visibilityNm);
    const auto sea = form->maybeNumber(tr("Sea, metres"), whole.conditions.seaM);
    const auto water = form->maybeNumber(tr("Water, °C"), whole.conditions.waterC);
    form->run([=, id = whole.id] {
        return SetConditions{id,
                             {table->flowsOf(Medium::Wind), table->flowsOf(Medium::Current),
                              visibility(), sea(), water()}};
    });
    form->findChildren<QLineEdit*>().at(1)->setFocus();
}

void CaseDialogs::readForecast(CaseWork& work, QWidget* parent)
{
    Desk& desk = work.desk();
    auto* form = new CaseForm(desk, parent, tr("Read a forecast"),
                              tr("GRIB or CF NetCDF, with the wind at 10 m or the current at the "
                                 "surface. The part round the "
                                 "start is kept with the case."),
                              tr("Read"));
    const auto medium =
        form->choice(tr("Of", "forecast"), {tr("Wind"), tr("Current", "of the sea")},
                     work.current()->forecastOf(Medium::Wind) != nullptr ? 1 : 0);
    QLineEdit* path = addLine(form->form(), tr("File"));
    form->form().addRow(
        QString(), makeRow({makeButton(tr("Choose…"), [form, path] {
            chooseFileToOpen(
                form, tr("Read a forecast"),
                tr("Forecasts (*.grib2 *.grb2 *.grib *.grb *.nc *.nc4);;All files (*)"),
                [path](const QString& chosen) { path->setText(chosen); });
        })}));
    const auto reach = form->number(tr("To each side"), 60, 5, 600, 0, tr("NM"));
    form->run([=, whole = *work.current(), &desk] { return windowOf(whole, desk.now(), reach()); },
              [=, &desk, id = work.current()->id](const Result<search::Window>& window,
                                                  const FormDialog::Done& done) {
                  const auto which = static_cast<Medium>(medium());
                  inBackground(
                      form,
                      [window, which, file = typed(path), display = displayInUse()] {
                          return window.and_then([&](const auto& wanted) {
                              return readForecastApart({file, which, wanted,
                                                        display.language.toStdString(),
                                                        display.position.toStdString()});
                          });
                      },
                      [=, &desk](const Result<search::Field>& field) {
                          if (field) {
                              desk.send(SetForecast{id, which, *field}, done);
                          } else {
                              done(fail(field.error()));
                          }
                      });
              });
}

void CaseDialogs::setWorksheet(CaseWork& work, QWidget* parent)
{
    const search::WorksheetChoices& old = work.current()->worksheet;
    const search::HandLeeway usual = search::findObject(work.current()->start.object)->hand;
    const search::HandLeeway leeway = old.leeway.value_or(usual);
    auto* form = new CaseForm(work.desk(), parent, tr("Datum worksheet"),
                              tr("The classic safety factors for searches 1 to 5 are 1.1, 1.6, "
                                 "2.0, 2.3 and 2.5. Leeway in knots is the "
                                 "multiplier times the wind, plus the modifier."),
                              tr("Save"));
    const auto method =
        form->choice(tr("Method"),
                     {tr("Classic"), tr("IAMSAR, errors by time"), tr("Rapid response, plain sum")},
                     static_cast<int>(old.method));
    const auto factor = form->number(tr("Safety factor"), old.safetyFactor, 0.5, 5, 2, {});
    const auto searcher =
        form->number(tr("Searcher's error Y"), old.searcherErrorNm, 0, 100, 2, tr("NM"));
    const auto multiplier = form->number(tr("Leeway multiplier"), leeway.multiplier, 0, 0.2, 3, {});
    const auto modifier =
        form->number(tr("Leeway modifier"), leeway.modifierKn, -1, 1, 3, tr("kn"));
    const auto divergence = form->number(tr("Divergence"), leeway.divergenceDeg, 0, 90, 0, "°");
    form->run([=, id = work.current()->id] {
        const search::HandLeeway typed{multiplier(), modifier(), divergence()};
        return SetWorksheet{id,
                            {static_cast<search::Method>(method()), searcher(), factor(),
                             typed != usual ? std::optional(typed) : std::nullopt}};
    });
}

} // namespace watchdeck
