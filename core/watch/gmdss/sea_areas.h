#pragma once

#include "core/base/result.h"
#include "core/codec/ais/mmsi.h"
#include "core/geo/position.h"

#include <array>
#include <span>
#include <vector>

namespace watchdeck::gmdss {

enum class SeaArea { A1, A2, A3, A4 };

[[nodiscard]] std::string nameOf(SeaArea area);

/// A station that keeps a DSC watch. A range of 0 says that it keeps none on that band.
struct CoastStation {
    static constexpr std::size_t kMost = 2000;
    static constexpr double kMaxVhfNm = 150;
    static constexpr double kMaxMfNm = 600;

    std::string name;
    std::optional<Mmsi> mmsi;
    Position position;
    double vhfNm = 0;
    double mfNm = 0;

    bool operator==(const CoastStation&) const = default;

    static void fields(auto& self, auto& field)
    {
        field.required("name", self.name);
        field("mmsi", self.mmsi);
        Position::fields(self.position, field);
        field("vhf_nm", self.vhfNm);
        field("mf_nm", self.mfNm);
    }
};

[[nodiscard]] Result<void> validate(const CoastStation& station);

struct Cover {
    SeaArea area = SeaArea::A3;
    /// The nearest of those that give the cover; beyond it, the nearest of all. May be null.
    const CoastStation* station = nullptr;
    double rangeM = 0;

    /// `Sea area A1, 12.5 NM from Falmouth`.
    [[nodiscard]] std::string words() const;
};

[[nodiscard]] Cover coverAt(Position position, std::span<const CoastStation> stations,
                            double a3LatitudeDeg);

/// The metres that a route, along its geodesics, spends in each area.
[[nodiscard]] std::array<double, 4> metresByArea(std::span<const Position> route,
                                                 std::span<const CoastStation> stations,
                                                 double a3LatitudeDeg);

} // namespace watchdeck::gmdss
