#include "app/console/demonstration_sources.h"

#include "core/base/text.h"
#include "core/simulation/demonstration_beacon.h"
#include "core/simulation/demonstration_boat.h"
#include "core/simulation/demonstration_crash.h"
#include "core/watch/boat/commands.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/incident.h"
#include "core/watch/outgoing/outgoing.h"
#include "core/watch/outputs/written.h"

#include <functional>
#include <mutex>

namespace watchdeck {

namespace {

constexpr const char* kLink = "satellite";
/// The boat is counted this long after she sails, by when every device has been heard.
constexpr Duration kMuster = 4s;
constexpr int kPersons = 4;

/// Passes things from one thread to another. Past its limit they are lost, as on the air.
template <class T>
class Mailbox {
public:
    static constexpr std::size_t kMost = 1000;

    void post(T item)
    {
        const std::scoped_lock lock(m_mutex);
        if (m_items.size() < kMost) {
            m_items.push_back(std::move(item));
        }
    }

    [[nodiscard]] std::optional<T> take()
    {
        const std::scoped_lock lock(m_mutex);
        if (m_items.empty()) {
            return std::nullopt;
        }
        T item = std::move(m_items.front());
        m_items.pop_front();
        return item;
    }

private:
    std::mutex m_mutex;
    std::deque<T> m_items;
};

using Content = decltype(Input::content);

void carry(const Outgoing& message, Mailbox<Content>& sender, Mailbox<Content>& receiver)
{
    sender.post(makeCommand(ReportDelivery{message.id, Stage::Taken, kLink}));
    receiver.post(Frame{"base-unit", kLink, DemonstrationBoat::record().imei,
                        fromHex(message.hex).value_or("")});
}

} // namespace

class Ether {
public:
    Mailbox<Content> toShore;
    Mailbox<Content> toBoat;
    Mailbox<std::function<void(DemonstrationBoat&)>> events;
};

namespace {

class ShoreSource : public InputSource {
public:
    ShoreSource(Time start, std::shared_ptr<Ether> ether)
        : m_demonstration(start)
        , m_crash(start)
        , m_ether(std::move(ether))
        , m_start(start)
    {
    }

    std::optional<Item> next() override
    {
        if (auto content = m_now >= m_start ? m_ether->toShore.take() : std::nullopt) {
            return Item{0, Input{m_now, std::move(*content)}};
        }
        if (auto frame = m_crash.next(m_now)) {
            return Item{0, Input{m_now, std::move(*frame)}};
        }
        Input input = m_demonstration.next();
        m_now = input.time;
        return Item{0, std::move(input)};
    }

    void send(const Outgoing& message) override
    {
        if (message.to == DemonstrationBoat::record().imei) {
            carry(message, m_ether->toShore, m_ether->toBoat);
        } else {
            m_demonstration.send(message);
        }
    }

    void write(const Written& bytes) override
    {
        if (bytes.link == DemonstrationCrash::kLink) {
            m_crash.obey(bytes.text, m_now);
        }
        m_demonstration.write(bytes);
    }

private:
    Demonstration m_demonstration;
    DemonstrationCrash m_crash;
    std::shared_ptr<Ether> m_ether;
    Time m_start;
    Time m_now;
};

class BoatSource : public InputSource {
public:
    BoatSource(Time start, std::shared_ptr<Ether> ether)
        : m_boat(start)
        , m_ether(std::move(ether))
        , m_countAt(start + kMuster)
    {
    }

    std::optional<Item> next() override
    {
        while (const auto event = m_ether->events.take()) {
            (*event)(m_boat);
        }
        if (auto content = m_ether->toBoat.take()) {
            return Item{0, Input{m_now, std::move(*content)}};
        }
        if (m_now >= m_countAt && !std::exchange(m_isCounted, true)) {
            return Item{0, Input{m_now, makeCommand(CountPersons{kPersons}, "demonstration")}};
        }
        Input input = m_boat.next();
        if (auto* command = std::get_if<Command>(&input.content);
            command != nullptr && command->name == PutToSea::kName) {
            *command = makeCommand(PutToSea{}, command->operatorName);
        }
        m_now = input.time;
        return Item{0, std::move(input)};
    }

    void send(const Outgoing& message) override
    {
        carry(message, m_ether->toBoat, m_ether->toShore);
    }
    void write(const Written& bytes) override { m_boat.write(bytes); }

private:
    DemonstrationBoat m_boat;
    std::shared_ptr<Ether> m_ether;
    Time m_countAt;
    Time m_now;
    bool m_isCounted = false;
};

} // namespace

DemonstrationSources::DemonstrationSources(Time start)
    : m_start(start)
    , m_ether(std::make_shared<Ether>())
{
    for (const Vessel& vessel : {DemonstrationBoat::record(), DemonstrationBeacon::record()}) {
        m_ether->toShore.post(makeCommand(SetVessel{vessel}, "demonstration"));
    }
}

std::unique_ptr<InputSource> DemonstrationSources::shore() const
{
    return std::make_unique<ShoreSource>(m_start, m_ether);
}

std::unique_ptr<InputSource> DemonstrationSources::boat() const
{
    return std::make_unique<BoatSource>(m_start, m_ether);
}

void DemonstrationSources::fall(int device) const
{
    m_ether->events.post([device](DemonstrationBoat& boat) { boat.fall(device); });
}

void DemonstrationSources::beginHoming() const
{
    m_ether->events.post([](DemonstrationBoat& boat) { boat.beginHoming(); });
}

void DemonstrationSources::holdButton(int device) const
{
    m_ether->events.post([device](DemonstrationBoat& boat) { boat.holdButton(device); });
}

} // namespace watchdeck
