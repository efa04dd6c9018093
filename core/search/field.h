#pragma once

#include "core/base/result.h"
#include "core/search/flow.h"

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

namespace watchdeck::search {

enum class Medium { Wind, Current };

constexpr auto enumNames(Medium)
{
    return std::to_array<std::string_view>({"wind", "current"});
}

/// East and north components in turn, by time, then row, then column. Cheap to copy.
struct Samples {
    static constexpr std::int16_t kMissing = INT16_MIN;
    std::shared_ptr<const std::vector<std::int16_t>> values =
        std::make_shared<std::vector<std::int16_t>>();

    /// Base 64, low byte first.
    [[nodiscard]] std::string toString() const;
    [[nodiscard]] static Result<Samples> parse(std::string_view text);
};

/// The part of a forecast that a case needs, on even steps of latitude and longitude. Its vectors
/// point where the air or water goes.
struct Field {
    static constexpr std::size_t kMaxVectors = 400'000;

    Medium medium = Medium::Wind;
    std::string source; ///< The file's name.
    Position southWest;
    double rowStepDeg = 0;
    double columnStepDeg = 0;
    int rows = 0;
    int columns = 0;
    std::vector<Time> times;
    Samples samples;

    /// Metres a second in one step of a sample.
    [[nodiscard]] double unitMs() const { return medium == Medium::Wind ? 0.01 : 0.001; }
    [[nodiscard]] std::size_t cells() const
    {
        return static_cast<std::size_t>(rows) * static_cast<std::size_t>(columns);
    }
    [[nodiscard]] bool covers(Time time) const
    {
        return time >= times.front() && time <= times.back();
    }
    /// The components at a time that it covers, in m/s, with NaN where it has none.
    void blend(Time time, std::vector<float>& components) const;
    /// In m/s. Empty outside its area and times, and over land.
    [[nodiscard]] std::optional<Offset> at(Position position, Time time) const;
    /// `14 Mar 03:00Z to ..., 49.0°N to ..., every 1.5 km`.
    [[nodiscard]] std::string words() const;

    static void fields(auto& self, auto& field)
    {
        field.required("medium", self.medium);
        field("source", self.source);
        field.required("south_west", self.southWest);
        field.required("row_step_deg", self.rowStepDeg);
        field.required("column_step_deg", self.columnStepDeg);
        field.required("rows", self.rows);
        field.required("columns", self.columns);
        field.required("times", self.times);
        field.required("samples", self.samples);
    }
};

[[nodiscard]] Result<void> validate(const Field& field);

/// A wind or a current: a forecast, else typed values, else not known.
struct Forcing {
    Medium medium = Medium::Wind;
    std::optional<Field> forecast;
    std::vector<TypedFlow> typed; ///< In time order.

    [[nodiscard]] bool isKnown() const { return forecast || !typed.empty(); }
    /// Where it goes, in m/s. Empty if it is not known there and then.
    [[nodiscard]] std::optional<Offset> at(Position position, Time time) const;
};

struct Environment {
    Forcing wind{Medium::Wind};
    Forcing current{Medium::Current};
};

/// `wind` or `current`, for the officer.
[[nodiscard]] std::string mediumWords(Medium medium);

/// `14 Mar 03:00Z`.
[[nodiscard]] std::string dayAndTime(Time time);

} // namespace watchdeck::search
