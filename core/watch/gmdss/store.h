#pragma once

#include "core/watch/gmdss/state.h"
#include "core/watch/hub.h"

namespace watchdeck::gmdss {

struct CasualtyDropped {
    static constexpr std::string_view kKind = "dsc_casualty_dropped";

    std::string key;

    static void fields(auto& self, auto& field) { field.required("key", self.key); }
};

struct NoticeDropped {
    static constexpr std::string_view kKind = "safety_message_dropped";

    int number = 0;

    static void fields(auto& self, auto& field) { field.required("number", self.number); }
};

/// Holds the state, and changes it by facts.
class Store : public Concern {
public:
    /// How long a closed casualty is remembered.
    static constexpr Duration kKeptClosed = 1h;

    /// A part of a warned area, ready for many questions.
    struct Warned {
        int notice = 0;
        Area area;
    };

    explicit Store(Hub& hub);

    [[nodiscard]] const State& state() const { return m_state; }
    [[nodiscard]] const std::vector<Warned>& warned() const;

    // When each has something to do.
    [[nodiscard]] std::optional<Time> casualtiesDue() const { return deadlines().casualties; }
    [[nodiscard]] std::optional<Time> noticesDue() const { return deadlines().notices; }
    [[nodiscard]] std::optional<Time> dutiesDue() const { return deadlines().duties; }

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    struct Deadlines {
        std::optional<Time> casualties;
        std::optional<Time> notices;
        std::optional<Time> duties;
    };

    template <class T, class Change>
    void applies(Hub& hub, Change change);
    [[nodiscard]] const Deadlines& deadlines() const;

    State m_state;
    mutable std::optional<Deadlines> m_deadlines;
    mutable std::optional<std::vector<Warned>> m_warned;
};

} // namespace watchdeck::gmdss
