#pragma once

#include "core/watch/homing/state.h"
#include "core/watch/hub.h"

namespace watchdeck::homing {

struct ClueAdded {
    static constexpr std::string_view kKind = "homing_clue";

    std::string id;
    std::optional<Sight> sight;
    std::optional<Claim> claim;
    std::optional<Strength> strength;
    std::optional<Pointer> pointer;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.id);
        field("bearing", self.sight);
        field("position", self.claim);
        field("signal", self.strength);
        field("pointer", self.pointer);
    }
};

struct Solved {
    static constexpr std::string_view kKind = "homing_fix";

    std::string id;
    Estimate estimate;
    Time fixAt;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.id);
        Estimate::fields(self.estimate, field);
        field("fix_t", self.fixAt);
    }
};

/// With no id, of the ground covered.
struct Cleared {
    static constexpr std::string_view kKind = "homing_cleared";

    std::string id;
    bool isDropped = false;

    static void fields(auto& self, auto& field)
    {
        field("subject", self.id);
        field("dropped", self.isDropped);
    }
};

/// A line for the log.
struct Noted {
    static constexpr std::string_view kKind = "homing";

    std::string id;
    std::string text;

    [[nodiscard]] LogLine describe() const { return {"homing", id, text}; }

    static void fields(auto& self, auto& field)
    {
        field("subject", self.id);
        field("text", self.text);
    }
};

/// Holds the state, and changes it by facts.
class Store : public Concern {
public:
    explicit Store(Hub& hub);

    [[nodiscard]] const State& state() const { return m_state; }

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    template <class T, class Change>
    void applies(Change change);
    /// For a fact about a quarry that is known.
    template <class T, class Change>
    void changes(Change change);
    void add(Quarry& quarry, const ClueAdded& clue) const;

    Hub& m_hub;
    State m_state;
};

} // namespace watchdeck::homing
