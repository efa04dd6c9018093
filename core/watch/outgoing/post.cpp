#include "core/watch/outgoing/post.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/watch/outgoing/repeat_due.h"

#include <algorithm>

namespace watchdeck {

namespace {

using Kind = base_unit::Order::Kind;

constexpr std::string_view kType = "send_failed";

/// One address's messages, in a snapshot.
struct BoxRestored {
    static constexpr std::string_view kKind = "mailbox";
    std::string to;
    std::int64_t taken = 0;
    std::vector<Outgoing> messages;

    static void fields(auto& self, auto& field)
    {
        field.required("to", self.to);
        field("taken", self.taken);
        field("messages", self.messages);
    }
};

struct MessageCount {
    static constexpr std::string_view kKind = "message_count";
    MessageId lastId = 0;

    static void fields(auto& self, auto& field) { field("last_id", self.lastId); }
};

bool isOpen(const Outgoing& message)
{
    return message.deadline.has_value();
}

std::optional<base_unit::Order> orderIn(const Outgoing& message)
{
    const auto order = base_unit::decodeOrder(fromHex(message.hex).value_or(""));
    return order ? std::optional(*order) : std::nullopt;
}

/// True if a payload has a message about one of these.
bool tellsOf(const Outgoing& message, std::initializer_list<base_unit::Event> events)
{
    return std::ranges::any_of(
        base_unit::decode(fromHex(message.hex).value_or("")), [&](const auto& each) {
            const auto* position = std::get_if<base_unit::PositionMessage>(&each);
            return position != nullptr && std::ranges::count(events, position->heading.event) > 0;
        });
}

/// The device whose man overboard a payload tells of, or with `orClosed` whose closing.
std::optional<int> casualtyIn(const Outgoing& message, bool orClosed)
{
    for (const auto& each : base_unit::decode(fromHex(message.hex).value_or(""))) {
        const auto* position = std::get_if<base_unit::PositionMessage>(&each);
        if (position != nullptr && position->heading.event == base_unit::Event::Mob) {
            return position->heading.number;
        }
        const auto* text = std::get_if<base_unit::TextMessage>(&each);
        const auto note = text != nullptr ? base_unit::crewNoteIn(*text) : std::nullopt;
        if (orClosed && note && note->kind == base_unit::CrewNote::Kind::Closed) {
            return note->device;
        }
    }
    return std::nullopt;
}

/// True if a new message leaves no use for the old one. The shore dates a message by its arrival,
/// so a `stop` that a modem sent late would end the watch on the next voyage, and a closing would
/// cancel the next fall.
bool overrules(const Outgoing& message, const Outgoing& old)
{
    using base_unit::Event;
    if (message.isForShore()) {
        const auto casualty = casualtyIn(message, false);
        return (casualty && casualty == casualtyIn(old, true)) ||
               (tellsOf(old, {Event::Report}) && tellsOf(message, {Event::Report})) ||
               (tellsOf(old, {Event::Start, Event::Stop, Event::Report}) &&
                tellsOf(message, {Event::Start, Event::Stop})) ||
               (tellsOf(old, {Event::AllClear}) &&
                (message.goesFirst() || tellsOf(message, {Event::AllClear})));
    }
    const Kind kind = message.kind;
    return (kind == Kind::Interval && old.kind == Kind::Interval) ||
           (kind == Kind::ShutDown && old.kind == Kind::Wake) ||
           (kind == Kind::Wake && old.kind == Kind::ShutDown);
}

} // namespace

Post::Post(Hub& hub, Alerts& alerts, const Fleet& fleet)
    : m_hub(hub)
    , m_alerts(alerts)
    , m_fleet(fleet)
{
    hub.add(*this);
    hub.applies<Sent>([this](const Sent& fact) { store(fact.message); });
    hub.applies<SendFailed>([this](const SendFailed& fact) { store(fact.message); });
    hub.applies<Delivery>([this](const Delivery& fact) {
        const Outgoing* before = find(fact.message.id);
        if (before != nullptr && before->stage == Stage::Queued &&
            fact.message.stage == Stage::Taken) {
            ++m_boxes[fact.message.to].taken;
        }
        store(fact.message);
    });
    hub.applies<BoxRestored>([this](const BoxRestored& box) {
        m_boxes[box.to].taken = box.taken;
        for (const Outgoing& message : box.messages) {
            store(message);
        }
    });
    hub.applies<MessageCount>([this](const MessageCount& count) { m_lastId = count.lastId; });
    hub.obeys<ReportDelivery>([this](const ReportDelivery& command) { report(command); },
                              Issuer::Station);
}

void Post::admit(Outgoing& message)
{
    message.id = m_lastId + 1;
    message.createdAt = m_hub.now();
    message.deadline = m_hub.now() + m_hub.settings().monitoring.roundTrip;
    std::vector<Outgoing> others;
    for (const Outgoing& old : messagesTo(message.to)) {
        if (isOpen(old) && old.hex == message.hex) {
            message.id = old.id;
            message.attempt = old.attempt + 1;
        } else if (isOpen(old)) {
            others.push_back(old);
        }
    }
    if (message.isForShore()) {
        std::ranges::stable_partition(others, std::not_fn(&Outgoing::goesFirst));
    }
    const std::size_t most = message.isForShore() ? kMostForShore : kKept;
    std::size_t excess = others.size() >= most ? others.size() + 1 - most : 0;
    for (Outgoing& old : others) {
        if (overrules(message, old)) {
            finish(std::move(old), Stage::Failed, say("replaced by a later order"));
        } else if (excess > 0) {
            --excess;
            finish(std::move(old), Stage::Failed, say("too many messages wait for this unit"));
        }
    }
}

void Post::sendAshore(std::string_view payload)
{
    Outgoing message{.to = std::string(kShore),
                     .name = say("the shore"),
                     .hex = toHex(payload),
                     .smsNumber = m_hub.settings().boat.shoreNumber};
    admit(message);
    m_hub.record(Sent{std::move(message)});
}

void Post::send(const std::string& to, const Order& order, Options options)
{
    Outgoing message{.to = to, .hex = toHex(encode(order)), .kind = order.kind};
    admit(message);
    message.mostAttempts = message.attempt - 1 + options.mostAttempts;
    message.turn = options.turn;
    message.replyLink = std::move(options.replyLink);
    const Vessel* vessel = m_fleet.find(to);
    message.name = vessel != nullptr ? vessel->label() : "";
    if (vessel != nullptr && vessel->unitId() == to) {
        message.bearers = vessel->bearers;
        message.smsNumber = vessel->smsNumber == to ? "" : vessel->smsNumber;
        message.terminal = vessel->inmarsat.empty() ? "" : inmarsatAddress(vessel->inmarsat);
    }
    m_hub.record(Sent{std::move(message)});
}

void Post::finish(Outgoing message, Stage stage, std::string detail)
{
    message.stage = stage;
    message.detail = std::move(detail);
    message.deadline.reset();
    if (stage == Stage::Failed) {
        m_hub.record(SendFailed{std::move(message)});
    } else {
        m_hub.record(Delivery{std::move(message)});
    }
}

std::optional<Post::Order> Post::answer(const std::string& to, Kind kind)
{
    std::optional<Order> newest;
    while (const Outgoing* message = open(to, kind)) {
        newest = newest ? newest : orderIn(*message);
        finish(*message, Stage::Answered);
    }
    return newest;
}

std::optional<Post::Order> Post::countDone(const std::string& to)
{
    std::vector<Outgoing> waiting;
    std::ranges::copy_if(messagesTo(to), std::back_inserter(waiting), [](const Outgoing& message) {
        return isOpen(message) && (message.kind == Kind::Interval || message.kind == Kind::Wake ||
                                   message.kind == Kind::Text);
    });
    std::optional<Order> interval;
    if (!waiting.empty() && std::cmp_less(++waiting.front().answers, waiting.size())) {
        m_hub.record(Delivery{waiting.front()});
        return interval;
    }
    for (Outgoing& message : waiting) {
        interval = message.kind == Kind::Interval ? orderIn(message) : interval;
        finish(std::move(message), Stage::Answered);
    }
    return interval;
}

void Post::withdraw(const std::string& to, Kind kind, const std::string& reason)
{
    while (const Outgoing* message = open(to, kind)) {
        finish(*message, Stage::Failed, reason);
    }
}

void Post::markDelivered(const std::string& to, int shortNumber)
{
    const auto messages = messagesTo(to);
    const auto found = std::ranges::find_if(messages, [&](const Outgoing& message) {
        return shortNumberOf(message.id) == shortNumber && message.stage == Stage::Taken;
    });
    if (found != messages.end()) {
        Outgoing message = *found;
        message.stage = Stage::Delivered;
        m_hub.record(Delivery{std::move(message)});
    }
}

void Post::report(const ReportDelivery& command)
{
    const Outgoing* waiting = find(command.id);
    if (waiting == nullptr || waiting->stage != Stage::Queued) {
        return;
    }
    Outgoing message = *waiting;
    message.link = command.link;
    message.detail = command.detail;
    if (command.stage == Stage::Failed) {
        finish(message, Stage::Failed, command.detail);
        m_alerts.raise(
            {.type = std::string(kType),
             .subject = message.to,
             .priority = Priority::Warning,
             .title = say("Cannot send to {}", message.name.empty() ? message.to : message.name),
             .text = fmt::format("{}: {}.", message.words(), command.detail),
             .advice =
                 say("Check the vessel's identity and bearers, and the account with the gateway."),
             .source = command.link});
        return;
    }
    if (command.stage != Stage::Queued) {
        message.stage = Stage::Taken;
        // An acknowledgement has no answer. For the rest, the wait for one begins now.
        message.deadline = message.kind == Kind::Acknowledge || message.kind == Kind::Attended ||
                                   message.isForShore()
                               ? std::nullopt
                               : std::optional(m_hub.now() + m_hub.settings().monitoring.roundTrip);
        m_alerts.clear(kType, message.to);
    }
    m_hub.record(Delivery{std::move(message)});
}

std::span<const Outgoing> Post::messagesTo(const std::string& to) const
{
    const auto box = m_boxes.find(to);
    return box == m_boxes.end() ? std::span<const Outgoing>() : box->second.messages;
}

const Outgoing* Post::open(const std::string& to, Kind kind) const
{
    const Outgoing* newest = nullptr;
    for (const Outgoing& message : messagesTo(to)) {
        newest = isOpen(message) && message.kind == kind ? &message : newest;
    }
    return newest;
}

const Outgoing* Post::find(MessageId id) const
{
    const auto found = m_open.find(id);
    return found == m_open.end()
               ? nullptr
               : &*std::ranges::find(messagesTo(found->second), id, &Outgoing::id);
}

std::vector<Outgoing> Post::queued() const
{
    std::vector<Outgoing> waiting;
    for (const auto& [id, to] : m_open) {
        if (const Outgoing* message = find(id); message->stage == Stage::Queued) {
            waiting.push_back(*message);
        }
    }
    return waiting;
}

std::int64_t Post::takenFor(const std::string& to) const
{
    const auto box = m_boxes.find(to);
    return box == m_boxes.end() ? 0 : box->second.taken;
}

std::optional<Time> Post::nextDeadline() const
{
    return m_deadlines.empty() ? std::nullopt : std::optional(m_deadlines.begin()->first);
}

void Post::onDeadline()
{
    const Time now = m_hub.now();
    while (!m_deadlines.empty() && m_deadlines.begin()->first <= now) {
        Outgoing message = *find(m_deadlines.begin()->second);
        m_hub.publish(RepeatDue{message});
        if (find(message.id) == nullptr) {
            continue;
        }
        if (message.attempt < message.mostAttempts) {
            ++message.attempt;
            message.answers = 0;
            message.turn += message.stage == Stage::Queued ? 0 : 1;
            message.stage = Stage::Queued;
            message.deadline = now + m_hub.settings().monitoring.roundTrip;
            m_hub.record(Sent{std::move(message)});
        } else if (message.stage != Stage::Queued) {
            finish(std::move(message), Stage::Failed, say("no answer"));
        } else if (now < message.createdAt + kLongestWait) {
            message.deadline = message.createdAt + kLongestWait;
            m_hub.record(Delivery{std::move(message)});
        } else {
            finish(std::move(message), Stage::Failed, say("no gateway took it"));
        }
    }
}

void Post::shiftTimes(Duration by)
{
    m_deadlines.clear();
    for (auto& [to, box] : m_boxes) {
        for (Outgoing& message : box.messages) {
            shiftEach(by, message.createdAt, message.deadline);
            if (message.deadline) {
                m_deadlines.emplace(*message.deadline, message.id);
            }
        }
    }
}

void Post::save(Snapshot& snapshot) const
{
    snapshot.add(MessageCount{m_lastId});
    for (const auto& [to, box] : m_boxes) {
        snapshot.add(BoxRestored{to, box.taken, box.messages});
    }
}

void Post::store(const Outgoing& message)
{
    m_lastId = std::max(m_lastId, message.id);
    std::vector<Outgoing>& messages = m_boxes[message.to].messages;
    if (const auto old = std::ranges::find(messages, message.id, &Outgoing::id);
        old == messages.end()) {
        messages.push_back(message);
    } else {
        m_deadlines.erase({old->deadline.value_or(Time()), old->id});
        *old = message;
    }
    if (message.deadline) {
        m_open.emplace(message.id, message.to);
        m_deadlines.emplace(*message.deadline, message.id);
        return;
    }
    m_open.erase(message.id);
    if (messages.size() - static_cast<std::size_t>(std::ranges::count_if(messages, isOpen)) >
        kKept) {
        messages.erase(std::ranges::find_if_not(messages, isOpen));
    }
}

} // namespace watchdeck
