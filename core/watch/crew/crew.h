#pragma once

#include "core/watch/crew/member.h"
#include "core/watch/hub.h"

namespace watchdeck {

/// The subject of alerts about own crew. Their instance is the number of the device.
inline constexpr std::string_view kCrew = "crew";

[[nodiscard]] std::string identityOfSerial(std::uint32_t serial);
/// Empty unless it is the identity of a two-way device.
[[nodiscard]] std::optional<std::uint32_t> serialIn(std::string_view identity);

/// Who is on board with which device, and how each was last heard. It keeps; others decide.
class Crew : public Concern {
public:
    explicit Crew(Hub& hub);

    [[nodiscard]] const std::map<int, Member>& all() const { return m_members; }
    /// Each may be null. A pointer holds until its member is removed.
    [[nodiscard]] const Member* find(int number) const;
    [[nodiscard]] const Member* wearing(std::string_view identity) const;
    /// In the order of first hearing. Some may be older than Nearby::kShownFor.
    [[nodiscard]] const std::vector<Nearby>& nearby() const { return m_nearby; }
    [[nodiscard]] int devicesInUse() const;

    /// A new identity starts with a new contact.
    void enrol(const Registration& registration);
    void remove(const Member& member);
    /// A change of reach is logged.
    void setContact(const Member& member, Contact contact);
    void setReach(const Member& member, Reach reach);
    void setTalk(const Member& member, Talk talk);
    /// It is noted at most once a second.
    void offer(Nearby device);

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    Hub& m_hub;
    std::map<int, Member> m_members;
    std::vector<Nearby> m_nearby;
};

/// Published after a member's reach has changed.
struct ReachChanged {
    const Member& member;
};

} // namespace watchdeck
