#include "app/cli/serve.h"

#include "app/cli/command_reader.h"
#include "app/cli/live_output.h"
#include "app/cli/metrics/metrics_server.h"
#include "app/cli/output.h"
#include "app/cli/qt_application.h"
#include "app/station/beacons/recording_jobs.h"
#include "app/station/centre/seat.h"
#include "app/station/config/config_file.h"
#include "app/station/operator.h"
#include "app/station/quit_signals.h"
#include "app/station/station.h"

#include <fcntl.h>
#include <unistd.h>

namespace watchdeck {

namespace {

Result<void> serve(const ServeOptions& options)
{
    const auto config = loadConfig(QString::fromStdString(options.config));
    if (config) {
        useLanguage(config->display.language);
        useUnits(config->display);
    }
    const auto opened = config.and_then(Station::live);
    if (!opened) {
        return fail(opened.error());
    }
    Station& station = **opened;
    RecordingJobs recordings(station, *config, RecordingJobs::Pictures::Without);
    LiveOutput output(options.positions);
    std::optional<CommandReader> commands;
    std::vector<Update> early;
    std::vector<Fact> restored = station.takeRestored();
    const auto metrics = MetricsServer::of(*config, station, restored, [&](const QString& message) {
        output.tell(message.toStdString());
    });

    const auto begin = [&] {
        if (commands) {
            return;
        }
        output.printReady(std::exchange(restored, {}));
        for (const Update& update : std::exchange(early, {})) {
            output.print(update);
        }
        if (const Seat* seat = Seat::of(station)) {
            output.print(seat->state());
            QObject::connect(seat, &Seat::changed,
                             [&output, seat] { output.print(seat->state()); });
        }
        commands.emplace(station, output, operatorOf(*config).toStdString());
    };
    QObject::connect(&station, &Station::updated, [&](const Update& update) {
        commands ? output.print(update) : early.push_back(update);
    });
    QObject::connect(&station, &Station::ready, begin);
    station.start();
    recordings.start();
    QCoreApplication::exec();
    recordings.stop();
    station.stop();
    begin(); // A watch that is stopped as it starts may have raised an alert all the same.
    return {};
}

} // namespace

int runServe(const ServeOptions& options)
{
    // The next file opened would take the number of a closed stream, and be read or written as it.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) < 0) {
            ::open("/dev/null", O_RDWR);
        }
    }
    const QtApplication application;
    quitOnSignals();
    return exitCodeOf(serve(options));
}

} // namespace watchdeck
