#pragma once

#include "core/base/language.h"
#include "core/training/world/world.h"

namespace watchdeck::training {

/// What a recording of an exercise is called.
inline constexpr const char* kGroundStation = phrase("Simulated ground station");

/// A scene's samples are made once and kept, since the solver reads them more often.
struct Recording {
    meosar::Recording recording;
    std::unique_ptr<meosar::Samples> samples;
};

[[nodiscard]] Result<Recording> record(const Burst& burst);
/// Runs the solver on it, which is told nothing of what is in it, and gives what to tell the watch.
[[nodiscard]] Result<std::vector<Command>> solve(const Burst& burst);

} // namespace watchdeck::training
