#pragma once

#include "core/training/exercise.h"

namespace watchdeck::training {

/// An exercise at one moment, for the screens: the truth, and how the trainee stands.
struct View {
    struct Vessel {
        std::string name;
        Pose pose;
        Ais ais = Ais::None;
        bool isUnit = false;
        bool isSunk = false;
        std::string state; ///< What is amiss, if anything.
    };
    struct Adrift {
        std::string about;
        std::string what;
        Position position;
        std::vector<Position> track;
        bool isRecovered = false;
        std::string state;
    };

    Time now;
    Weather weather;
    std::vector<Vessel> vessels;
    std::vector<Adrift> adrift;
    std::map<std::string, Position> crashes;
    std::vector<Event> coming;
    std::vector<std::string> directory;
    std::size_t tourStep = 0;
    std::vector<Move> moves;
    Debrief debrief;
};

[[nodiscard]] View viewOf(const Exercise& exercise);

} // namespace watchdeck::training
