#pragma once

#include "core/codec/ais/mmsi.h"
#include "core/meosar/findings.h"

#include <array>

/// 406 MHz beacons in the watch. docs/beacons.md has the rules.
namespace watchdeck::epirb {

inline constexpr std::size_t kIdDigits = 15;
inline constexpr std::size_t kLongIdDigits = 23;

/// When something was sent.
struct Moment {
    Time time;
    /// It was read from our own clock, and so moves when that is set. Otherwise the news stated it.
    bool isOurs = false;

    static void fields(auto& self, auto& field)
    {
        field("sent_t", self.time);
        field("own_clock", self.isOurs);
    }
};

struct Place {
    /// The most trusted first.
    enum class Source {
        Confirmed, ///< By the mission control centre.
        Fused,     ///< By our solver, from several bursts.
        Computed,  ///< By our solver, from one.
        Doa,       ///< By another MEOSAR station.
        Encoded,   ///< By the beacon's own receiver.
        DopplerA,
        DopplerB
    };

    Source source = Source::Encoded;
    Position position;
    Moment at;
    /// A circle, if only a radius is known. For an encoded position it is the step of its grid.
    std::optional<meosar::Ellipse> ellipse;
    std::optional<int> probability; ///< In per cent, of a Doppler position.
    std::optional<double> speedMs;
    std::optional<double> courseDeg;
    std::optional<int> bursts;     ///< Of a fused position.
    std::optional<double> quality; ///< Of a computed one, from 0 to 1.

    static void fields(auto& self, auto& field)
    {
        field("source", self.source);
        Position::fields(self.position, field);
        Moment::fields(self.at, field);
        field("ellipse95", self.ellipse);
        field("probability_percent", self.probability);
        field("speed_m_s", self.speedMs);
        field("course_deg", self.courseDeg);
        field("bursts", self.bursts);
        field("quality", self.quality);
    }
};

constexpr auto enumNames(Place::Source)
{
    return std::to_array<std::string_view>(
        {"confirmed", "fused", "computed", "doa", "encoded", "doppler_a", "doppler_b"});
}

/// One burst or message.
struct Report {
    enum class Origin { Solver, Receiver, Sit185 };

    Origin origin = Origin::Receiver;
    std::string source; ///< The link, recording or officer.
    Moment at;
    std::string hex; ///< The beacon's message, if it was read.
    std::optional<double> frequencyHz;
    std::optional<double> cn0DbHz;
    bool cancellation = false;
    std::vector<Place> places;
    std::string note;   ///< Of a SIT 185 message: its centre, number, title and faults.
    std::string digest; ///< Of a SIT 185 message: the same if it comes again.

    static void fields(auto& self, auto& field)
    {
        field("origin", self.origin);
        field("source", self.source);
        Moment::fields(self.at, field);
        field("hex", self.hex);
        field("frequency_hz", self.frequencyHz);
        field("cn0_dbhz", self.cn0DbHz);
        field("cancellation", self.cancellation);
        field("places", self.places);
        field("note", self.note);
        field("digest", self.digest);
    }
};

constexpr auto enumNames(Report::Origin)
{
    return std::to_array<std::string_view>({"solver", "receiver", "sit185"});
}

enum class Nature { Distress, Security, Calibration, Unread };

constexpr auto enumNames(Nature)
{
    return std::to_array<std::string_view>({"distress", "security", "calibration", "unread"});
}

struct Identity {
    /// What the watch files it under: 15 digits of the ID, or words if it has none. A beacon's
    /// self-tests are filed apart from its calls, with ` self-test` added.
    std::string key;
    std::string subject; ///< Of its alert. It never changes.
    std::string hexId;   ///< 15 or 23 digits.
    Nature nature = Nature::Distress;
    bool test = false; ///< A self-test or a test protocol.
    bool selfTest = false;
    std::string type; ///< `EPIRB`, `PLB`, ...
    std::string country;
    std::optional<Mmsi> mmsi;
    std::string callSign;
    std::string aircraft;  ///< Its registration or address.
    std::string emergency; ///< The nature of the distress.

    static void fields(auto& self, auto& field)
    {
        field.required("beacon", self.key);
        field("subject", self.subject);
        field("hex_id", self.hexId);
        field("nature", self.nature);
        field("test", self.test);
        field("self_test", self.selfTest);
        field("type", self.type);
        field("country", self.country);
        field("mmsi", self.mmsi);
        field("call_sign", self.callSign);
        field("aircraft", self.aircraft);
        field("emergency", self.emergency);
    }
};

/// All that is known of one beacon.
struct Beacon {
    static constexpr std::size_t kMaxHistory = 50;

    Identity identity;
    Time heardAt;    ///< When news of it last came.
    std::string hex; ///< Its latest message, for beacon406::decodeHex().
    std::optional<double> frequencyHz;
    std::optional<Moment> calledAt; ///< Its latest burst that was no cancellation.
    std::optional<Moment> cancelledAt;
    std::vector<Place> places;  ///< The latest from each source, in the order of Source.
    std::optional<Place> shown; ///< Where its alert is.
    /// How far the encoded position is from the computed one, if they disagree.
    std::optional<double> conflictM;
    /// The latest that our solver found, with its channels.
    std::optional<meosar::Burst> burst;
    std::vector<Report> history; ///< The latest to come, last.
    int reports = 0;             ///< With those that have left the history.

    /// Null if it has none from that source.
    [[nodiscard]] const Place* place(Place::Source source) const;
    [[nodiscard]] bool isCancelled() const
    {
        return cancelledAt && (!calledAt || calledAt->time <= cancelledAt->time);
    }

    static void fields(auto& self, auto& field)
    {
        Identity::fields(self.identity, field);
        field("heard_t", self.heardAt);
        field("hex", self.hex);
        field("frequency_hz", self.frequencyHz);
        field("called", self.calledAt);
        field("cancelled", self.cancelledAt);
        field("places", self.places);
        field("shown", self.shown);
        field("conflict_m", self.conflictM);
        field("burst", self.burst);
        field("history", self.history);
        field("reports", self.reports);
    }
};

} // namespace watchdeck::epirb
