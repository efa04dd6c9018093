#pragma once

#include "core/base/result.h"

#include <array>
#include <complex>
#include <optional>
#include <span>
#include <vector>

namespace watchdeck::homing {

/// Radians: clockwise from the array's north, and above its horizon.
struct Direction {
    double azimuth = 0;
    double elevation = 0;
};

/// The geometry of an array, and the search for the direction that explains its elements' phases.
class AntennaArray {
public:
    static constexpr std::size_t kMaxElements = 64;
    static constexpr double kMaxWavelengthsAcross = 8;

    using Point = std::array<double, 3>; ///< Metres east, north and up.
    using Value = std::complex<float>;

    struct Peak {
        Direction direction;
        /// The share of the power that one wave from there explains, from 0 to 1.
        double match = 0;
    };

    /// An array that cannot tell front from back answers on the side that `frontDeg` points to.
    [[nodiscard]] static Result<AntennaArray> make(double frequencyHz, std::vector<Point> elements,
                                                   double frontDeg);

    [[nodiscard]] std::size_t size() const { return m_elements.size(); }
    /// True if bearings far apart give the same phases, as when the elements are too far apart.
    [[nodiscard]] bool isAmbiguous() const { return m_isAmbiguous; }
    /// The best point of a grid. `values` has one for each element.
    [[nodiscard]] Peak search(std::span<const Value> values) const;
    /// The top of the peak nearest to `start`.
    [[nodiscard]] Peak refine(std::span<const Value> values, Direction start) const;
    /// As refine(), but if a second wave explains what the first leaves, both are fitted.
    [[nodiscard]] Peak separate(std::span<const Value> values, const Peak& first) const;
    /// The other azimuth that gives the same phases, if the elements stand on one line from above.
    [[nodiscard]] std::optional<double> mirrorOf(double azimuth) const;

private:
    using Steering = std::array<Value, kMaxElements>;

    AntennaArray() = default;
    void layGrid(double step);
    [[nodiscard]] bool hasSecondPeak(double azimuth) const;
    [[nodiscard]] Steering steer(Direction direction) const;
    [[nodiscard]] double matchAt(std::span<const Value> values, Direction direction) const;

    std::vector<Point> m_elements; ///< In radians of phase, about their centre.
    std::optional<double> m_front; ///< The normal of an array that has a mirror.
    bool m_isLevel = false;        ///< It cannot tell above from below.
    bool m_isLine = false;
    bool m_isAmbiguous = false;
    double m_step = 0;
    std::vector<Direction> m_grid;
    // The conjugate steering of the whole grid, element by element.
    std::vector<float> m_real;
    std::vector<float> m_imaginary;
};

} // namespace watchdeck::homing
