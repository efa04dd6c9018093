#pragma once

#include "core/watch/epirb/beacon.h"
#include "core/watch/fact.h"

namespace watchdeck::epirb {

struct News {
    Identity identity;
    Report report;
    std::optional<meosar::Burst> burst;

    static void fields(auto& self, auto& field)
    {
        Identity::fields(self.identity, field);
        Report::fields(self.report, field);
        field("burst", self.burst);
    }
};

struct BeaconHeard : News {
    static constexpr std::string_view kKind = "beacon";

    [[nodiscard]] LogLine describe() const;
};

/// News that is worth no line in the log: a calibration beacon, or a receiver's plain repeat.
struct BeaconRepeated : News {
    static constexpr std::string_view kKind = "beacon_repeat";
};

/// What had no identity has turned out to be this beacon.
struct BeaconIdentified {
    static constexpr std::string_view kKind = "beacon_identified";
    std::string was;
    std::string beacon;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field)
    {
        field.required("was", self.was);
        field.required("beacon", self.beacon);
    }
};

/// It adds an interferer, or replaces the one with its number.
struct InterfererHeard {
    static constexpr std::string_view kKind = "interferer";
    int number = 0;
    meosar::Interferer interferer;
    std::string source;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field)
    {
        field.required("number", self.number);
        field.required("interferer", self.interferer);
        field("source", self.source);
    }
};

struct BulletinIssued {
    static constexpr std::string_view kKind = "bulletin";
    std::string beacon;
    int number = 0;
    std::string text;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field)
    {
        field("beacon", self.beacon);
        field.required("number", self.number);
        field("text", self.text);
    }
};

/// A beacon's message or ID in hex, several of them a line each, or SIT 185 messages.
struct EnterBeacon {
    static constexpr std::string_view kName = "enter_beacon";
    std::string text;
    std::string source; ///< Such as a file's name.

    static void fields(auto& self, auto& field)
    {
        field.required("text", self.text);
        field("source", self.source);
    }
};

/// What the solver found. One that is known already changes nothing.
struct ReportFinding {
    static constexpr std::string_view kName = "report_finding";
    std::optional<meosar::Burst> burst;
    std::optional<meosar::Interferer> interferer;
    std::string source; ///< The recording's name.

    static void fields(auto& self, auto& field)
    {
        field("burst", self.burst);
        field("interferer", self.interferer);
        field("source", self.source);
    }
};

/// Numbers and logs a SIT 185 message about a beacon. It is not sent anywhere.
struct IssueBulletin {
    static constexpr std::string_view kName = "issue_bulletin";
    std::string beacon; ///< Its key or its hex ID.
    std::string centre; ///< Our name in it; `WATCHDECK` if empty.

    static void fields(auto& self, auto& field)
    {
        field.required("beacon", self.beacon);
        field("centre", self.centre);
    }
};

} // namespace watchdeck::epirb
