#pragma once

#include "core/watch/tracks/target.h"

#include <QCoreApplication>

namespace watchdeck {

/// How a target is put on screen, the same in lists and details.
class TargetWords {
    Q_DECLARE_TR_FUNCTIONS(TargetWords)

public:
    /// `Cargo ship`, `Class B vessel`, `Base station`.
    [[nodiscard]] static QString kind(const Target& target);
    [[nodiscard]] static QString speed(std::optional<double> knots);
    [[nodiscard]] static QString bearing(std::optional<double> degrees);
    /// For a narrow column: `42 s`, `3 min`, `2 h`.
    [[nodiscard]] static QString shortAge(Duration age);
    /// `03:12:45Z · 42 s ago`.
    [[nodiscard]] static QString moment(Time time, Time now);
    /// `045°T · 1.25 NM`. Empty if own ship has no position.
    [[nodiscard]] static QString fromOwnShip(const Target& own, Position position);
    /// True if its name, MMSI or call sign holds the text, which is in capitals.
    [[nodiscard]] static bool matches(const Target& target, std::string_view capitals);
};

} // namespace watchdeck
