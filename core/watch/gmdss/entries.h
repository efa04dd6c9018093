#pragma once

#include "core/watch/gmdss/context.h"

namespace watchdeck::gmdss {

/// What is entered by hand: the radio log, a radar SART, coast stations and equipment.
class Entries {
public:
    /// A sighting this near to an open one is of the same SART.
    static constexpr double kSameSartM = 2 * kMetresPerNm;

    explicit Entries(const Context& context);

private:
    [[nodiscard]] Result<void> write(RadioEntry entry) const;
    [[nodiscard]] Result<void> sight(const RadarSart& sighting) const;
    [[nodiscard]] Result<void> list(SetCoastStations coast) const;
    [[nodiscard]] Result<void> equip(const Equipment& equipment) const;

    Context m_context;
};

} // namespace watchdeck::gmdss
