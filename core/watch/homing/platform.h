#pragma once

#include "core/codec/nmea/sentence.h"
#include "core/homing/attitude.h"
#include "core/watch/homing/context.h"

namespace watchdeck::homing {

/// How the searcher's deck lies. Instruments are stale within seconds, so this keeps no facts.
class Platform {
public:
    static constexpr Duration kFresh = 2s;

    struct Pose {
        Attitude attitude;
        bool hasCompass = false; ///< Else the heading is the course over the ground.
    };

    explicit Platform(const Context& context);

    /// Empty if the heading is not known. Pitch and roll are 0 unless they are fresh.
    [[nodiscard]] std::optional<Pose> pose() const;

private:
    struct Reading {
        std::optional<Time> at;
        double degrees = 0;
    };

    void hear(const nmea::Fields& fields);
    void take(Reading& reading, std::string_view text, double most);
    [[nodiscard]] std::optional<double> fresh(const Reading& reading) const;

    const Context& m_context;
    Reading m_heading;
    Reading m_pitch;
    Reading m_roll;
};

} // namespace watchdeck::homing
