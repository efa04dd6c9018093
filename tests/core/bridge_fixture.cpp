#include "tests/core/bridge_fixture.h"

#include "core/watch/outgoing/post.h"

namespace watchdeck {

namespace {

std::string addressOf(int number)
{
    return fmt::format("C2:00:00:00:00:{:02X}", number);
}

Alert onlyOf(const Watch& watch, const std::string& type)
{
    const auto found =
        watch.alerts().select([&](const Alert& alert) { return alert.type == type; });
    EXPECT_THAT(found, SizeIs(1)) << type;
    return found.empty() ? Alert{} : found.front();
}

} // namespace

Frame frameOf(const char* protocol, const std::string& link, const wire::Packet& packet)
{
    return {protocol, link, {}, toHex(wire::Deframer().add(wire::frame(packet)).at(0))};
}

wire::Packet packetIn(std::string_view writtenHex)
{
    return wire::parseBody(wire::Deframer().add(fromHex(writtenHex).value_or("")).at(0)).value();
}

void BridgeFixture::fit(Settings::Boat::Unit unit, std::vector<Settings::Output> outputs)
{
    begin({.role = Role::Bridge, .boat = {unit, "Sea Dog"}, .outputs = std::move(outputs)});
    m_journal.clear();
    m_shore = std::make_unique<Watch>(Settings{});
    officer(SetVessel{{.name = "SEA DOG", .imei = kImei}});
    linkIs("radio", LinkState::Connected);
}

void BridgeFixture::TearDown()
{
    carry();
    const auto rebuilt = restored(watch().settings(), m_journal);
    rebuilt->apply(Fact::make(now(), Note{}));
    EXPECT_EQ(stored(rebuilt->snapshot()), stored(watch().snapshot()));
}

void BridgeFixture::reboot(Duration downtime)
{
    carry();
    restart(downtime, {"radio", "relay"});
    linkIs("radio", LinkState::Connected);
}

void BridgeFixture::linkIs(const std::string& link, LinkState state)
{
    order(ReportLink{link, state});
}

int BridgeFixture::addTag(const std::string& name)
{
    const auto number = static_cast<int>(watch().crew().all().size());
    order(Enrol{.name = name, .identity = addressOf(number)});
    m_tags.insert(number);
    run(1s);
    return number;
}

int BridgeFixture::addDevice(const std::string& name)
{
    const auto number = static_cast<int>(watch().crew().all().size());
    const auto serial = static_cast<std::uint32_t>(100 + number);
    order(Enrol{.name = name, .identity = identityOfSerial(serial)});
    m_devices.emplace(number, serial).first->second.switchOn(now());
    run(2s);
    return number;
}

void BridgeFixture::holdButton(int number)
{
    device(number).setButton(now(), true);
    run(Device::kHold);
    device(number).setButton(now(), false);
}

void BridgeFixture::run(Duration length)
{
    for (const Time end = now() + length; now() < end;) {
        advance(1s);
        if (m_world.hasFix) {
            ownShipAt(here(), kSpeedMs * 3600 / kMetresPerNm, 90);
        }
        std::vector<Frame> frames;
        if (m_world.scans) {
            frames.push_back({"tags", "scan", {}, "SCAN"});
        }
        for (const int tag : m_tags) {
            if (m_world.scans && !m_world.outOfReach.contains(tag)) {
                frames.push_back({"tags", "scan", {}, "ADV " + addressOf(tag) + " random -70 -"});
            }
        }
        for (auto& [number, each] : m_devices) {
            each.advanceTo(now());
            for (const wire::Packet& packet : each.takePackets()) {
                if (!m_world.outOfReach.contains(number)) {
                    frames.push_back(frameOf("psd", "radio", packet));
                }
            }
        }
        for (Frame& frame : frames) {
            EXPECT_EQ(refusal(handle({now(), std::move(frame)})), "");
        }
        carry();
        carryAshore();
    }
}

void BridgeFixture::carry()
{
    for (auto facts = takeFacts(); !facts.empty(); facts = takeFacts()) {
        std::ranges::copy(stored(facts), std::back_inserter(m_journal));
        for (const Fact& fact : facts) {
            if (const auto* sending = fact.as<Sent>()) {
                const Outgoing& message = sending->message;
                m_sent.emplace_back(fact.time, message.words());
                order(ReportDelivery{message.id, Stage::Taken, "modem"});
                if (m_world.uplink) {
                    EXPECT_EQ(
                        refusal(m_shore->handle({now(), Frame{"base-unit", "sat", kImei,
                                                              fromHex(message.hex).value_or("")}})),
                        "");
                }
            }
            const auto* bytes = fact.as<Written>();
            if (bytes == nullptr) {
                continue;
            }
            m_written[bytes->link].push_back(std::string(trim(bytes->text)) + bytes->hex);
            for (auto& [number, each] : m_devices) {
                if (bytes->link == "radio" && m_world.devicesHear &&
                    !m_world.outOfReach.contains(number)) {
                    each.receive(now(), packetIn(bytes->hex));
                }
            }
        }
    }
}

void BridgeFixture::carryAshore()
{
    m_shore->advanceTo(now());
    for (const Fact& fact : m_shore->takeFacts()) {
        if (const auto* sending = fact.as<Sent>()) {
            officer(ReportDelivery{sending->message.id, Stage::Taken, "sat"});
            if (m_world.downlink) {
                EXPECT_EQ(
                    refusal(handle({now(), Frame{"base-unit", "modem", kImei,
                                                 fromHex(sending->message.hex).value_or("")}})),
                    "");
            }
        }
    }
}

Alert BridgeFixture::aboard(const std::string& type)
{
    return onlyOf(watch(), type);
}

Alert BridgeFixture::ashore(const std::string& type)
{
    return onlyOf(*m_shore, type);
}

std::vector<Alert> BridgeFixture::allAshore() const
{
    return m_shore->alerts().select([](const Alert&) { return true; });
}

std::vector<std::string> BridgeFixture::written(const std::string& link)
{
    carry();
    return std::exchange(m_written[link], {});
}

std::vector<Time> BridgeFixture::sent(std::string_view words) const
{
    std::vector<Time> times;
    for (const auto& [time, all] : m_sent) {
        if (all.find(words) != std::string::npos) {
            times.push_back(time);
        }
    }
    return times;
}

} // namespace watchdeck
