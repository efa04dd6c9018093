#include "core/vessel/base_unit.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::vessel {

namespace {

using base_unit::Event;
using base_unit::Heading;
using base_unit::kDevices;
using base_unit::Order;
using Kind = Indication::Kind;

constexpr int kMostCanned = 127;
constexpr int kMostPersons = 9999;

bool fitsItsCode(Heading heading)
{
    return Heading::fromCode(heading.code()) == heading;
}

} // namespace

BaseUnit::BaseUnit(const Periods& periods)
    : m_periods{std::max(periods.interval, 1ms), std::max(periods.roundTrip, 1ms),
                std::max(periods.reminder, 1ms)}
{
}

BaseUnit::BaseUnit(const Periods& periods, Memory memory, Time fixAt, const std::optional<Fix>& fix)
    : BaseUnit(periods)
{
    m_memory = std::move(memory);
    m_terminal.setFix(fixAt, fix);
}

void BaseUnit::setFix(Time now, const std::optional<Fix>& fix)
{
    m_terminal.setFix(now, fix);
    const bool lost = !m_terminal.hasFix(now);
    if (std::exchange(m_fixLost, lost) != lost) {
        indicate({lost ? Kind::FixLost : Kind::FixRegained});
    }
    if (!lost && m_memory.state == State::InPort) {
        watchHarbour(now, fix->position);
    }
}

Result<void> BaseUnit::setHarbour(const Shape& shape)
{
    return validate(shape).map([&] { m_harbour.emplace(shape, 0); });
}

void BaseUnit::watchHarbour(Time now, Position position)
{
    m_memory.berth = m_memory.berth.value_or(position);
    const bool isInside = m_harbour && m_harbour->signedDistanceM(*m_memory.berth) <= 0
                              ? m_harbour->signedDistanceM(position) <= 0
                              : localDistanceM(*m_memory.berth, position) <= kHarbourRadiusM;
    if (!isInside) {
        indicate({Kind::LeftHarbour});
        start(now);
    }
}

void BaseUnit::start(Time now)
{
    if (m_memory.state == State::InPort) {
        indicate({Kind::CrewDetailsWanted});
    }
    begin(now, State::Starting);
}

void BaseUnit::stop(Time now)
{
    begin(now, State::Stopping);
}

void BaseUnit::begin(Time now, State state)
{
    m_memory.state = state;
    m_memory.tries = 0;
    tryAgain(now);
}

void BaseUnit::tryAgain(Time now)
{
    const bool isStarting = m_memory.state == State::Starting;
    if (m_memory.tries++ == kTries) {
        // Whichever it was, the shore may be watching, so the reports go on.
        indicate({isStarting ? Kind::StartFailed : Kind::StopFailed});
        m_memory.state = m_memory.reportAt ? State::AtSea : State::InPort;
        m_memory.tryAt.reset();
        return;
    }
    m_terminal.send(now, {isStarting ? Event::Start : Event::Stop});
    m_memory.tryAt = now + m_periods.roundTrip;
    if (isStarting) {
        m_memory.reportAt = now + interval();
        m_memory.sequence = 0;
    }
}

void BaseUnit::report(Time now)
{
    // A unit that is woken late sends only the newest, and keeps to its schedule.
    const std::int64_t skipped = (now - *m_memory.reportAt) / interval();
    const auto sequence = static_cast<int>((m_memory.sequence + skipped) % base_unit::kSequences);
    // After a `stop` that the shore has heard, a report would say that the vessel is out again.
    if (m_memory.state != State::Stopping) {
        m_terminal.send(now, {Event::Report, sequence});
    }
    m_memory.sequence = sequence + 1;
    *m_memory.reportAt += interval() * (skipped + 1);
}

Result<void> BaseUnit::setCrew(int persons, std::optional<int> devicesInUse)
{
    if (persons < 0 || persons > kMostPersons) {
        return fail("the persons on board must be from 0 to {}, not {}", kMostPersons, persons);
    }
    if (devicesInUse && (*devicesInUse < 0 || *devicesInUse > kDevices)) {
        return fail("the devices in use must be from 0 to {}, not {}", kDevices, *devicesInUse);
    }
    return sendText({.text = fmt::format("POB {}", persons)}).and_then([&] {
        return devicesInUse ? sendText({.text = fmt::format("PSDIU {}", *devicesInUse)})
                            : Result<void>();
    });
}

void BaseUnit::setPower(Time now, bool external)
{
    if (std::exchange(m_externalPower, external) != external) {
        m_terminal.send(now, {external ? Event::PowerOn : Event::PowerOff});
    }
}

Result<void> BaseUnit::signalInput(Time now, int input)
{
    if (!fitsItsCode({Event::Input, input})) {
        return fail("an input's number must be from 0 to 31, not {}", input);
    }
    m_terminal.send(now, {Event::Input, input});
    return {};
}

Result<void> BaseUnit::raise(Time now, Heading heading)
{
    if (!heading.isDistress() || heading.event == Event::Beacon || !fitsItsCode(heading)) {
        return fail("a base unit raises panic, psd or mob 0 to 15, or input_alert 0 to 31");
    }
    auto open = std::ranges::find(m_memory.distress, heading, &Distress::heading);
    if (open == m_memory.distress.end()) {
        open = m_memory.distress.insert(open, {heading});
    }
    open->acknowledged = false;
    m_memory.allClearAt.reset();
    repeat(now, *open);
    return {};
}

Result<void> BaseUnit::raiseAt(Time now, int device, Position casualty, Duration fixAge)
{
    const Heading heading{Event::Mob, device};
    if (!fitsItsCode(heading) || !casualty.isValid()) {
        return fail("a man overboard needs a device from 0 to 15, and a position on the globe");
    }
    auto message = m_terminal.stamp(now, heading);
    message.position = casualty;
    message.validFix = fixAge <= Terminal::kFixLife;
    message.hoursSinceFix = static_cast<int>(fixAge / 1h);
    std::erase_if(m_memory.distress, [&](const Distress& open) { return open.heading == heading; });
    m_memory.distress.push_back({heading, toHex(encode(message))});
    return raise(now, heading);
}

void BaseUnit::repeat(Time now, Distress& distress)
{
    const auto message = m_terminal.stamp(now, distress.heading);
    if (distress.heading.event == Event::Mob && distress.casualty.empty() && message.position) {
        distress.casualty = toHex(encode(message));
    }
    m_terminal.send(distress.casualty.empty() ? encode(message)
                                              : fromHex(distress.casualty).value_or(""));
    distress.repeatAt = now + (distress.acknowledged ? m_periods.reminder : m_periods.roundTrip);
}

void BaseUnit::close(Time now, Heading heading)
{
    const auto isIt = [&](const Distress& open) { return open.heading == heading; };
    if (std::erase_if(m_memory.distress, isIt) > 0 && m_memory.distress.empty()) {
        sendAllClear(now);
    }
}

void BaseUnit::sendAllClear(Time now)
{
    m_terminal.send(now, {Event::AllClear});
    m_memory.allClearAt = now + m_periods.roundTrip;
}

Result<void> BaseUnit::sendText(const base_unit::TextMessage& message)
{
    const auto isSendable = [](char c) { return c >= ' ' && c <= '_' && c != '@'; };
    if (message.canned < 0 || message.canned > kMostCanned) {
        return fail("a canned text's number must be from 0 to {}", kMostCanned);
    }
    if (message.text.size() > base_unit::TextMessage::kLength ||
        !std::ranges::all_of(toUpper(message.text), isSendable)) {
        return fail("\"{}\" is not up to {} plain letters, digits and signs",
                    printable(message.text, 40), base_unit::TextMessage::kLength);
    }
    m_terminal.send(encode(message));
    return {};
}

Result<void> BaseUnit::sendWords(const base_unit::DictionaryMessage& message)
{
    const auto isWord = [](int word) { return word >= 1 && word <= 4095; };
    if (message.canned < 0 || message.canned > kMostCanned || message.words.size() > 6 ||
        !std::ranges::all_of(message.words, isWord)) {
        return fail("a dictionary text has a number to {}, and up to six words from 1 to 4095",
                    kMostCanned);
    }
    m_terminal.send(encode(message));
    return {};
}

Result<void> BaseUnit::receive(Time now, std::string_view payload)
{
    const auto order = base_unit::decodeOrder(payload);
    if (!order) {
        return fail(order.error());
    }
    switch (order->kind) {
    case Order::Kind::Acknowledge:
        if (const auto heading = Heading::fromCode(order->code)) {
            acknowledge(now, *heading);
        }
        return {};
    case Order::Kind::Attended:
        if (const auto heading = Heading::fromCode(order->code); heading && heading->isDistress()) {
            acknowledge(now, *heading);
            indicate({Kind::Attended, *heading});
        }
        return {};
    case Order::Kind::Poll:
        m_terminal.send(now, {Event::PollResponse});
        return {};
    case Order::Kind::ShutDown:
        return fail("only a beacon can be shut down");
    case Order::Kind::Interval:
        if (order->intervalS * 1s < kLeastInterval || order->intervalS * 1s > kMostInterval) {
            return fail("an interval of {} s is not from 5 minutes to 3 hours", order->intervalS);
        }
        m_memory.interval = order->intervalS * 1s;
        if (m_memory.reportAt) {
            m_memory.reportAt = now + interval();
        }
        indicate({Kind::IntervalChanged});
        break;
    case Order::Kind::Text:
        showText(now, *order);
        break;
    case Order::Kind::Wake:
        break;
    }
    m_terminal.send(now, {Event::CommandDone});
    return {};
}

void BaseUnit::acknowledge(Time now, Heading heading)
{
    const auto open = std::ranges::find(m_memory.distress, heading, &Distress::heading);
    if (heading.event == Event::Start && m_memory.state == State::Starting) {
        m_memory.state = State::AtSea;
        m_memory.tryAt.reset();
        indicate({Kind::Started});
    } else if (heading.event == Event::Stop && m_memory.state == State::Stopping) {
        m_memory.state = State::InPort;
        m_memory.tryAt.reset();
        m_memory.reportAt.reset();
        m_memory.berth =
            m_terminal.hasFix(now) ? m_terminal.stamp(now, heading).position : std::nullopt;
        indicate({Kind::Stopped});
    } else if (heading.event == Event::AllClear && m_memory.allClearAt) {
        m_memory.allClearAt.reset();
        indicate({Kind::Acknowledged, heading});
    } else if (open != m_memory.distress.end() && !open->acknowledged) {
        open->acknowledged = true;
        open->repeatAt = now + m_periods.reminder;
        indicate({Kind::Acknowledged, heading});
    }
}

void BaseUnit::showText(Time now, const Order& order)
{
    std::erase_if(m_memory.texts, [&](const ShownText& shown) {
        return now - shown.heardAt > m_periods.roundTrip * kTries;
    });
    const std::string hex = toHex(encode(order));
    const auto shown = std::ranges::find(m_memory.texts, hex, &ShownText::order);
    if (shown != m_memory.texts.end()) {
        shown->heardAt = now;
        return;
    }
    if (m_memory.texts.size() == kRememberedTexts) {
        m_memory.texts.erase(m_memory.texts.begin());
    }
    m_memory.texts.push_back({hex, now});
    indicate({.kind = Kind::Text,
              .device = order.code == Order::kBaseUnit ? std::optional<int>() : order.code,
              .text = isUtf8(order.text) ? order.text : printable(order.text)});
}

void BaseUnit::advanceTo(Time now)
{
    for (Distress& distress : m_memory.distress) {
        if (distress.repeatAt <= now) {
            repeat(now, distress);
        }
    }
    if (m_memory.allClearAt && *m_memory.allClearAt <= now) {
        sendAllClear(now);
    }
    if (m_memory.tryAt && *m_memory.tryAt <= now) {
        tryAgain(now);
    }
    if (m_memory.reportAt && *m_memory.reportAt <= now) {
        report(now);
    }
}

std::optional<Time> BaseUnit::Memory::nextDeadline() const
{
    auto next = earliest(earliest(tryAt, reportAt), allClearAt);
    for (const Distress& open : distress) {
        next = earliest(next, open.repeatAt);
    }
    return next;
}

void BaseUnit::Memory::shiftTimes(Duration by)
{
    for (std::optional<Time>* time : {&tryAt, &reportAt, &allClearAt}) {
        *time = *time ? std::optional(**time + by) : std::nullopt;
    }
    for (Distress& open : distress) {
        open.repeatAt += by;
    }
    for (ShownText& text : texts) {
        text.heardAt += by;
    }
}

void BaseUnit::indicate(Indication indication)
{
    if (m_indications.size() == kMaxIndications) {
        m_indications.erase(m_indications.begin());
    }
    m_indications.push_back(std::move(indication));
}

std::vector<Indication> BaseUnit::takeIndications()
{
    return std::exchange(m_indications, {});
}

} // namespace watchdeck::vessel
