#pragma once

#include <string>

namespace watchdeck {

struct ExerciseOptions {
    std::string scenario; ///< With none, the course is listed.
    std::string moves;
    std::string until;
};

/// Runs an exercise with no screen, and prints its timeline and debrief.
[[nodiscard]] int runExercise(const ExerciseOptions& options);

} // namespace watchdeck
