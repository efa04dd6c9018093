#pragma once

#include "core/training/world/world.h"

namespace watchdeck::training {

/// Moves a body for one second towards a goal, and returns the metres run. A vessel with a turning
/// circle turns no faster than that allows.
double steer(World& world, Body& body, Position goal, double speedKn, double turnRadiusM = 0);

/// Adds what a run of so many metres gives to the chance of seeing each casualty, by the planner's
/// own curve and the true weather. Returns one that it sees now, or null. One who closes in slowly
/// on a place also sees what lies alongside.
Casualty* lookOut(World& world, const Pose& pose, double runM, search::Craft craft, double searchKn,
                  bool isClosingIn);

} // namespace watchdeck::training
