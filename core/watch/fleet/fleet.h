#pragma once

#include "core/watch/fleet/vessel.h"
#include "core/watch/hub.h"

namespace watchdeck {

/// Adds a record, or replaces the one with its number. It is both the command and its fact.
struct SetVessel {
    static constexpr std::string_view kName = "set_vessel";
    static constexpr std::string_view kKind = "vessel";
    Vessel vessel;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Vessel::fields(self.vessel, field); }
};

struct RemoveVessel {
    static constexpr std::string_view kName = "remove_vessel";
    static constexpr std::string_view kKind = "vessel_removed";
    VesselId vessel = 0;
    std::string name;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field)
    {
        field.required("vessel", self.vessel);
        field("name", self.name);
    }
};

/// Adds the rows of a list, each merged into the record that it matches; see Fleet::merged(). The
/// rows that can be taken are, and the error names the others.
struct ImportFleet {
    static constexpr std::string_view kName = "import_fleet";
    std::vector<Vessel> vessels;
    /// Set for the configuration's fleet file. The same digest again changes nothing, so edits
    /// made on screen last until the file changes; records that have left the file are removed.
    std::string digest;

    static void fields(auto& self, auto& field)
    {
        field("vessels", self.vessels);
        field("digest", self.digest);
    }
};

/// Replaces the whole phrasebook. It is both the command and its fact.
struct SetPhrasebook {
    static constexpr std::string_view kName = "set_phrasebook";
    static constexpr std::string_view kKind = "phrasebook";
    Phrasebook phrasebook;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Phrasebook::fields(self.phrasebook, field); }
};

/// The fleet register and the phrasebook.
class Fleet : public Concern {
public:
    static constexpr std::size_t kMaxVessels = 100'000;

    explicit Fleet(Hub& hub);

    [[nodiscard]] const std::map<VesselId, Vessel>& all() const { return m_vessels; }
    /// By IMEI, MMSI, beacon ID, beacon IMEI, SMS number or Inmarsat-C address. Null if there is
    /// none.
    [[nodiscard]] const Vessel* find(const std::string& identity) const;
    [[nodiscard]] const Phrasebook& phrasebook() const { return m_phrasebook; }

    /// What importing this row would store. It has the number of the record that shares an identity
    /// with it, or its name if no identity differs; that record's values stand where the row has
    /// none.
    [[nodiscard]] Result<Vessel> merged(const Vessel& row) const;

    void save(Snapshot& snapshot) const override;

private:
    [[nodiscard]] Result<Vessel> checked(Vessel vessel) const;
    [[nodiscard]] Result<VesselId> set(Vessel vessel);
    [[nodiscard]] Result<void> remove(VesselId id);
    [[nodiscard]] Result<void> import(const ImportFleet& command);
    [[nodiscard]] Result<void> setPhrasebook(Phrasebook phrasebook);
    void forget(VesselId id);

    Hub& m_hub;
    VesselId m_lastId = 0;
    std::string m_digest;
    std::map<VesselId, Vessel> m_vessels;
    std::unordered_map<std::string, VesselId> m_identities;
    std::multimap<std::string, VesselId> m_names;
    Phrasebook m_phrasebook;
};

} // namespace watchdeck
