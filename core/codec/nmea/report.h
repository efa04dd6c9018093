#pragma once

#include "core/codec/ais/message.h"

#include <variant>

namespace watchdeck::nmea {

/// Own ship's position: RMC, GGA or GLL.
struct Fix {
    std::optional<Position> position; ///< Empty if the sentence says that it is void.
    std::optional<double> speedKn;
    std::optional<double> courseDeg;
    std::optional<Time> time; ///< Only where the sentence has a date as well.
};

/// VTG.
struct Motion {
    std::optional<double> speedKn;
    std::optional<double> courseDeg;
};

/// HDT, or HDG with its variation applied.
struct Heading {
    double trueDeg = 0;
};

/// A MOB sentence, or a waypoint whose name starts with MOB.
struct ManOverboard {
    enum class Status { Active, Test, NotInUse };

    std::string id; ///< The emitter or the waypoint's name; may be empty.
    Status status = Status::Active;
    std::optional<Position> position;
};

/// ZDA.
struct DateTime {
    Time time;
};

/// DSC, DSE, NRX or SafetyNET, which have a reader of their own.
struct RadioSentence {
    std::string body;
    bool isDamaged = false; ///< A DSC sentence whose checksum is wrong or missing.
};

/// One whole message. `std::monostate` is a sound sentence of a kind that is not interpreted.
struct Report {
    std::variant<std::monostate, ais::Message, Fix, Motion, Heading, ManOverboard, DateTime,
                 RadioSentence>
        content;
    std::string address; ///< Talker and sentence: `GPRMC`.
    /// From a tag block, a trailing field or a logger's prefix.
    std::optional<Time> loggedAt;
    std::string station; ///< The receiving station, if the line names one.
};

} // namespace watchdeck::nmea
