#pragma once

#include "core/search/pattern.h"
#include "core/search/probability.h"

#include <QString>

namespace watchdeck {

/// The drift and the search of the case in hand.
struct SearchScene {
    struct Plan {
        int assignment = 0;
        QString name;
        search::Pattern pattern;
        bool isTasked = false;
        const char* colour = nullptr;
    };

    std::optional<search::ProbabilityMap> map;
    std::vector<Position> start;
    std::vector<Position> drift; ///< Of the datum, which is its last point.
    QString datumLabel;
    std::vector<Position> worksheetArea;
    std::vector<Plan> plans;
    bool canMove = false;
    std::vector<std::vector<Position>> searched;

    /// The middle of it all, and how far it reaches from there. Empty if there is nothing.
    [[nodiscard]] std::optional<std::pair<Position, double>> extent() const;
};

} // namespace watchdeck
