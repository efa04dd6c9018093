#include "core/training/exercise.h"

#include "core/base/language.h"
#include "core/codec/dsc/symbols.h"
#include "core/training/recorded.h"
#include "core/training/referee.h"
#include "core/training/scenario_file.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/watch.h"

#include <algorithm>

namespace watchdeck::training {

namespace {

constexpr Duration kLeastHistory = 21min;
constexpr Duration kRingsFor = 15s;
/// An officer whom nobody plays acknowledges after this long.
constexpr Duration kStandInTakes = 20s;

Duration historyOf(const Setup& setup)
{
    Duration first = setup.recorded ? 0s : -kLeastHistory;
    for (const Craft& craft : setup.scenario.vessels) {
        first = craft.imei.empty() || setup.recorded ? first : std::min(first, craft.sailed);
    }
    for (const Event& event : setup.scenario.events) {
        first = setup.recorded ? first : std::min(first, event.at);
    }
    return -std::chrono::floor<std::chrono::seconds>(first) + 1s;
}

/// A name may be written in any letter case, and is then spelt one way throughout.
Scenario withOneSpelling(Scenario scenario)
{
    for (Event& event : scenario.events) {
        const auto first = std::ranges::find_if(
            scenario.events, [&](const Event& each) { return isSameName(each.who, event.who); });
        const Craft* craft = scenario.find(event.who);
        event.who = craft != nullptr ? craft->name : first->who;
    }
    const auto respell = [&](std::string& name) {
        for (const Event& event : scenario.events) {
            name = isSameName(event.who, name) ? event.who : name;
        }
        name = scenario.find(name) != nullptr ? scenario.find(name)->name : name;
    };
    std::ranges::for_each(scenario.objectives, respell, &Objective::about);
    std::ranges::for_each(scenario.contacts, respell, &Contact::about);
    return scenario;
}

} // namespace

Seat Setup::traineesSeat() const
{
    return scenario.station.isAboard ? Seat::Bridge : Seat::Shore;
}

Settings Setup::settings(Seat seat) const
{
    Settings made = recorded && seat == Seat::Shore ? recorded->settings : Settings();
    // Nobody away from the desk is told of an exercise, so nobody could answer.
    made.notify = {};
    if (recorded && seat == Seat::Shore) {
        return made;
    }
    made.monitoring.reportInterval = scenario.station.reportInterval;
    if (const Craft* craft = scenario.bridge(); craft != nullptr && seat == Seat::Bridge) {
        made.role = Role::Bridge;
        made.collision.cpaNm = 0.1;
        made.boat = {Settings::Boat::Unit::Watchdeck, craft->name, craft->callSign,
                     craft->mmsi ? craft->mmsi->toString() : "", craft->description};
        return made;
    }
    made.gmdss = {.name = scenario.station.name,
                  .mmsi = scenario.station.mmsi.toString(),
                  .radios = {{kVhfLink, dsc::kChannel70Khz, true}}};
    made.ecall.responders = {{verbatim("Ambulance control"), "sip:ambulance@example.invalid"},
                             {verbatim("Fire control"), "sip:fire@example.invalid"}};
    return made;
}

struct Exercise::Desk {
    Desk(const Settings& settings, bool shown)
        : watch(settings)
        , isShown(shown)
    {
    }

    Watch watch;
    bool isShown;
    std::vector<Input> inputs;
    std::vector<Fact> facts; ///< The world hears them at its next second.
};

Exercise::Exercise(Setup setup, std::vector<Seat> shown)
    : m_setup(std::move(setup))
    , m_world(withOneSpelling(m_setup.scenario), m_setup.start)
    , m_now(m_setup.start - historyOf(m_setup))
    , m_referee(std::make_unique<Referee>(m_world))
{
    m_world.now = m_now;
    for (const Seat seat : {Seat::Shore, Seat::Bridge}) {
        const auto index = static_cast<std::size_t>(seat);
        if (seat == Seat::Shore || m_setup.scenario.bridge() != nullptr) {
            m_desks.at(index) =
                std::make_unique<Desk>(m_setup.settings(seat), std::ranges::count(shown, seat) > 0);
            m_world.watches.at(index) = &m_desks.at(index)->watch;
        }
    }
    const Recorded* recorded = m_setup.recorded.get();
    m_parts.push_back(makeSea(m_world));
    m_parts.push_back(makeRescue(m_world));
    m_parts.push_back(makeStations(m_world, recorded != nullptr));
    m_parts.push_back(makeAis(m_world));
    m_parts.push_back(makeSatellite(m_world, recorded));
    m_parts.push_back(makeRadio(m_world));
    m_parts.push_back(makeCrew(m_world));
    m_parts.push_back(makeHoming(m_world));
    m_parts.push_back(makeCars(m_world, recorded));
    if (recorded != nullptr) {
        m_parts.push_back(makePast(m_world, *recorded));
        for (const Fact& fact : recorded->state) {
            m_desks[0]->watch.apply(fact);
        }
        for (const auto& [id, alert] : m_desks[0]->watch.alerts().open()) {
            m_referee->observe(Fact::make(m_setup.start, AlertChanged{alert}));
        }
    }
    for (const Event& event : m_world.scenario.events) {
        m_coming.emplace(event.at, event);
    }
}

Exercise::~Exercise() = default;

const Watch& Exercise::watch() const
{
    return *m_world.watch(m_setup.traineesSeat());
}

void Exercise::runTo(Time time, const std::function<bool()>& isEnough)
{
    time = std::min(time, m_setup.end());
    while (m_world.now + 1s <= time) {
        m_now = m_world.now += 1s;
        step();
        if (isEnough && isEnough()) {
            return;
        }
    }
    m_now = std::max(m_now, time);
}

void Exercise::step()
{
    for (const Seat seat : {Seat::Shore, Seat::Bridge}) {
        Desk* desk = m_desks.at(static_cast<std::size_t>(seat)).get();
        if (desk == nullptr) {
            continue;
        }
        std::ignore = handle(seat, {m_now, Frame()}, false);
        for (const Fact& fact : std::exchange(desk->facts, {})) {
            for (const auto& part : m_parts) {
                part->hear(seat, fact);
            }
        }
    }
    standIn();
    while (!m_coming.empty() && m_coming.begin()->first <= m_world.elapsed()) {
        happen(std::move(m_coming.extract(m_coming.begin()).mapped()));
    }
    while (!m_answers.empty() && m_answers.begin()->first <= m_now) {
        const auto [title, text] = m_answers.extract(m_answers.begin()).mapped();
        m_world.report(title, text, Priority::Caution);
    }
    // The stations are set up before the first event is heard of.
    auto early = m_world.takeSaid();
    for (const auto& part : m_parts) {
        part->step();
    }
    for (auto& [seat, input] : early) {
        m_world.tell(seat, std::move(input));
    }
    passOn();
}

/// Somebody has the shore's desk while the trainee is aboard, and had the trainee's before the
/// start.
void Exercise::standIn()
{
    if (m_setup.traineesSeat() == Seat::Bridge) {
        for (const auto& [id, alert] : m_desks[0]->watch.alerts().open()) {
            if (alert.needsAcknowledgement() && m_now >= alert.raisedAt + kStandInTakes) {
                m_world.tell(Seat::Shore, Acknowledge{id});
            }
        }
    }
    for (const auto& [id, alert] : watch().alerts().open()) {
        if (m_now < m_setup.start && alert.needsAcknowledgement() && isAboutTraffic(alert)) {
            m_world.tell(m_setup.traineesSeat(), Acknowledge{id});
        }
    }
}

void Exercise::happen(Event event)
{
    if (const Craft* craft = m_world.scenario.find(event.who)) {
        event.who = craft->name;
    }
    if (event.kind != Event::Kind::Navtex && event.kind != Event::Kind::Telephone) {
        m_world.note(
            {m_world.elapsed(), Happening::Kind::Truth, "event", event.who, event.words()});
    }
    for (const auto& part : m_parts) {
        part->happen(event);
    }
}

void Exercise::passOn()
{
    for (const auto& [seat, input] : m_world.takeSaid()) {
        std::ignore = handle(seat, input, false); // A screen shows any refusal.
    }
}

/// A frame with no protocol only moves the clock.
Result<void> Exercise::handle(Seat seat, const Input& input, bool isMove)
{
    Desk& desk = *m_desks.at(static_cast<std::size_t>(seat));
    const auto* frame = std::get_if<Frame>(&input.content);
    Result<void> result;
    if (frame != nullptr && frame->protocol.empty()) {
        desk.watch.advanceTo(input.time);
    } else {
        result = desk.watch.handle(input);
        if (desk.isShown && (!isMove || m_echoes)) {
            desk.inputs.push_back(input);
        }
    }
    std::vector<Fact> facts = desk.watch.takeFacts();
    if (seat == m_setup.traineesSeat()) {
        if (isMove && result) {
            m_referee->observe(std::get<Command>(input.content), facts);
        }
        for (const Fact& fact : facts) {
            const auto* changed = fact.as<AlertChanged>();
            if (changed != nullptr && changed->change <= AlertChanged::Change::Returned &&
                (changed->alert.isSounding() || changed->alert.type == kReportType)) {
                ++m_news;
            }
            if (!isMove || !result) {
                m_referee->observe(fact);
            }
        }
    }
    std::ranges::move(facts, std::back_inserter(desk.facts));
    return result;
}

Result<void> Exercise::make(Move move)
{
    if (m_moves.size() >= kMaxMoves && !move.command) {
        return fail("an exercise can keep {} moves", kMaxMoves);
    }
    runTo(m_setup.start + move.at);
    move.at = m_now - m_setup.start;
    Result<void> result;
    if (move.command) {
        const bool isAboard = (m_setup.traineesSeat() == Seat::Bridge) != move.isOtherSeat;
        const Seat seat = isAboard ? Seat::Bridge : Seat::Shore;
        if (m_world.watch(seat) == nullptr) {
            return fail("this scenario has no other seat");
        }
        result = handle(seat, {m_now, *move.command}, true);
        if (result && !move.isOtherSeat) {
            for (const auto& part : m_parts) {
                part->follow(*move.command);
            }
        }
    } else if (move.event) {
        move.event->at = std::max(move.event->at, move.at);
        result = m_injected < kMaxInjected ? check(*move.event, m_world.scenario)
                                           : fail("{} events can be added", kMaxInjected);
        if (result) {
            ++m_injected;
            m_coming.emplace(move.event->at, *move.event);
        }
    } else if (move.tour) {
        m_tourRead = static_cast<std::size_t>(std::max(*move.tour, 0));
    } else {
        result = ring(move.ring);
    }
    // A command may be refused and still have done a part.
    if ((result || move.command) && m_moves.size() < kMaxMoves) {
        m_moves.push_back(std::move(move));
    }
    return result;
}

std::vector<std::string> Exercise::directory() const
{
    std::vector<std::string> names;
    const auto add = [&](const std::string& name) {
        if (std::ranges::none_of(names, [&](const auto& each) { return isSameName(each, name); })) {
            names.push_back(name);
        }
    };
    std::ranges::for_each(m_world.scenario.contacts, add, &Contact::name);
    for (const Craft& craft : m_world.scenario.vessels) {
        const bool isOwn = craft.hasBridge && m_world.scenario.station.isAboard;
        if (craft.isRegistered() && !isOwn) {
            add(craft.name);
        }
        if (!craft.owner.empty()) {
            add(std::string(kOwnerOf) + craft.name);
        }
    }
    std::ranges::sort(names);
    return names;
}

Result<void> Exercise::ring(const std::string& name)
{
    const auto all = directory();
    const auto listed =
        std::ranges::find_if(all, [&](const auto& each) { return isSameName(each, name); });
    if (listed == all.end()) {
        return fail("\"{}\" is not in the directory", name);
    }
    const bool isOwner = listed->starts_with(kOwnerOf);
    const Body* body = m_world.body(listed->substr(isOwner ? kOwnerOf.size() : 0));
    std::string about = body != nullptr ? body->craft.name : "";
    std::string says;
    if (body != nullptr && isOwner) {
        says = say("She is at sea with {} on board. I have had no word from her.",
                   body->craft.persons);
    } else if (body != nullptr && m_world.casualty(about) == nullptr &&
               m_now >= body->uncoveredUntil) {
        says = say("All is well on board. We are at {}.",
                   formatPosition(m_world.poseOf(*body).position));
    }
    Duration latest = Duration::min();
    for (const Contact& contact : m_world.scenario.contacts) {
        if (isSameName(contact.name, name)) {
            about = contact.about.empty() ? about : contact.about;
            if (contact.from <= m_now - m_setup.start && contact.from >= latest) {
                latest = contact.from;
                says = courseWords(contact.says);
            }
        }
    }
    const std::string whom = nameWords(*listed);
    m_world.note(
        {m_now - m_setup.start, Happening::Kind::Action, "ring", about, say("Rang {}", whom)});
    m_answers.emplace(m_now + kRingsFor, says.empty()
                                             ? std::pair{say("No answer: {}", whom), std::string()}
                                             : std::pair{say("Answer: {}", whom), says});
    return {};
}

std::vector<Input> Exercise::takeInputs(Seat seat)
{
    return std::exchange(m_desks.at(static_cast<std::size_t>(seat))->inputs, {});
}

std::size_t Exercise::inputsWaiting(Seat seat) const
{
    return m_desks.at(static_cast<std::size_t>(seat))->inputs.size();
}

std::size_t Exercise::tourStep() const
{
    const std::vector<TourStep>& tour = m_world.scenario.tour;
    std::size_t step = m_tourRead;
    for (std::size_t each = step; each < tour.size(); ++each) {
        const bool isDone = std::ranges::any_of(m_world.happenings, [&](const Happening& done) {
            return done.at >= 0s && !done.about.empty() && done.is(tour[each].until);
        });
        step = isDone && each == step ? each + 1 : step;
    }
    return step;
}

Debrief Exercise::debrief() const
{
    return assess(m_world, *m_referee, m_now);
}

} // namespace watchdeck::training
