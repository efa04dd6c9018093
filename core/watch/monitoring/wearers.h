#pragma once

#include "core/watch/fleet/fleet.h"

namespace watchdeck {

/// Who has one of a monitored vessel's personal devices.
struct Wearer {
    int device = 0;
    std::string name;
    bool skipper = false;
    /// What the vessel has said of the last alarm under this number.
    bool marked = false; ///< It is a MOB key's, and not this person's.
    bool back = false;
    std::optional<Time> fellAt;

    bool operator==(const Wearer&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("device", self.device);
        field("name", self.name);
        field("skipper", self.skipper);
        field("marked", self.marked);
        field("back", self.back);
        field("fell_t", self.fellAt);
    }
};

/// The latest that a vessel has said of its call under one code.
struct CallHeard {
    int code = 0;
    Time sentAt;
    std::optional<Time> beganAt; ///< By the vessel's clock, if it says.
    bool marked = false;

    bool operator==(const CallHeard&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("code", self.code);
        field("sent_t", self.sentAt);
        field("began_t", self.beganAt);
        field("marked", self.marked);
    }
};

/// One vessel's.
struct CrewList {
    static constexpr std::string_view kKind = "crew_list";
    std::string subject;
    std::vector<Wearer> wearers;  ///< By number.
    bool wantsAttendance = false; ///< It asks to be told when an officer has its call.
    std::vector<CallHeard> calls;

    bool operator==(const CrewList&) const = default;
    /// An empty one if it is not listed.
    [[nodiscard]] Wearer at(int device) const;
    void put(const Wearer& wearer);

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("wearers", self.wearers);
        field("wants_attendance", self.wantsAttendance);
        field("calls", self.calls);
    }
};

/// Gives a device to a person. With no name, it takes the device back.
struct AssignDevice {
    static constexpr std::string_view kName = "assign_device";
    std::string subject;
    int device = 0;
    std::string name;
    bool skipper = false;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field.required("device", self.device);
        field("name", self.name);
        field("skipper", self.skipper);
    }
};

/// A person goes to another vessel with their device, which has `toDevice` or a free number there.
struct MoveDevice {
    static constexpr std::string_view kName = "move_device";
    std::string subject;
    int device = 0;
    std::string to;
    std::optional<int> toDevice;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field.required("device", self.device);
        field.required("to", self.to);
        field("to_device", self.toDevice);
    }
};

/// Published when an officer has changed a vessel's list, or the vessel its counts.
struct WearersChanged {
    const std::string& subject;
};

/// The shore's register of who wears which device on which vessel.
class Wearers : public Concern {
public:
    Wearers(Hub& hub, const Fleet& fleet);

    /// By the identity of the vessel's base unit.
    [[nodiscard]] CrewList of(const std::string& subject) const;
    void set(CrewList list);

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    [[nodiscard]] Result<CrewList> listCalled(const std::string& subject) const;
    [[nodiscard]] Result<void> assign(const AssignDevice& command);
    [[nodiscard]] Result<void> move(const MoveDevice& command);

    Hub& m_hub;
    const Fleet& m_fleet;
    std::map<std::string, CrewList> m_lists;
};

} // namespace watchdeck
