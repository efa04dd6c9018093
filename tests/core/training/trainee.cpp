#include "tests/core/training/trainee.h"

#include "core/training/scenario_file.h"
#include "core/training/solving.h"
#include "core/watch/cases/situation.h"

namespace watchdeck::training {

Setup setupOf(const std::string& toml)
{
    const auto plan = parseScenario(toml).and_then(
        [](const Scenario& scenario) { return planOf(scenario, {}, makeTime(2026, 6, 1, 12)); });
    if (!plan) {
        throw std::runtime_error(plan.error().message);
    }
    return plan->setup;
}

Trainee::Trainee(const Setup& setup)
    : m_exercise(setup, {setup.traineesSeat()})
{
    m_exercise.runTo(setup.start);
}

bool Trainee::waitUntil(const std::function<bool()>& holds, Duration most)
{
    const Time end = m_exercise.now() + most;
    while (!holds() && !isOver() && m_exercise.now() < end) {
        m_exercise.runTo(m_exercise.now() + 1s);
        for (const Burst& burst : m_exercise.takeBursts()) {
            const std::vector<Command> found = solve(burst).value();
            for (const Command& command : found) {
                EXPECT_TRUE(
                    m_exercise.make({m_exercise.now() - m_exercise.setup().start, command}));
            }
        }
    }
    return holds();
}

void Trainee::wait(Duration time)
{
    waitUntil([] { return false; }, time);
}

const Alert* Trainee::seen(const std::string& words) const
{
    for (const auto& [id, alert] : watch().alerts().open()) {
        if (alert.title.find(words) != std::string::npos) {
            return &alert;
        }
    }
    return nullptr;
}

Alert Trainee::awaitAlert(const std::string& words)
{
    if (!waitUntil([&] { return seen(words) != nullptr; })) {
        throw std::runtime_error("No alert says: " + words);
    }
    return *seen(words);
}

void Trainee::give(const Command& command)
{
    wait(5s);
    const auto made = m_exercise.make({m_exercise.now() - m_exercise.setup().start, command});
    EXPECT_TRUE(made) << made.error().message;
}

std::string Trainee::ring(const std::string& name)
{
    const auto made =
        m_exercise.make({.at = m_exercise.now() - m_exercise.setup().start, .ring = name});
    EXPECT_TRUE(made) << made.error().message;
    const Alert answer = awaitAlert("nswer: " + name);
    give(Close{answer.id});
    return answer.text;
}

void Trainee::inject(Event event)
{
    const auto made = m_exercise.make(
        {.at = m_exercise.now() - m_exercise.setup().start, .event = std::move(event)});
    EXPECT_TRUE(made) << made.error().message;
}

cases::CaseId Trainee::take(const Alert& alert)
{
    if (watch().alerts().find(alert.id)->needsAcknowledgement()) {
        give(Acknowledge{alert.id});
    }
    give(cases::OpenCase{alert.id});
    return watch().cases().lastId();
}

void Trainee::task(cases::CaseId id, const std::string& unit)
{
    const auto& units = watch().cases().units();
    give(cases::Assign{id, {{.unit = *std::ranges::find(units, unit, &cases::RescueUnit::name)}}});
}

void Trainee::enterWeather(cases::CaseId id, const Weather& forecast)
{
    give(cases::SetConditions{id,
                              {{{{}, forecast.windFromDeg, forecast.windKn}},
                               {{{}, forecast.currentTowardsDeg, forecast.currentKn}},
                               forecast.visibilityNm,
                               forecast.seaM}});
}

void Trainee::plan(cases::CaseId id)
{
    const cases::Case whole = theCase(id);
    const Time now = m_exercise.now();
    search::DriftRun run = cases::estimateOf(whole, now).value().run;
    run.particles = 2500;
    run.until = now + 8h;
    const search::Cloud cloud = search::drift(run).value();
    std::vector<float> weights = search::evenWeights(cloud);
    for (const search::Sweep& sweep : cases::sweepsOf(whole, now)) {
        search::discount(cloud, sweep, weights);
    }
    search::normalise(weights);
    cases::Assign command{id};
    std::vector<search::Searcher> searchers;
    for (const cases::Assignment& each : whole.assignments) {
        if (!each.pattern) {
            command.assignments.push_back(each);
            searchers.push_back(cases::searcherOf(watch(), whole, each, now).value());
        }
    }
    const auto sorties = search::plan(cloud, weights, searchers);
    for (std::size_t index = 0; index < sorties.size(); ++index) {
        if (sorties[index]) {
            command.assignments[index].pattern = sorties[index]->pattern;
            command.assignments[index].commences = sorties[index]->commences;
        }
    }
    if (std::ranges::any_of(sorties, [](const auto& each) { return each.has_value(); })) {
        give(command);
    }
}

void Trainee::searchUntilFound(cases::CaseId id)
{
    plan(id);
    while (waitUntil([&] {
               return seen("recovered") != nullptr || seen("pattern complete") != nullptr;
           }) &&
           seen("recovered") == nullptr && !isOver()) {
        const Alert report = *seen("pattern complete");
        give(Close{report.id});
        for (const cases::Assignment& each : std::vector(theCase(id).assignments)) {
            if (report.title.starts_with(each.unit.name)) {
                give(cases::EndSearch{id, each.id});
            }
        }
        plan(id);
    }
}

void Trainee::acknowledgeAll()
{
    for (const Alert& alert : watch().alerts().select(&Alert::needsAcknowledgement)) {
        give(Acknowledge{alert.id});
    }
}

} // namespace watchdeck::training
