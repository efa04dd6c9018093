#pragma once

#include "core/base/time.h"
#include "core/codec/ais/mmsi.h"
#include "core/geo/position.h"

#include <optional>
#include <string>

namespace watchdeck::ais {

/// Navigational status codes that the watch acts on (ITU-R M.1371, table 48).
inline constexpr int kStatusAnchored = 1;
inline constexpr int kStatusMoored = 5;
inline constexpr int kStatusBeaconActive = 14;
inline constexpr int kStatusUndefined = 15;

/// Metres from the antenna.
struct Dimensions {
    int toBow = 0;
    int toStern = 0;
    int toPort = 0;
    int toStarboard = 0;

    bool operator==(const Dimensions&) const = default;

    static void fields(auto& self, auto& field)
    {
        field("to_bow_m", self.toBow);
        field("to_stern_m", self.toStern);
        field("to_port_m", self.toPort);
        field("to_starboard_m", self.toStarboard);
    }
};

/// Any of the 27 messages. What a type does not carry, or marks as not available, is empty.
struct Message {
    int type = 0;
    Mmsi mmsi;
    bool own = false; ///< From a VDO sentence.

    std::optional<Position> position; ///< Rounded to 1e-7 degree.
    std::optional<double> speedKn;
    std::optional<double> courseDeg;
    std::optional<int> headingDeg;
    std::optional<int> status;
    std::optional<int> turnDirection; ///< -1 to port, 0 steady, 1 to starboard.
    std::optional<int> altitudeM;
    bool carrierSense = false; ///< A class B unit that reports only every 30 s.
    std::optional<Time> time;  ///< Types 4 and 11.

    std::string name;
    std::string callSign;
    std::string destination;
    std::string eta; ///< `MM-DD hh:mm`, or `MM-DD`.
    std::optional<int> imo;
    std::optional<int> shipType;
    std::optional<int> aidType;
    bool virtualAid = false;
    std::optional<Dimensions> dimensions;
    std::optional<double> draughtM;

    std::string text;              ///< Types 12 and 14.
    std::optional<Mmsi> addressee; ///< Addressed messages.
};

} // namespace watchdeck::ais
