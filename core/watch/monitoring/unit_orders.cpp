#include "core/watch/monitoring/unit_orders.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/monitoring/standing.h"

namespace watchdeck {

namespace {

using base_unit::Event;
using base_unit::kDevices;
using base_unit::Order;

constexpr int kTextAttempts = 3;

Result<std::string> textOf(const SendText& command, const Phrasebook& phrasebook)
{
    if (command.canned) {
        const std::string* canned = Phrasebook::find(phrasebook.shore, *command.canned);
        if (canned == nullptr) {
            return fail("the phrasebook has no text {} for vessels", *command.canned);
        }
        for (std::size_t index = 0; index < 9; ++index) {
            const bool isGiven =
                index < command.values.size() && !trim(command.values[index]).empty();
            if (!isGiven && canned->find(fmt::format("${}", index + 1)) != std::string::npos) {
                return fail("the text needs a value for ${}", index + 1);
            }
        }
        return Phrasebook::fill(*canned, command.values);
    }
    std::string text(trim(command.text));
    for (const int number : command.words) {
        const std::string* word = Phrasebook::find(phrasebook.dictionary, number);
        if (word == nullptr) {
            return fail("the dictionary has no word {}", number);
        }
        text += (text.empty() ? "" : " ") + *word;
    }
    return text;
}

} // namespace

template <class T, class Handler>
void UnitOrders::obeys(Handler handler)
{
    m_context.hub.obeys<T>([this, handler](const T& command) {
        constexpr bool wantsBeacon = std::same_as<T, ShutDownBeacon> || std::same_as<T, WakeBeacon>;
        return unitCalled(command.subject, wantsBeacon).and_then([&](const Unit* unit) {
            return handler(command, *unit);
        });
    });
}

UnitOrders::UnitOrders(const FleetContext& context, const Watch& watch, Voyages& voyages,
                       FloatFree& floatFree)
    : m_context(context)
    , m_watch(watch)
    , m_voyages(voyages)
    , m_floatFree(floatFree)
{
    obeys<PollUnit>([this](const auto&, const Unit& unit) { return poll(unit); });
    obeys<SetInterval>(std::bind_front(&UnitOrders::setInterval, this));
    obeys<SendText>(std::bind_front(&UnitOrders::sendText, this));
    obeys<StartMonitoring>([this](const auto&, const Unit& unit) { return start(unit); });
    obeys<StopMonitoring>(std::bind_front(&UnitOrders::stop, this));
    obeys<ShutDownBeacon>(
        [this](const auto&, const Unit& unit) { return m_floatFree.setShutDown(unit, true); });
    obeys<WakeBeacon>(
        [this](const auto&, const Unit& unit) { return m_floatFree.setShutDown(unit, false); });
    obeys<RecordContact>([this](const auto& command, const Unit& unit) {
        return recordContact(command.attempt, unit);
    });
    obeys<HandOver>(std::bind_front(&UnitOrders::handOver, this));
    context.hub.listens<UnitPosition>([this](const UnitPosition& heard) { hearAnswer(heard); });
}

Result<const Unit*> UnitOrders::unitCalled(const std::string& subject, bool wantsBeacon)
{
    std::string id(trim(subject));
    const Unit* named = m_context.units.find(id);
    if (const Vessel* vessel = m_context.fleet.find(id)) {
        if (wantsBeacon && !vessel->beaconImei.empty() && (named == nullptr || !named->beacon)) {
            id = vessel->beaconImei;
        } else if (named == nullptr && id != vessel->beaconImei) {
            id = vessel->unitId();
        }
        if (id.empty()) {
            return fail("{} has no IMEI or SMS number in the register", vessel->label());
        }
    } else if (named == nullptr && !tidied({.imei = id})
                                        .map([&](const Vessel& tidy) { return tidy.imei == id; })
                                        .value_or(false)) {
        return fail("\"{}\" is neither an IMEI nor in the register", printable(id, 40));
    }
    if (m_context.units.find(id) == nullptr) {
        m_context.hub.record(ConditionChanged{id});
    }
    return m_context.units.find(id);
}

Result<void> UnitOrders::poll(const Unit& unit)
{
    m_context.post.send(unit.id, {}, {.mostAttempts = unit.beacon ? Post::kMostAttempts : 1});
    return {};
}

Result<void> UnitOrders::setInterval(const SetInterval& command, const Unit& unit)
{
    const Duration least = unit.beacon
                               ? SetInterval::kLeastForBeacon
                               : std::min(SetInterval::kLeast,
                                          std::max<Duration>(m_context.rules().reportInterval, 1s));
    if (command.interval < least || command.interval > SetInterval::kMost) {
        return fail("the interval must be from {} to {}", formatDuration(least),
                    formatDuration(SetInterval::kMost));
    }
    m_context.post.send(
        unit.id,
        {.kind = Order::Kind::Interval, .intervalS = static_cast<int>(command.interval / 1s)},
        {.mostAttempts = Post::kMostAttempts});
    return {};
}

Result<void> UnitOrders::sendText(const SendText& command, const Unit& unit)
{
    return textOf(command, m_context.fleet.phrasebook())
        .and_then([&](const std::string& text) -> Result<void> {
            if (text.empty() || text.size() > Order::kMaxTextBytes) {
                return fail("a text has from 1 to {} bytes, and this has {}", Order::kMaxTextBytes,
                            text.size());
            }
            if (command.device && (*command.device < 0 || *command.device >= kDevices)) {
                return fail("devices are numbered from 0 to {}", kDevices - 1);
            }
            const auto to = static_cast<std::uint8_t>(command.device.value_or(Order::kBaseUnit));
            m_context.post.send(unit.id, {.kind = Order::Kind::Text, .code = to, .text = text},
                                {.mostAttempts = kTextAttempts});
            return {};
        });
}

Result<void> UnitOrders::start(const Unit& unit)
{
    // Starting afresh would end an overdue alarm with nothing heard.
    if (unit.schedule.monitored) {
        return fail("{} is monitored already", m_context.nameOf(unit));
    }
    m_voyages.start(unit, m_context.now(), m_context.now(), std::nullopt, say(", by hand"));
    return {};
}

Result<void> UnitOrders::stop(const StopMonitoring& command, const Unit& unit)
{
    const std::string_view reason = trim(command.reason);
    if (!unit.schedule.monitored) {
        return fail("{} is not monitored", m_context.nameOf(unit));
    }
    if (unit.schedule.overdue && reason.empty()) {
        return fail("stopping an overdue vessel needs a reason");
    }
    if (reason.size() > Alerts::kMaxTextBytes) {
        return fail("the reason is longer than {} bytes", Alerts::kMaxTextBytes);
    }
    m_context.post.withdraw(unit.id, Order::Kind::Poll, say("monitoring was stopped"));
    m_voyages.stop(unit, m_context.now(),
                   reason.empty() ? say(", by hand") : say(", by hand. Reason: {}", reason));
    return {};
}

Result<void> UnitOrders::recordContact(Attempt attempt, const Unit& unit)
{
    if (attempt.note.size() > Alerts::kMaxTextBytes) {
        return fail("the note is longer than {} bytes", Alerts::kMaxTextBytes);
    }
    attempt.time = m_context.now();
    attempt.operatorName = m_context.hub.operatorName();
    attempt.note = std::string(trim(attempt.note));
    const bool isDoubleClick = !unit.attempts.empty() &&
                               attempt.time - unit.attempts.back().time < 1s &&
                               attempt.words() == unit.attempts.back().words();
    if (!isDoubleClick) {
        m_context.hub.record(ContactRecorded{unit.id, std::move(attempt)});
    }
    return {};
}

Result<void> UnitOrders::handOver(const HandOver& command, const Unit& unit)
{
    const std::string to(trim(command.to));
    if (to.empty() || to.size() > Alerts::kMaxTextBytes) {
        return fail("say to whom, in at most {} bytes", Alerts::kMaxTextBytes);
    }
    m_context.hub.record(HandedOver{unit.id, to, dossierOf(m_watch, unit, m_context.now())});
    for (const Alert* alert : alertsAbout(m_watch, unit)) {
        if ((alert->priority == Priority::Distress || alert->type == Overdue::kType) &&
            alert->state != AlertState::Rectified) {
            std::ignore = m_context.alerts.transfer({alert->id, to});
        }
    }
    return {};
}

void UnitOrders::hearAnswer(const UnitPosition& heard)
{
    const Unit& unit = heard.unit;
    const Event event = heard.message.heading.event;
    if (event != Event::PollResponse && event != Event::CommandDone) {
        return;
    }
    // What was sent before an order is no answer to it. Bearers give whole seconds.
    const auto answers = [&](Order::Kind kind) {
        const Outgoing* open = m_context.post.open(unit.id, kind);
        return open == nullptr || heard.sentAt + 2s >= open->createdAt;
    };
    std::optional<Order> order;
    if (event == Event::PollResponse) {
        m_context.post.answer(unit.id, Order::Kind::Poll);
    }
    if (answers(Order::Kind::Interval)) {
        order = event == Event::CommandDone ? m_context.post.countDone(unit.id)
                                            : m_context.post.answer(unit.id, Order::Kind::Interval);
    }
    if (order && order->kind == Order::Kind::Interval) {
        const std::chrono::seconds interval(order->intervalS);
        m_context.isFromBeacon(heard) ? m_floatFree.changeInterval(unit, interval)
                                      : m_voyages.changeInterval(unit, interval, heard.sentAt);
    }
}

} // namespace watchdeck
