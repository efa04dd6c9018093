// The forms of training_form.h, but for the event's.

#include "core/base/text.h"
#include "core/training/steps.h"
#include "core/watch/cases/wording.h"
#include "ui/cases/case_form.h"
#include "ui/theme/widgets.h"
#include "ui/training/training_form.h"

namespace watchdeck::training {

namespace {

constexpr const char* kArea = "plymouth.toml";

struct Words {
    Q_DECLARE_TR_FUNCTIONS(ScenarioForms)
};

TrainingForm& formOf(QWidget* parent, const QString& title, const QString& explanation = {})
{
    return *new TrainingForm(parent, title, explanation, Words::tr("Keep", "edits"));
}

/// Those of its events first, since an objective is most often about one of them.
QStringList mattersOf(const Scenario& whole)
{
    QStringList names;
    for (const Event& event : whole.events) {
        if (!event.who.empty() && event.at >= 0s && event.kind != Event::Kind::LinkDown) {
            names << toQt(event.who);
        }
    }
    names << vesselsOf(whole);
    names.removeDuplicates();
    return names;
}

/// Those that it had keep their devices.
std::vector<Hand> crewOf(const std::string& names, const std::vector<Hand>& before)
{
    std::vector<Hand> crew;
    for (const std::string_view name : split(names, ',')) {
        if (!trim(name).empty()) {
            crew.push_back(crew.size() < before.size() ? before[crew.size()] : Hand());
            crew.back().name = trim(name);
        }
    }
    return crew;
}

} // namespace

void editVessel(QWidget* parent, const Craft& craft, const Taker<Craft>& take)
{
    enum class Fit { Plain, Monitored, Bridge };
    TrainingForm& form = formOf(parent, Words::tr("A vessel"));
    const auto name = form.text(Words::tr("Name"), craft.name);
    const auto place = form.position(Words::tr("First waypoint"), craft.route.front().position);
    const auto speed = form.number(Words::tr("Speed"), craft.speedKn, 0, 400, 1, "kn");
    const auto stops = form.flag(Words::tr("She stops at her last waypoint"), craft.isOneWay);
    const auto mmsi = form.mmsi(craft.mmsi);
    const auto ais = form.choice(Words::tr("AIS"),
                                 {Words::tr("None"), Words::tr("Class A"), Words::tr("Class B"),
                                  Words::tr("Aid to navigation"), Words::tr("Virtual aid"),
                                  Words::tr("Base station"), Words::tr("Aircraft")},
                                 static_cast<int>(craft.ais));
    const auto persons =
        form.number(Words::tr("On board"), craft.persons, 1, 250, 0, Words::tr("persons"));
    const auto description = form.text(Words::tr("Description"), craft.description);
    const auto owner =
        form.text(Words::tr("Owner"), craft.owner, Words::tr("Puts her in the register"));
    const auto hasEpirb = form.flag(Words::tr("She has a registered EPIRB"), craft.hasEpirb);
    const Fit had = craft.hasBridge ? Fit::Bridge : Fit::Monitored;
    const auto fit = form.kind(
        Words::tr("Satellite"),
        {Words::tr("None"), Words::tr("A base unit"), Words::tr("Watchdeck on her bridge")},
        static_cast<int>(craft.imei.empty() ? Fit::Plain : had));
    std::vector<std::string> hands(craft.crew.size());
    std::ranges::transform(craft.crew, hands.begin(), &Hand::name);
    const auto crew = form.onlyFor({Fit::Monitored, Fit::Bridge}, [&] {
        return form.text(Words::tr("Devices worn by"), cases::joined(hands, ", "),
                         Words::tr("Such as: Skipper, Mate"));
    });
    const auto floats = form.onlyFor({Fit::Monitored, Fit::Bridge}, [&] {
        return form.flag(Words::tr("She has a float-free beacon"), !craft.beaconImei.empty());
    });
    form.run(
        [=] {
            Craft made = craft;
            made.name = name();
            made.route.front().position = place().value_or(craft.route.front().position);
            made.speedKn = speed();
            made.isOneWay = stops();
            made.mmsi = mmsi();
            made.ais = static_cast<Ais>(ais());
            made.persons = static_cast<int>(persons());
            made.description = description();
            made.owner = owner();
            made.hasEpirb = hasEpirb();
            made.hasBridge = static_cast<Fit>(fit()) == Fit::Bridge;
            made.crew = crewOf(crew(), craft.crew);
            // Modems get numbers that follow from her name, since nobody need know them.
            const auto modem = [&](bool has, const std::string& known, int series) {
                const std::string number =
                    fmt::format("3000009{}{:07}", series, qHash(toQt(made.name), 0) % 10'000'000);
                return has && known.empty() ? number : known.substr(0, has ? known.size() : 0);
            };
            made.imei = modem(static_cast<Fit>(fit()) != Fit::Plain, craft.imei, 1);
            made.beaconImei = modem(floats(), craft.beaconImei, 2);
            return made;
        },
        take);
}

void editUnit(QWidget* parent, const cases::RescueUnit& unit, const Taker<cases::RescueUnit>& take)
{
    TrainingForm& form =
        formOf(parent, Words::tr("A rescue unit"),
               Words::tr("It goes in straight lines, so put its base in open water."));
    const auto name = form.text(Words::tr("Name"), unit.name);
    const auto craft =
        form.choice(Words::tr("Kind"), choicesOf<search::Craft>(), static_cast<int>(unit.craft));
    const auto mmsi = form.mmsi(unit.mmsi);
    const auto base = form.position(Words::tr("Base"), unit.base);
    const auto transit = form.number(Words::tr("On passage"), unit.transitKn, 1, 400, 0, "kn");
    const auto searching =
        form.number(Words::tr("Searching", "speed"), unit.searchKn, 1, 400, 0, "kn");
    const auto ready = form.span(Words::tr("Under way in"), unit.readiness);
    const auto endurance = form.span(Words::tr("Endurance"), unit.endurance);
    form.run(
        [=] {
            return cases::RescueUnit{name(),
                                     static_cast<search::Craft>(craft()),
                                     mmsi(),
                                     unit.callSign,
                                     base(),
                                     transit(),
                                     searching(),
                                     endurance().value_or(unit.endurance),
                                     ready().value_or(0s)};
        },
        take);
}

void editFence(QWidget* parent, const Fence& fence, const Taker<Fence>& take)
{
    TrainingForm& form = formOf(parent, Words::tr("A fence"));
    const auto name = form.text(Words::tr("Name"), fence.name);
    const auto zone =
        form.choice(Words::tr("For the fleet"),
                    {Words::tr("Nothing"), Words::tr("A harbour"), Words::tr("A safe zone")},
                    static_cast<int>(fence.zone));
    const auto enters = form.flag(Words::tr("Warn of a vessel that enters"), fence.onEnter);
    const auto leaves = form.flag(Words::tr("Warn of a vessel that leaves"), fence.onLeave);
    form.run(
        [=] {
            Fence made = fence;
            made.name = name();
            made.zone = static_cast<Zone>(zone());
            made.onEnter = enters();
            made.onLeave = leaves();
            return made;
        },
        take);
}

void editContact(QWidget* parent, const Scenario& whole, const Contact& contact,
                 const Taker<Contact>& take)
{
    TrainingForm& form =
        formOf(parent, Words::tr("Someone to ring"),
               Words::tr("Give the same name again, from a later time, for a new answer."));
    const auto name =
        form.text(Words::tr("Name"), contact.name, Words::tr("Such as: Harbour office"));
    const auto about = form.pick(Words::tr("Knows of"), mattersOf(whole), contact.about);
    const auto from =
        form.span(Words::tr("From"), contact.from > 0s ? std::optional(contact.from) : std::nullopt,
                  Words::tr("The start; or such as 20min"));
    const auto says =
        form.paragraph(Words::tr("Says"), contact.says, 4, Words::tr("Blank for no answer"));
    form.run([=] { return Contact{name(), about(), from().value_or(Contact().from), says()}; },
             take);
}

void editObjective(QWidget* parent, const Scenario& whole, const Objective& objective,
                   const Taker<Objective>& take)
{
    using enum Objective::Kind;
    TrainingForm& form =
        formOf(parent, Words::tr("An objective"),
               Words::tr("Its time runs from the first alert about the same thing."));
    const auto kind =
        form.kind(Words::tr("What"),
                  {Words::tr("Acknowledge"), Words::tr("Poll"), Words::tr("Ring someone"),
                   Words::tr("Open a case"), Words::tr("Task a unit"), Words::tr("Another step"),
                   Words::tr("Work through the checklist"), Words::tr("Get the datum right"),
                   Words::tr("Find the casualty"), Words::tr("Send no unit")},
                  static_cast<int>(objective.kind));
    const QStringList matters = mattersOf(whole);
    const auto about =
        form.pick(Words::tr("About", "subject"), matters,
                  objective.about.empty() ? matters.value(0).toStdString() : objective.about);
    const training::Step* had = findStep(objective.step);
    const auto step = form.onlyFor({Step}, [&] {
        QStringList steps;
        for (const training::Step& each : kSteps) {
            steps << toQt(translated(each.words));
        }
        const auto chosen =
            form.choice(Words::tr("Step"), steps, had ? static_cast<int>(had - kSteps.data()) : 0);
        return [=] {
            const training::Step& now = kSteps.at(static_cast<std::size_t>(chosen()));
            return &now == had ? objective.step : std::string(now.command);
        };
    });
    const auto within = form.onlyFor({Acknowledge, Poll, Ring, OpenCase, Task, Step, Find}, [&] {
        return form.span(Words::tr("Within", "time limit"), objective.within,
                         Words::tr("Any time; or such as 5min"));
    });
    const auto range = form.onlyFor({Datum}, [&] {
        return form.maybeNumber(Words::tr("Within, in NM"), objective.withinNm.value_or(1));
    });
    const auto weight = form.number(Words::tr("Weight"), objective.weight, 1, 100, 0, {});
    const auto text = form.text(Words::tr("Wording"), objective.text, Words::tr("The usual"));
    form.run(
        [=] {
            return Objective{0,       static_cast<Objective::Kind>(kind()),
                             about(), within(),
                             range(), step(),
                             text(),  static_cast<int>(weight())};
        },
        take);
}

void editWeather(QWidget* parent, const Weather& weather, const Taker<Weather>& take)
{
    TrainingForm& form =
        formOf(parent, Words::tr("The true weather"),
               Words::tr("It moves what drifts, and limits what look-outs see. The "
                         "trainee knows only what the briefing says."));
    form.run(form.weather(weather), take);
}

void editDetails(QWidget* parent, const Scenario& scenario, const Taker<Scenario>& take)
{
    TrainingForm& form = formOf(parent, Words::tr("About this scenario"));
    const auto title = form.text(Words::tr("Title"), scenario.title);
    const auto summary =
        form.text(Words::tr("Summary"), scenario.summary, Words::tr("One line, for the course"));
    const auto briefing =
        form.paragraph(Words::tr("Briefing"), scenario.briefing, 7,
                       Words::tr("What the trainee is told first, with the forecast"));
    const auto lesson =
        form.paragraph(Words::tr("Lesson"), scenario.lesson, 3, Words::tr("What the debrief adds"));
    const auto length = form.span(Words::tr("Length", "duration"), scenario.length);
    const auto pass =
        form.number(Words::tr("Pass mark"), scenario.passMark, 0, 100, 0, Words::tr("of 100"));
    const auto ownShip =
        form.pick(Words::tr("The desk is on board"), vesselsOf(scenario), scenario.station.ownShip);
    const auto isAboard = form.flag(Words::tr("The trainee is on the bridge that runs Watchdeck"),
                                    scenario.station.isAboard);
    const auto hasArea = form.flag(Words::tr("With the traffic, fleet and units off Plymouth"),
                                   std::ranges::count(scenario.includes, kArea) > 0);
    form.run(
        [=] {
            Scenario made = scenario;
            made.title = title();
            made.summary = summary();
            made.briefing = briefing();
            made.lesson = lesson();
            made.length = length().value_or(scenario.length);
            made.passMark = static_cast<int>(pass());
            made.station.ownShip = ownShip();
            made.station.isAboard = isAboard();
            std::erase(made.includes, kArea);
            if (hasArea()) {
                made.includes.emplace_back(kArea);
            }
            return made;
        },
        take);
}

} // namespace watchdeck::training
