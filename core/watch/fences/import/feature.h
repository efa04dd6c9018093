#pragma once

#include "core/watch/fences/fence.h"

#include <map>

namespace watchdeck::fence_import {

struct Geometry {
    enum class Kind {
        Point,
        Polygon,
        Line,  ///< An area only if it returns to its start.
        Route, ///< GPX has no polygons, so its lines are closed if they are not already.
    };

    Kind kind = Kind::Polygon;
    Result<std::vector<Position>> points; ///< As written, or why they cannot be used.
    std::size_t holes = 0;
};

/// By lower-case name.
using Properties = std::map<std::string, std::string, std::less<>>;

/// What the three formats have in common.
struct Feature {
    std::size_t offset = 0; ///< Where it starts in the text.
    Properties properties;
    std::vector<Geometry> geometries;
};

[[nodiscard]] Result<std::vector<Feature>> readGeoJson(std::string_view text);
/// GPX or KML.
[[nodiscard]] Result<std::vector<Feature>> readXml(std::string_view text);

/// Sets a fence's rules from the properties that are named as its fields. Returns what was wrong
/// with any; those keep their defaults.
[[nodiscard]] std::vector<std::string> applyProperties(const Properties& properties, Fence& fence);

/// The line ends between two offsets: LF, CR LF or CR.
[[nodiscard]] std::size_t countLineEnds(std::string_view text, std::size_t from, std::size_t to);

} // namespace watchdeck::fence_import
