#pragma once

#include "core/watch/alerts/alert.h"

namespace watchdeck::homing {

struct SendReply {
    static constexpr std::string_view kName = "homing_reply";
    std::string subject;
    bool stop = false;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("stop", self.stop);
    }
};

struct SendText {
    static constexpr std::string_view kName = "homing_text";
    std::string subject;
    std::string text;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field.required("text", self.text);
    }
};

struct Wake {
    static constexpr std::string_view kName = "homing_wake";
    bool stop = false;

    static void fields(auto& self, auto& field) { field("stop", self.stop); }
};

/// A true bearing from a direction finder. A new subject starts a plot of its own.
struct AddBearing {
    static constexpr std::string_view kName = "homing_bearing";
    static constexpr double kUsualErrorDeg = 5;

    std::string subject;
    double bearingDeg = 0;
    std::optional<Position> from; ///< Own position if it is left out.
    std::optional<double> errorDeg;
    Duration age{};
    std::string source;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field.required("bearing_deg", self.bearingDeg);
        field.flat(self.from);
        field("error_deg", self.errorDeg);
        field("age_s", self.age);
        field("source", self.source);
    }
};

/// Says that a beacon belongs to a man overboard. With no alert it takes that back.
struct Join {
    static constexpr std::string_view kName = "homing_join";
    std::string subject;
    std::optional<AlertId> alert;

    static void fields(auto& self, auto& field)
    {
        field.required("subject", self.subject);
        field("alert", self.alert);
    }
};

/// Drops a plot, and its subject too unless that has an alert. With no subject, the ground covered.
struct ClearPlot {
    static constexpr std::string_view kName = "homing_clear";
    std::string subject;

    static void fields(auto& self, auto& field) { field("subject", self.subject); }
};

} // namespace watchdeck::homing
