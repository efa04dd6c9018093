#pragma once

#include "core/watch/homing/alarms.h"
#include "core/watch/homing/platform.h"

namespace watchdeck::homing {

/// Keeps the clues that say something new, and turns them into fixes.
class Plotter : public Concern {
public:
    static constexpr std::size_t kMaxNameBytes = 64;
    /// Below it, most bearings of real packets are wrong.
    static constexpr double kLeastQuality = 0.3;
    /// A fix outlasts clues that no longer give one by this long.
    static constexpr Duration kFixHeld = 1min;

    /// A direction from an array or a locator on the searcher's own platform.
    struct Measured {
        double bearingDeg = 0;
        double elevationDeg = 0;
        double quality = 1;
        bool isElevationUnsigned = true;
    };

    Plotter(const Context& context, Alarms& alarms);

    /// The quarry of that name, which is listed as heard now unless it is a beacon.
    [[nodiscard]] Result<const Quarry*> meet(std::string_view name, Mode mode,
                                             const std::string& link);
    void addOwn(const Quarry& quarry, const Measured& measured, const std::string& link);
    /// From another searcher.
    [[nodiscard]] Result<void> addShared(const AddBearing& bearing, const std::string& link);
    void addClaim(const Quarry& quarry, const Claim& claim);
    void addStrength(const Quarry& quarry, double rssiDbm);
    /// The searcher is listening where they now are.
    void cover();

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    [[nodiscard]] Result<Sight> sightOf(const AddBearing& bearing, const std::string& source) const;
    [[nodiscard]] Result<void> addTyped(const AddBearing& command);
    [[nodiscard]] Result<void> clear(const ClearPlot& command);
    [[nodiscard]] bool isSearching() const;
    [[nodiscard]] std::optional<Time> dropTimeOf(const Quarry& quarry) const;
    void solve(const Quarry& quarry);

    const Context& m_context;
    Alarms& m_alarms;
    Platform m_platform;
};

} // namespace watchdeck::homing
