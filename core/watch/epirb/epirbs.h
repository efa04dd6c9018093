#pragma once

#include "core/watch/epirb/epirb_facts.h"
#include "core/watch/hub.h"

namespace watchdeck {

/// The 406 MHz beacons and interferers that have been heard. epirb::Calls decides about them.
class Epirbs : public Concern {
public:
    /// Past this, the one heard longest ago that has no open alert is forgotten.
    static constexpr std::size_t kMaxBeacons = 2000;
    static constexpr std::size_t kMaxInterferers = 100;

    explicit Epirbs(Hub& hub);

    /// By key.
    [[nodiscard]] const std::map<std::string, epirb::Beacon>& all() const { return m_beacons; }
    /// By key or hex ID. Null if there is none.
    [[nodiscard]] const epirb::Beacon* find(const std::string& key) const;
    /// By number, so the newest is last.
    [[nodiscard]] const std::map<int, epirb::InterfererHeard>& interferers() const
    {
        return m_interferers;
    }
    /// Its number is 0 until one has been issued.
    [[nodiscard]] const epirb::BulletinIssued& lastBulletin() const { return m_bulletin; }
    /// It changes whenever any of the above does.
    [[nodiscard]] std::uint64_t revision() const { return m_revision; }

    void forget(const std::string& key);
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    Hub& m_hub;
    std::map<std::string, epirb::Beacon> m_beacons;
    std::map<int, epirb::InterfererHeard> m_interferers;
    epirb::BulletinIssued m_bulletin;
    std::uint64_t m_revision = 0;
};

} // namespace watchdeck
