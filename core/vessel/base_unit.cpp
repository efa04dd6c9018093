#include "core/vessel/base_unit.h"

#include "core/base/text.h"

#include <algorithm>

namespace watchdeck::vessel {

namespace {

using base_unit::Event;
using base_unit::Heading;
using base_unit::Order;
using Kind = Indication::Kind;

constexpr int kMostCanned = 127;
constexpr int kMostPersons = 9999;
constexpr int kDevices = 16;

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

void BaseUnit::setFix(Time now, const std::optional<Fix>& fix)
{
    m_terminal.setFix(now, fix);
    const bool lost = !m_terminal.hasFix(now);
    if (std::exchange(m_fixLost, lost) != lost) {
        indicate({lost ? Kind::FixLost : Kind::FixRegained});
    }
    if (!lost && m_state == State::InPort) {
        watchHarbour(now, fix->position);
    }
}

Result<void> BaseUnit::setHarbour(const Shape& shape)
{
    return validate(shape).map([&] { m_harbour.emplace(shape, 0); });
}

void BaseUnit::watchHarbour(Time now, Position position)
{
    m_berth = m_berth.value_or(position);
    const bool isInside = m_harbour && m_harbour->signedDistanceM(*m_berth) <= 0
                              ? m_harbour->signedDistanceM(position) <= 0
                              : localDistanceM(*m_berth, position) <= kHarbourRadiusM;
    if (!isInside) {
        indicate({Kind::LeftHarbour});
        start(now);
    }
}

void BaseUnit::start(Time now)
{
    if (m_state == State::InPort) {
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
    m_state = state;
    m_tries = 0;
    tryAgain(now);
}

void BaseUnit::tryAgain(Time now)
{
    const bool isStarting = m_state == State::Starting;
    if (m_tries++ == kTries) {
        // Whichever it was, the shore may be watching, so the reports go on.
        indicate({isStarting ? Kind::StartFailed : Kind::StopFailed});
        m_state = m_reportAt ? State::AtSea : State::InPort;
        m_tryAt.reset();
        return;
    }
    m_terminal.send(now, {isStarting ? Event::Start : Event::Stop});
    m_tryAt = now + m_periods.roundTrip;
    if (isStarting) {
        m_reportAt = now + m_periods.interval;
        m_sequence = 0;
    }
}

void BaseUnit::report(Time now)
{
    // A unit that is woken late sends only the newest, and keeps to its schedule.
    const std::int64_t skipped = (now - *m_reportAt) / m_periods.interval;
    const auto sequence = static_cast<int>((m_sequence + skipped) % base_unit::kSequences);
    // After a `stop` that the shore has heard, a report would say that the vessel is out again.
    if (m_state != State::Stopping) {
        m_terminal.send(now, {Event::Report, sequence});
    }
    m_sequence = sequence + 1;
    *m_reportAt += m_periods.interval * (skipped + 1);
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
    auto open = std::ranges::find(m_distress, heading, &Distress::heading);
    if (open == m_distress.end()) {
        open = m_distress.insert(open, {heading});
    }
    open->acknowledged = false;
    m_allClearAt.reset();
    repeat(now, *open);
    return {};
}

void BaseUnit::repeat(Time now, Distress& distress)
{
    const auto message = distress.casualty.value_or(m_terminal.stamp(now, distress.heading));
    if (distress.heading.event == Event::Mob && message.position) {
        distress.casualty = message;
    }
    m_terminal.send(encode(message));
    distress.repeatAt = now + (distress.acknowledged ? m_periods.reminder : m_periods.roundTrip);
}

void BaseUnit::close(Time now, Heading heading)
{
    const auto isIt = [&](const Distress& open) { return open.heading == heading; };
    if (std::erase_if(m_distress, isIt) > 0 && m_distress.empty()) {
        sendAllClear(now);
    }
}

void BaseUnit::sendAllClear(Time now)
{
    m_terminal.send(now, {Event::AllClear});
    m_allClearAt = now + m_periods.roundTrip;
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
    case Order::Kind::Poll:
        m_terminal.send(now, {Event::PollResponse});
        return {};
    case Order::Kind::ShutDown:
        return fail("only a beacon can be shut down");
    case Order::Kind::Interval:
        if (order->intervalS * 1s < kLeastInterval || order->intervalS * 1s > kMostInterval) {
            return fail("an interval of {} s is not from 5 minutes to 3 hours", order->intervalS);
        }
        m_periods.interval = order->intervalS * 1s;
        if (m_reportAt) {
            m_reportAt = now + m_periods.interval;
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
    const auto open = std::ranges::find(m_distress, heading, &Distress::heading);
    if (heading.event == Event::Start && m_state == State::Starting) {
        m_state = State::AtSea;
        m_tryAt.reset();
        indicate({Kind::Started});
    } else if (heading.event == Event::Stop && m_state == State::Stopping) {
        m_state = State::InPort;
        m_tryAt.reset();
        m_reportAt.reset();
        m_berth = m_terminal.hasFix(now) ? m_terminal.stamp(now, heading).position : std::nullopt;
        indicate({Kind::Stopped});
    } else if (heading.event == Event::AllClear && m_allClearAt) {
        m_allClearAt.reset();
        indicate({Kind::Acknowledged, heading});
    } else if (open != m_distress.end() && !open->acknowledged) {
        open->acknowledged = true;
        open->repeatAt = now + m_periods.reminder;
        indicate({Kind::Acknowledged, heading});
    }
}

void BaseUnit::showText(Time now, const Order& order)
{
    std::erase_if(m_texts, [&](const ShownText& shown) {
        return now - shown.heardAt > m_periods.roundTrip * kTries;
    });
    const auto shown = std::ranges::find(m_texts, order, &ShownText::order);
    if (shown != m_texts.end()) {
        shown->heardAt = now;
        return;
    }
    if (m_texts.size() == kRememberedTexts) {
        m_texts.erase(m_texts.begin());
    }
    m_texts.push_back({order, now});
    indicate({.kind = Kind::Text,
              .device = order.code == Order::kBaseUnit ? std::optional<int>() : order.code,
              .text = isUtf8(order.text) ? order.text : printable(order.text)});
}

void BaseUnit::advanceTo(Time now)
{
    for (Distress& distress : m_distress) {
        if (distress.repeatAt <= now) {
            repeat(now, distress);
        }
    }
    if (m_allClearAt && *m_allClearAt <= now) {
        sendAllClear(now);
    }
    if (m_tryAt && *m_tryAt <= now) {
        tryAgain(now);
    }
    if (m_reportAt && *m_reportAt <= now) {
        report(now);
    }
}

std::optional<Time> BaseUnit::nextDeadline() const
{
    auto next = earliest(earliest(m_tryAt, m_reportAt), m_allClearAt);
    for (const Distress& distress : m_distress) {
        next = earliest(next, distress.repeatAt);
    }
    return next;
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
