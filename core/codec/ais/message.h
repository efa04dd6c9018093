#pragma once

#include "core/base/time.h"
#include "core/codec/ais/mmsi.h"
#include "core/geo/position.h"

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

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

/// The data of a binary message (6, 8, 25, 26) or of a GNSS correction (17), not interpreted.
struct Binary {
    std::optional<int> dac; ///< Designated area code.
    std::optional<int> fid; ///< Function identifier.
    int bitCount = 0;
    std::string bytes; ///< The last is padded with zeros.
};

/// A field of the messages that manage the radio link (7, 13, 15, 16, 20, 22, 23).
struct Detail {
    std::string_view key; ///< Its name in JSON; a literal.
    std::variant<int, double, Mmsi> value;
};

/// Any of the 27 messages. What a type does not carry, or marks as not available, is empty.
struct Message {
    int type = 0;
    Mmsi mmsi;
    bool own = false; ///< From a VDO sentence.

    std::optional<Position> position; ///< Rounded to 1e-7 degree. Type 17: the reference station.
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

    int repeat = 0;
    bool accurate = false; ///< The position is good to 10 m.
    bool raim = false;
    bool offPosition = false;            ///< A floating aid has dragged.
    std::optional<int> second;           ///< UTC second of the fix.
    std::optional<double> turnDegPerMin; ///< Positive to starboard.
    std::optional<int> manoeuvre;
    std::optional<int> epfd; ///< The kind of position-fixing device.
    char part = 0;           ///< Type 24: `A` or `B`.
    std::string vendor;
    std::optional<Mmsi> motherShip;
    std::optional<Binary> binary;
    std::vector<Detail> details;
};

} // namespace watchdeck::ais
