#pragma once

#include "core/search/regrid.h"

namespace watchdeck {

inline constexpr Duration kForecastPatience = 2min;

/// What the program `read-forecast` is asked, as JSON on its standard input.
struct ForecastRequest {
    std::string path;
    search::Medium medium = search::Medium::Wind;
    search::Window window;
    std::string language; ///< This and the next are for its errors, by their names in `[display]`.
    std::string positionFormat;

    static void fields(auto& self, auto& field)
    {
        field.required("path", self.path);
        field.required("medium", self.medium);
        field.required("centre", self.window.centre);
        field.required("reach_m", self.window.reachM);
        field.required("from_t", self.window.from);
        field.required("to_t", self.window.to);
        field("language", self.language);
        field("position", self.positionFormat);
    }
};

/// What it writes on its standard output.
struct ForecastAnswer {
    std::optional<search::Field> forecast;
    std::string error;

    static void fields(auto& self, auto& field)
    {
        field("forecast", self.forecast);
        field("error", self.error);
    }
};

/// `readForecast` in a process of its own. A damaged file can make the libraries that read it
/// crash, loop or take all memory, and the watch must go on. It blocks.
[[nodiscard]] Result<search::Field> readForecastApart(const ForecastRequest& request);

} // namespace watchdeck
