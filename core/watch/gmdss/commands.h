#pragma once

#include "core/base/language.h"
#include "core/codec/dsc/call.h"
#include "core/watch/fact.h"
#include "core/watch/gmdss/sea_areas.h"

namespace watchdeck::gmdss {

/// A step of a casualty's procedure is done, or the frequency of its alert has become known.
struct DscStep {
    static constexpr std::string_view kName = "dsc_step";

    std::string casualty;
    std::string step;
    std::optional<double> khz;

    static void fields(auto& self, auto& field)
    {
        field.required("casualty", self.casualty);
        field("step", self.step);
        field("khz", self.khz);
    }
};

enum class Sending { Acknowledgement, Relay, RelayAcknowledgement, PositionRequest, Test };

constexpr auto enumNames(Sending)
{
    return std::to_array<std::string_view>(
        {"acknowledgement", "relay", "relay-acknowledgement", "position-request", "test"});
}

struct SendDsc {
    static constexpr std::string_view kName = "send_dsc";

    Sending what = Sending::Acknowledgement;
    /// An open casualty. A relay may be for another, or for nobody known, with the next two.
    std::string casualty;
    std::optional<dsc::Code> nature;
    std::optional<Position> position;
    std::optional<Mmsi> to; ///< With none, a relay is to all ships.
    std::string link;
    /// It was saved as audio for that frequency, which is logged. Nothing goes to a radio.
    std::optional<double> audioKhz;
    bool isConfirmed = false;

    static void fields(auto& self, auto& field)
    {
        field.required("call", self.what);
        field("casualty", self.casualty);
        field("nature", self.nature);
        field.flat(self.position);
        field("to", self.to);
        field("link", self.link);
        field("audio_khz", self.audioKhz);
        field("confirmed", self.isConfirmed);
    }
};

/// An officer has read a safety message, or takes it as no longer in force.
struct MarkSafety {
    static constexpr std::string_view kName = "mark_safety_message";

    std::vector<int> numbers;
    bool cancel = false;

    static void fields(auto& self, auto& field)
    {
        field.required("numbers", self.numbers);
        field("cancel", self.cancel);
    }
};

/// Replaces the list. It is both the command and its fact.
struct SetCoastStations {
    static constexpr std::string_view kName = "set_coast_stations";
    static constexpr std::string_view kKind = "coast_stations";

    std::vector<CoastStation> stations;
    /// Of the configuration's file. The same again changes nothing.
    std::string digest;

    [[nodiscard]] LogLine describe() const
    {
        return {"station", {}, say("Coast stations listed: {}", stations.size())};
    }

    static void fields(auto& self, auto& field)
    {
        field("stations", self.stations);
        field("digest", self.digest);
    }
};

struct AddStandardDuties {
    static constexpr std::string_view kName = "add_radio_tests";

    static void fields(auto& /*self*/, auto& /*field*/) {}
};

struct SignOffDuty {
    static constexpr std::string_view kName = "sign_off_radio_duty";

    int id = 0;
    bool hasFailed = false;
    std::string remark;
    std::optional<Time> nextDate; ///< On what has replaced a dated part.

    static void fields(auto& self, auto& field)
    {
        field.required("duty", self.id);
        field("failed", self.hasFailed);
        field("remark", self.remark);
        field("next_t", self.nextDate);
    }
};

struct RemoveDuty {
    static constexpr std::string_view kName = "remove_radio_duty";
    static constexpr std::string_view kKind = "radio_duty_removed";

    int id = 0;

    static void fields(auto& self, auto& field) { field.required("duty", self.id); }
};

/// The line of twelve dots on a radar, by the range and true bearing of the nearest.
struct RadarSart {
    static constexpr std::string_view kName = "radar_sart";
    static constexpr double kMaxRangeNm = 100;

    double rangeNm = 0;
    double bearingDeg = 0;
    std::optional<Position> from; ///< With none, from own ship.
    std::string observer;

    static void fields(auto& self, auto& field)
    {
        field.required("range_nm", self.rangeNm);
        field.required("bearing_deg", self.bearingDeg);
        field.flat(self.from);
        field("observer", self.observer);
    }
};

} // namespace watchdeck::gmdss
