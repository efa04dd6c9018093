#pragma once

#include "core/base/language.h"
#include "core/watch/fact.h"
#include "core/watch/fences/fence.h"

namespace watchdeck {

/// `enter, leave, over 5 kn`.
[[nodiscard]] std::string describeRules(const Fence& fence);

/// Makes a fence, or replaces the one with its number. It is both the command and its fact.
struct SetFence {
    static constexpr std::string_view kName = "set_fence";
    static constexpr std::string_view kKind = "fence";
    Fence fence;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Fence::fields(self.fence, field); }
};

struct RemoveFence {
    static constexpr std::string_view kName = "remove_fence";
    static constexpr std::string_view kKind = "fence_removed";
    FenceId fence = 0;
    std::string name;

    [[nodiscard]] LogLine describe() const
    {
        return {"fence", name, say("Fence {} removed", name)};
    }
    static void fields(auto& self, auto& field)
    {
        field.required("fence", self.fence);
        field("name", self.name);
    }
};

/// Keeps the numbering going across a snapshot.
struct FenceCount {
    static constexpr std::string_view kKind = "fence_count";
    FenceId lastId = 0;

    static void fields(auto& self, auto& field) { field("last_id", self.lastId); }
};

/// How one vessel stands to one fence. The default, well outside, is not stored.
struct Presence {
    static constexpr std::string_view kKind = "presence";
    FenceId fence = 0;
    Mmsi mmsi;
    bool inside = false;
    /// It has crossed, and has not since stayed clear of the line for the dwell time.
    bool unsettled = false;
    /// When it will have done so if it stays where it is, and on which side that is.
    std::optional<Time> settlesAt;
    bool settlesInside = false;
    bool speeding = false;
    std::optional<Time> slowSince;

    bool operator==(const Presence&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("fence", self.fence);
        field.required("mmsi", self.mmsi);
        field("inside", self.inside);
        field("unsettled", self.unsettled);
        field("settles_t", self.settlesAt);
        field("settles_inside", self.settlesInside);
        field("speeding", self.speeding);
        field("slow_since_t", self.slowSince);
    }
};

} // namespace watchdeck
