#pragma once

// What the solver finds. Each is a line of `watchdeck-cli locate`, under its `kKind`. This header
// stands alone, so that the watch can read those lines without linking the solver.

#include "core/geo/ellipse.h"
#include "core/geo/position.h"

#include <memory>
#include <vector>

namespace watchdeck::meosar {

using watchdeck::Ellipse;

struct Fix {
    Position position;
    Ellipse ellipse;
    /// Only of a beacon that was seen to move.
    std::optional<double> speedMs;
    std::optional<double> courseDeg;

    static void fields(auto& self, auto& field)
    {
        Position::fields(self.position, field);
        field.required("ellipse95", self.ellipse);
        field("speed_m_s", self.speedMs);
        field("course_deg", self.courseDeg);
    }
};

/// One satellite's part in a finding.
struct ChannelUse {
    std::string satellite;
    std::optional<double> cn0DbHz;
    bool used = false;
    std::string reason; ///< Why it was left out.
    /// As the beacon sees it; as the station does, if there is no fix.
    double azimuthDeg = 0;
    double elevationDeg = 0;
    /// Measured less fitted.
    std::optional<double> frequencyResidualHz;
    std::optional<double> timeResidualUs;

    static void fields(auto& self, auto& field)
    {
        field.required("satellite", self.satellite);
        field("cn0_dbhz", self.cn0DbHz);
        field.required("used", self.used);
        field("reason", self.reason);
        field("azimuth_deg", self.azimuthDeg);
        field("elevation_deg", self.elevationDeg);
        field("frequency_residual_hz", self.frequencyResidualHz);
        field("time_residual_us", self.timeResidualUs);
    }
};

/// Values on a regular grid, a row at a time. NaN is none.
struct Grid {
    double firstRow = 0;
    double rowStep = 0;
    int rows = 0;
    double firstColumn = 0;
    double columnStep = 0;
    int columns = 0;
    std::vector<float> values;
};

/// For a screen. They are made only on request, and are not part of the JSON.
struct Pictures {
    /// The search surface: rows are latitudes and columns longitudes, which may run past ±180.
    /// Values are from 0 to 1.
    Grid surface;
    /// Rows are seconds from the burst's start, columns hertz from its carrier, and values dB over
    /// the noise: of the channel of middle strength alone, and of all added in phase.
    Grid single;
    Grid sum;
    std::string singleSatellite;
};

struct Burst {
    static constexpr std::string_view kKind = "burst";

    int generation = 1;
    bool verified = false;
    /// Of a verified burst: bits 25 to 144, a short message padded with zeros; or 51 digits.
    std::string hex;
    std::string hexId; ///< It may be known of a burst that is not verified.
    bool selfTest = false;
    /// The chance, as the decoder reckons it, that a verified message is wrong.
    std::optional<double> falseAccept;
    /// More than 1 if it could be read only together with other bursts of its beacon.
    int readFrom = 1;
    bool foundAgain = false; ///< It was looked for because its beacon was known.

    Time time;          ///< When it left the beacon.
    double offsetS = 0; ///< The same, from sample 0.
    double frequencyHz = 0;
    double cn0DbHz = 0; ///< Of all channels together.
    std::optional<Fix> fix;
    std::string problem; ///< Why there is no fix.
    double quality = 0;  ///< From 0 to 1.
    /// With its beacon's earlier bursts, if there are any that agree.
    std::optional<Fix> fused;
    int fusedFrom = 1;
    std::vector<ChannelUse> channels;
    std::shared_ptr<const Pictures> pictures;

    static void fields(auto& self, auto& field)
    {
        field.required("verified", self.verified);
        field("generation", self.generation);
        field("hex", self.hex);
        field("hex_id", self.hexId);
        field("self_test", self.selfTest);
        field("false_accept", self.falseAccept);
        field("read_from", self.readFrom);
        field("found_again", self.foundAgain);
        field("t", self.time);
        field("offset_s", self.offsetS);
        field("frequency_hz", self.frequencyHz);
        field("cn0_dbhz", self.cn0DbHz);
        field.flat(self.fix);
        field("problem", self.problem);
        field("quality", self.quality);
        field("fused", self.fused);
        field("fused_from", self.fusedFrom);
        field("channels", self.channels);
    }
};

/// A carrier that lasts longer than any burst.
struct Interferer {
    static constexpr std::string_view kKind = "interferer";

    Time time; ///< When it was first seen.
    double frequencyHz = 0;
    double cn0DbHz = 0;
    std::optional<Fix> fix;
    std::vector<ChannelUse> channels;

    static void fields(auto& self, auto& field)
    {
        field("t", self.time);
        field("frequency_hz", self.frequencyHz);
        field("cn0_dbhz", self.cn0DbHz);
        field.flat(self.fix);
        field("channels", self.channels);
    }
};

/// What a reference beacon has shown of one channel. It is taken off from then on.
struct Calibration {
    static constexpr std::string_view kKind = "calibration";

    std::string satellite;
    double frequencyBiasHz = 0;
    double timeBiasUs = 0;
    double phaseDeg = 0;
    /// How well each bias is known.
    double frequencySigmaHz = 0;
    double timeSigmaUs = 0;

    static void fields(auto& self, auto& field)
    {
        field.required("satellite", self.satellite);
        field("frequency_bias_hz", self.frequencyBiasHz);
        field("time_bias_us", self.timeBiasUs);
        field("phase_deg", self.phaseDeg);
        field("frequency_sigma_hz", self.frequencySigmaHz);
        field("time_sigma_us", self.timeSigmaUs);
    }
};

/// A channel that is of no use, or damage in the recording that did not stop the work.
struct Remark {
    static constexpr std::string_view kKind = "remark";

    std::string satellite; ///< Empty if it is about the whole recording.
    std::string text;

    static void fields(auto& self, auto& field)
    {
        field("satellite", self.satellite);
        field.required("text", self.text);
    }
};

} // namespace watchdeck::meosar
