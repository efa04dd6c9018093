#include "core/search/leeway.h"
#include "core/base/language.h"

#include <algorithm>

namespace watchdeck::search {

namespace {

constexpr HandLeeway kSwimmer{0.011, 0.07, 30};
constexpr HandLeeway kDeepRaft{0.03, 0.02, 13};

// The hand tables lack the capsule and the capsized craft, which take the length and the angle of
// their two slopes.
// clang-format off
constexpr auto kObjects = std::to_array<Object>({
    {"PIW-1", phrase("Person in the water"),
     {0.96, 0, 12}, {0.54, 0, 9.4}, {-0.54, 0, 9.4}, kSwimmer, Size::Person},
    {"PIW-2", phrase("Person upright, buoyancy aid"),
     {0.48, 0, 8.3}, {0.15, 0, 6.7}, {-0.15, 0, 6.7}, kSwimmer, Size::Person},
    {"PIW-3", phrase("Person sitting, lifejacket"),
     {1.6, -3.98, 2.42}, {0.13, 0.33, 2.11}, {-0.13, -0.33, 2.11}, kSwimmer, Size::Person},
    {"PIW-4", phrase("Person in a survival suit"),
     {1.71, 1.12, 3.93}, {1.36, -3.3, 1.71}, {-0.13, -2.65, 1.62}, {0.014, 0.1, 30}, Size::Person},
    {"PIW-6", phrase("Body, face down"),
     {1.117, 10.2, 3.04}, {0.04, 3.9, 4.05}, {-0.04, -3.9, 4.05}, kSwimmer, Size::Person},
    {"LIFE-RAFT-DB-10", phrase("Raft, deep ballast"),
     {3.52, -2.5, 6.1}, {0.62, -3, 3.5}, {-0.45, -0.2, 3.6}, kDeepRaft, Size::Raft6},
    {"LIFE-RAFT-DB-12", phrase("Raft for 4-14, no drogue"),
     {3.75, -2.3, 4.4}, {0.78, -3.6, 3.6}, {-0.47, -0.1, 3.9}, kDeepRaft, Size::Raft6},
    {"LIFE-RAFT-DB-15", phrase("Raft for 4-14, with drogue"),
     {1.91, 0.9, 1.6}, {0.78, -3.6, 3.6}, {-0.47, -0.1, 3.9}, kDeepRaft, Size::Raft6},
    {"LIFE-RAFT-DB-18", phrase("Raft for 15-50"),
     {3.68, -4.96, 5.37}, {0.34, -1.85, 2.5}, {-0.49, 1.58, 2.63}, kDeepRaft, Size::Raft15},
    {"LIFE-RAFT-DB-21", phrase("Raft, capsized"),
     {0.88, 0, 2.5}, {0.18, 0, 2.4}, {-0.18, 0, 2.4}, {0.009, 0, 12}, Size::Raft4},
    {"LIFE-RAFT-SB-6", phrase("Raft, shallow ballast"),
     {2.68, 0, 12}, {1.1, 0, 9.4}, {-1.1, 0, 9.4}, {0.029, 0, 22}, Size::Raft4},
    {"LIFE-RAFT-NB-1", phrase("Raft, no ballast"),
     {3.7, 0, 12}, {1.98, 0, 9.4}, {-1.98, 0, 9.4}, {0.042, 0.03, 28}, Size::Raft4},
    {"LIFE-CAPSULE", phrase("Survival capsule"),
     {3.52, 0, 1.9}, {1.44, 0, 2}, {-1.44, 0, 2}, {0.038, 0, 22}, Size::Raft25},
    {"PERSON-POWERED-VESSEL-1", phrase("Kayak with a person"),
     {1.16, 11.12, 4.12}, {0.41, 0, 4.39}, {-0.41, 0, 4.39}, {0.011, 0.24, 15}, Size::Boat5},
    {"SKIFF-1", phrase("Skiff, outboard runabout"),
     {3.15, 0, 2.2}, {1.29, 0, 2.2}, {-1.29, 0, 2.2}, {0.034, 0.04, 22}, Size::Boat5},
    {"SKIFF-2", phrase("Skiff, V hull"),
     {2.87, 3.98, 3.33}, {0.32, -2.93, 2.53}, {-0.62, 1.03, 3.05}, {0.03, 0.08, 15}, Size::Boat5},
    {"SKIFF-3", phrase("Skiff, swamped or capsized"),
     {1.65, 0, 3.1}, {0.39, 0, 2.9}, {-0.39, 0, 2.9}, {0.017, 0, 13}, Size::Person},
    {"SPORT-BOAT", phrase("Sport boat"),
     {6.54, 0, 3}, {2.19, 0, 2.8}, {-2.19, 0, 2.8}, {0.069, -0.08, 19}, Size::Boat7},
    {"SAILBOAT-1", phrase("Yacht"),
     {4.5, 0, 19.4}, {4.95, 0, 18.42}, {-2.82, 0, 24.95}, {0.03, 0, 48}, Size::Yacht},
    {"SAILBOAT-7", phrase("Yacht, shallow fin keel"),
     {2.67, 0, 8.3}, {2.98, 0, 6.7}, {-2.98, 0, 6.7}, {0.04, 0, 48}, Size::Yacht},
    {"FISHING-VESSEL-1", phrase("Fishing vessel"),
     {2.47, 0, 12}, {2.76, 0, 9.4}, {-2.76, 0, 9.4}, {0.037, 0.02, 48}, Size::Boat16},
    {"COASTAL-FREIGHTER", phrase("Coaster"),
     {1.87, 0, 8.3}, {2.09, 0, 6.7}, {-2.09, 0, 6.7}, {0.028, 0, 48}, Size::Ship},
});
// clang-format on

} // namespace

std::span<const Object> objects()
{
    return kObjects;
}

const Object* findObject(std::string_view key)
{
    const auto* found = std::ranges::find(kObjects, key, &Object::key);
    return found == kObjects.end() ? nullptr : found;
}

} // namespace watchdeck::search
