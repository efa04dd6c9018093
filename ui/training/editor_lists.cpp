// The part of ScenarioEditor that adds to its lists, from their pages and from the chart.

#include "core/geo/units.h"
#include "ui/theme/text_table.h"
#include "ui/theme/widgets.h"
#include "ui/training/scenario_editor.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

namespace watchdeck::training {

namespace {

template <class T>
T itemOr(const std::vector<T>& items, std::size_t index, const T& otherwise = {})
{
    return index < items.size() ? items[index] : otherwise;
}

/// What is about a vessel stays so under her new name.
void rename(Scenario& scenario, const std::string& from, const std::string& to)
{
    const auto follow = [&](std::string& name) { name = isSameName(name, from) ? to : name; };
    std::ranges::for_each(scenario.events, follow, &Event::who);
    std::ranges::for_each(scenario.events, follow, &Event::by);
    std::ranges::for_each(scenario.objectives, follow, &Objective::about);
    std::ranges::for_each(scenario.contacts, follow, &Contact::about);
    follow(scenario.station.ownShip);
}

} // namespace

template <class T>
Taker<T> ScenarioEditor::keeper(std::vector<T> Scenario::* items, std::size_t index, Page page)
{
    const std::size_t count = (m_own.*items).size();
    return [=, this](const T& made, const FormDialog::Done& done) {
        const bool isNew = index >= count;
        if (!isNew && (m_own.*items).size() < count) {
            done(fail("The list has changed meanwhile. Open this again."));
            return;
        }
        const std::size_t place = isNew ? (m_own.*items).size() : index;
        done(change([&](Scenario& own) {
                 if constexpr (std::same_as<T, Craft>) {
                     if (!isNew) {
                         rename(own, std::string(own.vessels[place].name), made.name);
                     }
                 }
                 (own.*items).resize(std::max((own.*items).size(), place + 1));
                 (own.*items)[place] = made;
             }).map([&] {
            m_tabs->setCurrentIndex(page);
            m_lists.at(page).table->choose(static_cast<TextTable::Key>(place));
            m_routing->setChecked(page == Vessels && isNew);
            refresh();
        }));
    };
}

template <class T>
void ScenarioEditor::addList(const QString& title, const QString& whenEmpty,
                             const QStringList& columns, std::vector<T> Scenario::* items,
                             const std::function<QStringList(const T&)>& row,
                             const std::function<void(std::size_t)>& edit)
{
    const double firstSteps = std::same_as<T, Event> ? 22 : 0;
    auto* table =
        new TextTable({{columns.at(0), firstSteps}, {columns.at(1), firstSteps > 0 ? 0.0 : 46}},
                      title, whenEmpty, this);
    const auto onChosen = [table](const std::function<void(std::size_t)>& act) {
        return [table, act] {
            if (const auto key = table->chosen()) {
                act(static_cast<std::size_t>(*key));
            }
        };
    };
    const auto remove = [this, items](std::size_t index) {
        tryChange(
            [&](Scenario& own) {
                (own.*items).erase((own.*items).begin() + static_cast<std::ptrdiff_t>(index));
            },
            tr("Something else needs it, and must be removed first."));
    };
    connect(table->view(), &QTableView::activated, this, onChosen(edit));
    table->onChosen([this](TextTable::Key /*key*/) {
        QMetaObject::invokeMethod(this, &ScenarioEditor::refresh, Qt::QueuedConnection);
    });
    QBoxLayout* buttons = makeRow(
        {makeButton(tr("Add…"), [this, items, edit] { edit((m_own.*items).size()); }),
         makeButton(tr("Edit…"), onChosen(edit)), makeButton(tr("Remove"), onChosen(remove))});
    if constexpr (std::same_as<T, Craft>) {
        buttons->addWidget(m_routing);
    }
    buttons->setContentsMargins(QMargins() + Theme::space(2));
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addWidget(table->view());
    column->addLayout(buttons);
    m_tabs->addTab(title);
    m_pages->addWidget(page);
    m_lists.push_back({table, [this, items, row] {
                           std::vector<QStringList> rows((m_own.*items).size());
                           std::ranges::transform(m_own.*items, rows.begin(), row);
                           return rows;
                       }});
}

QWidget* ScenarioEditor::makeSide()
{
    m_tabs->setObjectName("pageTabs");
    addList<Craft>(
        tr("Vessels"), tr("Add one, or right-click the chart. The faint ones come with the area."),
        {tr("Vessel"), tr("Route")}, &Scenario::vessels,
        [](const Craft& craft) -> QStringList {
            return {toQt(craft.name),
                    craft.route.size() == 1
                        ? tr("At rest")
                        : tr("%1 waypoints, %2")
                              .arg(craft.route.size())
                              .arg(toQt(formatSpeed(craft.speedKn, kAnyDecimals)))};
        },
        [this](std::size_t index) { openVessel(index, m_chart->centre()); });
    addList<Event>(
        tr("Events"), tr("Nothing happens yet. Add a sinking, a call or a fault."),
        {tr("At", "time"), tr("What")}, &Scenario::events,
        [](const Event& each) -> QStringList {
            return {toQt(formatSpan(each.at)), toQt(each.words())};
        },
        [this](std::size_t index) {
            openEvent(index, {.kind = Event::Kind::Sink,
                              .who = itemOr(m_own.vessels, chosenVessel().value_or(0)).name});
        });
    addList<Objective>(
        tr("Objectives"), tr("With no objective, the debrief gives times but no score."),
        {tr("Objective"), tr("Within", "time limit")}, &Scenario::objectives,
        [](const Objective& each) -> QStringList {
            const QString range = each.withinNm ? toQt(formatDistance(*each.withinNm)) : dash();
            return {toQt(each.words()), each.within ? toQt(formatSpan(*each.within)) : range};
        },
        [this](std::size_t index) {
            editObjective(this, m_whole, itemOr(m_own.objectives, index),
                          keeper(&Scenario::objectives, index, Objectives));
        });
    addList<Contact>(
        tr("Contacts"),
        tr("Those whom the trainee can ring, beyond the register's boats and owners."),
        {tr("Name"), tr("Says")}, &Scenario::contacts,
        [](const Contact& each) -> QStringList {
            return {toQt(each.name), each.says.empty() ? tr("No answer") : toQt(each.says)};
        },
        [this](std::size_t index) {
            editContact(this, m_whole, itemOr(m_own.contacts, index),
                        keeper(&Scenario::contacts, index, Contacts));
        });
    addList<cases::RescueUnit>(
        tr("Units", "rescue"), tr("The station's own rescue units, beyond those of the area."),
        {tr("Unit"), tr("Speed")}, &Scenario::units,
        [](const cases::RescueUnit& unit) -> QStringList {
            return {toQt(unit.name), toQt(formatSpeed(unit.transitKn, kAnyDecimals))};
        },
        [this](std::size_t index) { openUnit(index, m_chart->centre()); });
    addList<Fence>(
        tr("Fences"), tr("Draw one with the chart's circle or polygon."),
        {tr("Fence"), tr("Shape")}, &Scenario::fences,
        [](const Fence& fence) -> QStringList {
            return {toQt(fence.name), fence.shape.isCircle() ? tr("Circle") : tr("Polygon")};
        },
        [this](std::size_t index) {
            if (index < m_own.fences.size()) {
                openFence(index, {});
            } else {
                m_chart->drawFence(FenceShape::Circle);
            }
        });
    connect(m_tabs, &QTabBar::currentChanged, m_pages, &QStackedWidget::setCurrentIndex);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_tabs);
    column->addWidget(m_pages);
    return side;
}

Mmsi ScenarioEditor::freeMmsi() const
{
    Mmsi mmsi{235'991'001};
    while (std::ranges::count(m_whole.vessels, mmsi, &Craft::mmsi) +
               std::ranges::count(m_whole.units, mmsi, &cases::RescueUnit::mmsi) >
           0) {
        ++mmsi.value;
    }
    return mmsi;
}

void ScenarioEditor::openVessel(std::size_t index, Position place)
{
    const Craft usual{
        .mmsi = freeMmsi(), .ais = Ais::ClassB, .speedKn = 6, .route = {{rounded(place)}}};
    editVessel(this, itemOr(m_own.vessels, index, usual),
               keeper(&Scenario::vessels, index, Vessels));
}

void ScenarioEditor::openUnit(std::size_t index, Position place)
{
    const cases::RescueUnit usual{.mmsi = freeMmsi(),
                                  .base = rounded(place),
                                  .transitKn = 24,
                                  .searchKn = 12,
                                  .readiness = 8min};
    editUnit(this, itemOr(m_own.units, index, usual), keeper(&Scenario::units, index, Units));
}

void ScenarioEditor::openEvent(std::size_t index, const Event& suggestion)
{
    Event usual = suggestion;
    usual.at = std::max<Duration>(m_slider->value() * 1min, 30s);
    editEvent(this, m_whole, itemOr(m_own.events, index, usual), false,
              keeper(&Scenario::events, index, Events));
}

void ScenarioEditor::openFence(std::size_t index, const Shape& shape)
{
    const Fence usual{.name = tr("Area").toStdString(), .shape = shape, .onEnter = true};
    training::editFence(this, itemOr(m_own.fences, index, usual),
                        keeper(&Scenario::fences, index, Fences));
}

std::optional<std::size_t> ScenarioEditor::chosenVessel() const
{
    const auto key = m_lists.at(Vessels).table->chosen();
    return key ? std::optional(static_cast<std::size_t>(*key)) : std::nullopt;
}

void ScenarioEditor::addWaypoint(Position place)
{
    if (const auto vessel = chosenVessel()) {
        tryChange([&](Scenario& own) { own.vessels[*vessel].route.push_back({place}); });
    }
}

void ScenarioEditor::click(Position place)
{
    if (m_routing->isChecked()) {
        addWaypoint(place);
        return;
    }
    const auto handle = m_chart->handleAt(place);
    const auto found = std::ranges::find(m_own.vessels, m_chart->vesselAt(place), &Craft::name);
    if (handle || found != m_own.vessels.end()) {
        const Page page = std::array{Vessels, Units, Events}.at(
            handle ? static_cast<std::size_t>(handle->of) : 0);
        m_tabs->setCurrentIndex(page);
        m_lists.at(page).table->choose(handle ? static_cast<TextTable::Key>(handle->item)
                                              : found - m_own.vessels.begin());
    } else {
        m_lists.at(Vessels).table->choose({});
    }
    refresh();
}

void ScenarioEditor::openMenu(Position place, QPoint point)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::string vessel = m_chart->vesselAt(place); !vessel.empty()) {
        menu->addAction(
            tr("An event for %1…").arg(toQt(vessel).replace('&', "&&")), this, [this, vessel] {
                openEvent(m_own.events.size(), {.kind = Event::Kind::Overboard, .who = vessel});
            });
    }
    if (const auto handle = m_chart->handleAt(place);
        handle && handle->of == PlanChart::Handle::Of::Vessel &&
        m_own.vessels[handle->item].route.size() > 1) {
        menu->addAction(tr("Remove this waypoint"), this, [this, handle] {
            tryChange([&](Scenario& own) {
                Craft& craft = own.vessels.at(handle->item);
                craft.route.erase(craft.route.begin() +
                                  static_cast<std::ptrdiff_t>(handle->waypoint));
                craft.loopTo =
                    std::min(craft.loopTo, std::max(static_cast<int>(craft.route.size()) - 2, 0));
                craft.startLeg =
                    craft.startLeg < static_cast<double>(craft.route.size()) ? craft.startLeg : 0;
            });
        });
    } else if (chosenVessel()) {
        menu->addAction(tr("Add a waypoint here"), this, [this, place] { addWaypoint(place); });
    }
    menu->addSeparator();
    menu->addAction(tr("A vessel here…"), this,
                    [this, place] { openVessel(m_own.vessels.size(), place); });
    menu->addAction(tr("A rescue unit here…"), this,
                    [this, place] { openUnit(m_own.units.size(), place); });
    menu->addAction(tr("An event here…"), this, [this, place] {
        openEvent(m_own.events.size(), {.kind = Event::Kind::Missing, .position = place});
    });
    menu->popup(point);
}

} // namespace watchdeck::training
