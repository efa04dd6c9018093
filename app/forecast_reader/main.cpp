// The program behind `readForecastApart`.

#include "app/forecast_reader/forecast_reader.h"
#include "app/io/forecast/forecast_file.h"
#include "app/station/config/display.h"
#include "core/base/fields.h"

#include <QCoreApplication>

#include <sys/resource.h>
#include <unistd.h>

#include <fstream>
#include <iostream>

namespace watchdeck {

namespace {

void giveWayToTheWatch()
{
    // Its caller ends it sooner, unless that has died.
    alarm(static_cast<unsigned>(2 * toSeconds(kForecastPatience)));
    std::ignore = nice(10);
    std::ofstream("/proc/self/oom_score_adj") << 1000;
    constexpr rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
#ifndef WATCHDECK_SANITIZED // A sanitizer's own tables are far larger.
    constexpr rlim_t mostBytes = rlim_t{3} << 30U;
    constexpr rlimit memory{mostBytes, mostBytes};
    setrlimit(RLIMIT_DATA, &memory);
#endif
}

int run()
{
    const std::string given(std::istreambuf_iterator<char>(std::cin), {});
    const auto request = JsonValue::parse(given).and_then(fromJson<ForecastRequest>);
    if (!request) {
        std::cerr << request.error().message << '\n';
        return 2;
    }
    giveWayToTheWatch();
    useLanguage(QString::fromStdString(request->language));
    useUnits({.position = QString::fromStdString(request->positionFormat)});

    // The libraries write remarks of their own on the standard output.
    const int answers = dup(STDOUT_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    const auto field = readForecast(request->path, request->medium, request->window);
    std::fflush(stdout);
    dup2(answers, STDOUT_FILENO);
    std::cout << toJson(field ? ForecastAnswer{*field}
                              : ForecastAnswer{.error = field.error().message})
              << std::flush;
    return 0;
}

} // namespace

} // namespace watchdeck

int main(int argc, char** argv)
{
    try {
        const QCoreApplication application(argc, argv);
        return watchdeck::run();
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
