#pragma once

#include "core/base/fields.h"
#include "core/watch/settings.h"

namespace watchdeck {

constexpr auto enumNames(Settings::Boat::Unit)
{
    return std::to_array<std::string_view>({"none", "watchdeck", "hardware"});
}

constexpr auto enumNames(Settings::Output::Format)
{
    return std::to_array<std::string_view>({"nmea", "signal-k", "relay"});
}

/// Settings as an incident file holds them: one object, with a section's name before each key.
struct StoredSettings : Settings {
    /// Refuses values that would stall the watch.
    [[nodiscard]] Result<Settings> checked() const
    {
        for (const Duration period :
             {alerts.silence, alerts.escalateAfter, notify.after, monitoring.reportInterval,
              monitoring.roundTrip, crew.warnAfter, crew.alarmAfter}) {
            if (period < 0s) {
                return fail("a period is negative");
            }
        }
        if (monitoring.reportInterval < 1s || monitoring.roundTrip <= 0s || boat.turnRadiusM <= 0) {
            return fail("the report interval, round trip and turning radius must be above 0");
        }
        return static_cast<const Settings&>(*this);
    }

    static void fields(auto& self, auto& field)
    {
        field("role", self.role);
        field("alerts_silence_s", self.alerts.silence);
        field("alerts_escalate_after_s", self.alerts.escalateAfter);
        field("traffic_lost_after_s", self.traffic.lostAfterAtLeast);
        field("traffic_keep_lost_s", self.traffic.keepLost);
        field("traffic_max_targets", self.traffic.maxTargets);
        field("collision_cpa_nm", self.collision.cpaNm);
        field("collision_tcpa_s", self.collision.tcpa);
        field("monitoring_report_interval_s", self.monitoring.reportInterval);
        field("monitoring_window_s", self.monitoring.window);
        field("monitoring_round_trip_s", self.monitoring.roundTrip);
        field("monitoring_polls", self.monitoring.polls);
        field("monitoring_safe_delay_s", self.monitoring.safeDelay);
        field("ecall_keep_s", self.ecall.keep);
        list<Responder>(field, "ecall_responders", self.ecall.responders);
        field("gmdss_name", self.gmdss.name);
        field("gmdss_call_sign", self.gmdss.callSign);
        field("gmdss_mmsi", self.gmdss.mmsi);
        list<Radio>(field, "gmdss_radios", self.gmdss.radios);
        field("gmdss_look_ahead_s", self.gmdss.lookAhead);
        field("gmdss_a3_latitude_deg", self.gmdss.a3LatitudeDeg);
        field("homing_position", self.homing.position);
        field("homing_heading_deg", self.homing.headingDeg);
        field("homing_mount_deg", self.homing.mountDeg);
        field("homing_locator_reversed", self.homing.isLocatorReversed);
        field("homing_bearing_error_deg", self.homing.bearingErrorDeg);
        field("homing_compass_error_deg", self.homing.compassErrorDeg);
        field("homing_drift_kn", self.homing.driftKn);
        field("homing_drift_towards_deg", self.homing.driftTowardsDeg);
        field("homing_drift_error_kn", self.homing.driftErrorKn);
        field("homing_reach_m", self.homing.reachM);
        field("homing_share", self.homing.share);
        list<Known>(field, "homing_known", self.homing.known);
        field("boat_base_unit", self.boat.baseUnit);
        field("boat_name", self.boat.name);
        field("boat_call_sign", self.boat.callSign);
        field("boat_mmsi", self.boat.mmsi);
        field("boat_description", self.boat.description);
        field("boat_shore_number", self.boat.shoreNumber);
        field("boat_turn_radius_m", self.boat.turnRadiusM);
        field("crew_warn_after_s", self.crew.warnAfter);
        field("crew_alarm_after_s", self.crew.alarmAfter);
        field("crew_near_dbm", self.crew.nearDbm);
        field("notify_after_s", self.notify.after);
        field("notify_distress_only", self.notify.isDistressOnly);
        field("notify_web_hook", self.notify.hasWebHook);
        field("notify_numbers", self.notify.numbers);
        list<StoredOutput>(field, "outputs", self.outputs);
    }

private:
    struct Responder : Ecall::Responder {
        static void fields(auto& self, auto& field)
        {
            field("name", self.name);
            field("sip", self.sip);
        }
    };

    struct Radio : Gmdss::Radio {
        static void fields(auto& self, auto& field)
        {
            field("link", self.link);
            field("khz", self.khz);
            field("sends", self.sends);
        }
    };

    struct Known : Homing::Known {
        static void fields(auto& self, auto& field)
        {
            field("id", self.id);
            field("wearer", self.wearer);
            field("tag", self.tag);
        }
    };

    struct StoredOutput : Output {
        static void fields(auto& self, auto& field)
        {
            field("format", self.format);
            field("link", self.link);
            field("to", self.to);
            field("cuts", self.cuts);
            field("on", self.on);
            field("off", self.off);
        }
    };

    /// Reads or writes plain items through a kin of theirs that has `fields`.
    template <class Stored, class Items>
    static void list(auto& field, std::string_view key, Items& items)
    {
        std::vector<Stored> stored;
        stored.reserve(items.size());
        for (const auto& item : items) {
            stored.push_back({item});
        }
        field(key, stored);
        if constexpr (!std::is_const_v<Items>) {
            items.assign(stored.begin(), stored.end());
        }
    }
};

} // namespace watchdeck
