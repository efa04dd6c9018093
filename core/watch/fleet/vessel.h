#pragma once

#include "core/codec/ais/mmsi.h"

#include <vector>

namespace watchdeck {

using VesselId = int;

/// A record of the fleet register: the one place where a vessel's identities meet.
struct Vessel {
    VesselId id = 0; ///< 0 until the watch has numbered it.
    std::string name;
    std::optional<Mmsi> mmsi;
    std::string imei; ///< Of its base unit: 15 digits.
    std::string callSign;
    std::string beaconId;   ///< Of its 406 MHz beacon: 15 or 23 hexadecimal digits.
    std::string beaconImei; ///< Of its float-free beacon, if that has a modem of its own.
    std::string smsNumber;  ///< Of its base unit: `+` and digits.
    std::string inmarsat;   ///< The number of its Inmarsat-C terminal: 9 digits.
    /// The names of the links that reach it, cheapest first. With none, every gateway is tried.
    std::vector<std::string> bearers;
    std::string phone; ///< On board.
    std::string owner;
    std::string ownerPhone;
    std::string homePort;
    std::string description;
    std::string notes;
    bool fromFile = false; ///< It came from the configuration's fleet file, and leaves with it.

    bool operator==(const Vessel&) const = default;
    /// What its base unit is known by. Empty if it has none.
    [[nodiscard]] std::string unitId() const;
    /// The name, else the first identity that it has.
    [[nodiscard]] std::string label() const;

    static void fields(auto& self, auto& field)
    {
        field("vessel", self.id);
        field("name", self.name);
        field("mmsi", self.mmsi);
        field("imei", self.imei);
        field("call_sign", self.callSign);
        field("beacon_id", self.beaconId);
        field("beacon_imei", self.beaconImei);
        field("sms_number", self.smsNumber);
        field("inmarsat_c", self.inmarsat);
        field("bearers", self.bearers);
        field("phone", self.phone);
        field("owner", self.owner);
        field("owner_phone", self.ownerPhone);
        field("home_port", self.homePort);
        field("description", self.description);
        field("notes", self.notes);
        field("from_file", self.fromFile);
    }
};

/// What a terminal is known by: `C` and its number, which alone could be taken for an MMSI.
[[nodiscard]] std::string inmarsatAddress(const std::string& number);
[[nodiscard]] bool isInmarsatAddress(std::string_view address);

/// The record with its identities in their usual spelling, or what is wrong with one of them.
[[nodiscard]] Result<Vessel> tidied(Vessel vessel);

/// The station's meanings for the numbers in texts and inputs.
struct Phrasebook {
    struct Entry {
        int number = 0;
        std::string text;

        bool operator==(const Entry&) const = default;
        static void fields(auto& self, auto& field)
        {
            field.required("number", self.number);
            field.required("text", self.text);
        }
    };

    std::vector<Entry> canned;     ///< From vessels, 1 to 127, with `$1`, `$2`, ... for values.
    std::vector<Entry> shore;      ///< To vessels, likewise. They are sent written out.
    std::vector<Entry> dictionary; ///< 1 to 4095.
    std::vector<Entry> inputs;     ///< 0 to 31.

    bool operator==(const Phrasebook&) const = default;
    /// Null if the list lacks it.
    [[nodiscard]] static const std::string* find(const std::vector<Entry>& list, int number);
    /// Puts the values in place of `$1`, `$2`, ... One that is missing becomes `?`, and those left
    /// over are added in brackets.
    [[nodiscard]] static std::string fill(std::string_view text,
                                          const std::vector<std::string>& values);

    static void fields(auto& self, auto& field)
    {
        field("canned", self.canned);
        field("shore", self.shore);
        field("dictionary", self.dictionary);
        field("inputs", self.inputs);
    }
};

} // namespace watchdeck
