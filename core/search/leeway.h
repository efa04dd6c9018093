#pragma once

#include <array>
#include <span>
#include <string_view>

namespace watchdeck::search {

/// The rows of the sweep-width tables.
enum class Size { Person, Raft4, Raft6, Raft15, Raft25, Boat5, Boat7, Yacht, Boat16, Ship };

/// One component of leeway: cm/s = slope × wind in m/s + offset.
struct Component {
    double slope = 0;
    double offset = 0;
    double deviation = 0;
};

/// Leeway for the worksheet: kn = multiplier × wind in kn + modifier, off downwind by the
/// divergence to either side.
struct HandLeeway {
    double multiplier = 0;
    double modifierKn = 0;
    double divergenceDeg = 0;

    bool operator==(const HandLeeway&) const = default;
    static void fields(auto& self, auto& field)
    {
        field("multiplier", self.multiplier);
        field("modifier_kn", self.modifierKn);
        field("divergence_deg", self.divergenceDeg);
    }
};

/// What is searched for, with the coefficients of Allen's field experiments.
struct Object {
    std::string_view key;
    std::string_view name; ///< A `phrase`.
    Component downwind;
    Component right;
    Component left;
    HandLeeway hand;
    Size size = Size::Person;
};

inline constexpr std::string_view kPerson = "PIW-1";
/// The chance in an hour that an object changes the side to which it drifts.
inline constexpr double kJibeChance = 0.04;
/// Below this wind the offsets fade, or an object would sail in a calm.
inline constexpr double kFadeBelowMs = 3;

[[nodiscard]] std::span<const Object> objects();
/// Null if there is none.
[[nodiscard]] const Object* findObject(std::string_view key);

} // namespace watchdeck::search
