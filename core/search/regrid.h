#pragma once

#include "core/search/field.h"

#include <functional>

namespace watchdeck::search {

/// The place and the hours for which a forecast is wanted.
struct Window {
    Position centre;
    double reachM = 0; ///< To each side.
    Time from;
    Time to;
};

/// The points of a forecast, as its file lists them.
struct Mesh {
    /// Of a grid of latitude and longitude: its two axes, in either order of value. Points then run
    /// along a row. Otherwise, one of each for every point.
    std::vector<double> lats;
    std::vector<double> lons;
    bool isAxes = true;
    /// Not 0 if components follow the grid's own axes. The next point along x is this far on in
    /// the list.
    std::ptrdiff_t xStride = 0;
    std::size_t rowLength = 0; ///< With `xStride`.
};

/// A forecast of any format, as far as it must be known to cut a Field from it.
struct Forecast {
    /// Both components at the given points, in m/s, with NaN where there are none.
    using Reader = std::function<Result<std::vector<Offset>>(std::size_t time,
                                                             std::span<const std::size_t> points)>;

    Medium medium = Medium::Wind;
    std::string source;
    Mesh mesh;
    std::vector<Time> times; ///< Rising.
    Reader read;
};

/// Cuts out the window, on a coarser grid if it would be too large. Gaps along a coast are filled
/// from the water beside them. It is an error if the window's centre or start is not covered.
[[nodiscard]] Result<Field> cut(const Forecast& forecast, const Window& window);

} // namespace watchdeck::search
