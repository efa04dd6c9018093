#include "core/watch/crew/crew.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <algorithm>
#include <charconv>

namespace watchdeck {

namespace {

constexpr std::string_view kSerialPrefix = "psd:";

LogLine lineAbout(std::string text)
{
    return {"crew", std::string(kCrew), std::move(text)};
}

struct Enrolled {
    static constexpr std::string_view kKind = "crew_member";
    Registration member;

    [[nodiscard]] LogLine describe() const
    {
        return lineAbout(
            (member.skipper ? say("{}, the skipper, has device {}", member.name, member.number)
                            : say("{} has device {}", member.name, member.number)) +
            (member.identity.empty() ? "" : ": " + member.identity) +
            (member.beacon ? say(", and AIS beacon {}", member.beacon->toString()) : ""));
    }
    static void fields(auto& self, auto& field) { Registration::fields(self.member, field); }
};

struct Left {
    static constexpr std::string_view kKind = "crew_removed";
    int number = 0;
    std::string name;

    [[nodiscard]] LogLine describe() const
    {
        return lineAbout(say("{} is off the crew list", name));
    }
    static void fields(auto& self, auto& field)
    {
        field.required("device", self.number);
        field("name", self.name);
    }
};

struct Heard {
    static constexpr std::string_view kKind = "crew_heard";
    int number = 0;
    Contact contact;

    static void fields(auto& self, auto& field)
    {
        field.required("device", self.number);
        Contact::fields(self.contact, field);
    }
};

struct Reached {
    static constexpr std::string_view kKind = "crew_reach";
    Heard heard;
    std::string name;

    [[nodiscard]] LogLine describe() const
    {
        constexpr auto words = std::to_array<std::string_view>(
            {phrase("will be watched once it is heard"), phrase("is in reach"),
             phrase("is not heard"), phrase("is lost"), phrase("is in reach, with the alarm open"),
             phrase("cannot be heard: the radio has failed"),
             phrase("has signed off with a flat battery"), phrase("is not watched"),
             phrase("is not watched in port")});
        return lineAbout(say("The device of {} {}", name,
                             translated(words.at(static_cast<std::size_t>(heard.contact.reach)))));
    }
    static void fields(auto& self, auto& field)
    {
        Heard::fields(self.heard, field);
        field("name", self.name);
    }
};

struct Talked {
    static constexpr std::string_view kKind = "crew_talk";
    int number = 0;
    Talk talk;

    static void fields(auto& self, auto& field)
    {
        field.required("device", self.number);
        Talk::fields(self.talk, field);
    }
};

struct HeldNear {
    static constexpr std::string_view kKind = "device_near";
    Nearby device;

    static void fields(auto& self, auto& field) { Nearby::fields(self.device, field); }
};

} // namespace

std::string identityOfSerial(std::uint32_t serial)
{
    return fmt::format("{}{:08X}", kSerialPrefix, serial);
}

std::optional<std::uint32_t> serialIn(std::string_view identity)
{
    if (toLower(identity.substr(0, kSerialPrefix.size())) != kSerialPrefix) {
        return std::nullopt;
    }
    std::uint32_t serial = 0;
    const auto read =
        std::from_chars(identity.begin() + kSerialPrefix.size(), identity.end(), serial, 16);
    return read.ptr == identity.end() && serial != 0 ? std::optional(serial) : std::nullopt;
}

Crew::Crew(Hub& hub)
    : m_hub(hub)
{
    hub.add(*this);
    hub.applies<Enrolled>([this](const Enrolled& fact) {
        Member& member = m_members[fact.member.number];
        if (member.identity != fact.member.identity) {
            member = {};
        }
        static_cast<Registration&>(member) = fact.member;
        std::erase_if(m_nearby,
                      [&](const Nearby& near) { return near.identity == member.identity; });
    });
    hub.applies<Left>([this](const Left& fact) { m_members.erase(fact.number); });
    hub.applies<Heard>(
        [this](const Heard& fact) { m_members[fact.number].contact = fact.contact; });
    hub.applies<Reached>(
        [this](const Reached& fact) { m_members[fact.heard.number].contact = fact.heard.contact; });
    hub.applies<Talked>([this](const Talked& fact) { m_members[fact.number].talk = fact.talk; });
    hub.applies<HeldNear>([this](const HeldNear& fact) {
        std::erase_if(m_nearby, [&](const Nearby& near) {
            return fact.device.heardAt - near.heardAt > Nearby::kShownFor;
        });
        const auto known = std::ranges::find(m_nearby, fact.device.identity, &Nearby::identity);
        if (known != m_nearby.end()) {
            *known = fact.device;
        } else if (m_nearby.size() < Nearby::kMost) {
            m_nearby.push_back(fact.device);
        } else {
            *std::ranges::min_element(
                m_nearby, {}, [](const Nearby& near) { return near.signal.dbm; }) = fact.device;
        }
    });
}

const Member* Crew::find(int number) const
{
    const auto found = m_members.find(number);
    return found == m_members.end() ? nullptr : &found->second;
}

const Member* Crew::wearing(std::string_view identity) const
{
    for (const auto& [number, member] : m_members) {
        if (member.identity == identity && !identity.empty()) {
            return &member;
        }
    }
    return nullptr;
}

int Crew::devicesInUse() const
{
    return static_cast<int>(std::ranges::count_if(
        m_members, [](const auto& entry) { return entry.second.isWatched(); }));
}

void Crew::enrol(const Registration& registration)
{
    const Member* before = find(registration.number);
    const bool isNew = before == nullptr || before->identity != registration.identity;
    m_hub.record(Enrolled{registration});
    if (isNew) {
        Contact contact = find(registration.number)->contact;
        contact.since = m_hub.now();
        m_hub.record(Heard{registration.number, std::move(contact)});
    }
}

void Crew::remove(const Member& member)
{
    m_hub.record(Left{member.number, member.name});
}

void Crew::setContact(const Member& member, Contact contact)
{
    if (contact.reach == member.contact.reach) {
        m_hub.record(Heard{member.number, std::move(contact)});
        return;
    }
    contact.since = m_hub.now();
    m_hub.record(Reached{{member.number, std::move(contact)}, member.name});
    m_hub.publish(ReachChanged{member});
}

void Crew::setReach(const Member& member, Reach reach)
{
    if (reach != member.contact.reach) {
        Contact contact = member.contact;
        contact.reach = reach;
        setContact(member, std::move(contact));
    }
}

void Crew::setTalk(const Member& member, Talk talk)
{
    if (talk != member.talk) {
        m_hub.record(Talked{member.number, std::move(talk)});
    }
}

void Crew::offer(Nearby device)
{
    device.heardAt = m_hub.now();
    const auto known = std::ranges::find(m_nearby, device.identity, &Nearby::identity);
    if (known == m_nearby.end() || device.heardAt - known->heardAt >= 1s) {
        m_hub.record(HeldNear{std::move(device)});
    }
}

void Crew::shiftTimes(Duration by)
{
    m_nearby.clear();
    for (auto& [number, member] : m_members) {
        Contact& contact = member.contact;
        shiftEach(by, contact.since, contact.heardAt, contact.countFrom, contact.placeAt,
                  contact.closedAt);
    }
}

void Crew::save(Snapshot& snapshot) const
{
    for (const auto& [number, member] : m_members) {
        snapshot.add(Enrolled{static_cast<const Registration&>(member)});
        snapshot.add(Heard{number, member.contact});
        snapshot.add(Talked{number, member.talk});
    }
    for (const Nearby& device : m_nearby) {
        snapshot.add(HeldNear{device});
    }
}

} // namespace watchdeck
