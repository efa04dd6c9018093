#include "app/cli/simulate.h"

#include "app/cli/output.h"
#include "app/cli/qt_application.h"
#include "app/cli/simulate_gateway.h"
#include "app/station/config/config_file.h"
#include "app/station/quit_signals.h"
#include "core/simulation/fleet/closed_loop.h"
#include "core/watch/incident.h"

#include <QFile>
#include <QSaveFile>

#include <cmath>

namespace watchdeck {

namespace {

using simulation::FleetSimulator;
using simulation::Plan;

/// The file appears whole or not at all.
Result<void> writeFile(const std::string& path,
                       const std::function<Result<void>(QIODevice&)>& write)
{
    QSaveFile file(QFile::decodeName(path.c_str()));
    if (file.open(QIODevice::WriteOnly)) {
        if (auto written = write(file); !written || file.commit()) {
            return written;
        }
    }
    return fail("{}: cannot be written: {}", path, file.errorString().toStdString());
}

Result<void> writeFleet(const Plan& plan, QIODevice& file)
{
    file.write("name,mmsi,imei,call_sign,owner,phone,beacon_imei\n");
    for (int boat = 0; boat < plan.vessels; ++boat) {
        const Vessel vessel = FleetSimulator::record(boat);
        file.write(fmt::format("{},{:09},{},{},{},{},{}\n", vessel.name, vessel.mmsi->value,
                               vessel.imei, vessel.callSign, vessel.owner, vessel.phone,
                               vessel.beaconImei)
                       .c_str());
    }
    return {};
}

Result<void> writeIncident(const Plan& plan, QIODevice& file)
{
    const auto write = [&](const Input& input) {
        std::string line;
        appendJson(line, input);
        line += '\n';
        file.write(line.data(), std::ssize(line));
    };
    simulation::ClosedLoop loop(plan, {.told = write}, false);
    loop.runTo(plan.end());
    Output output;
    for (int boat = 0; boat < plan.vessels; ++boat) {
        printSinking(output, loop.fleet(), boat);
    }
    output.flush();
    return loop.status().and_then([&] { return output.status(); });
}

Result<void> simulate(const SimulateOptions& options, Plan plan,
                      const std::optional<SimulatedGateway::Route>& route)
{
    if (!options.config.empty()) {
        const auto config = loadConfigForReplay(QString::fromStdString(options.config));
        if (!config) {
            return fail(config.error());
        }
        plan.periods = config->watch.monitoring;
    }
    plan.length =
        options.hours ? fromSeconds(*options.hours * 3600) : plan.periods.reportInterval * 24;
    Result<void> done;
    if (!options.fleet.empty()) {
        done = writeFile(options.fleet, std::bind_front(writeFleet, plan));
    }
    if (done && !options.incident.empty()) {
        done = writeFile(options.incident, std::bind_front(writeIncident, plan));
    }
    if (done && route) {
        quitOnSignals();
        plan.start = std::chrono::floor<Duration>(std::chrono::system_clock::now());
        done = SimulatedGateway(plan, *route).run();
    }
    return done;
}

int wrongCall(std::string_view message)
{
    printMessage(message);
    return kExitWrongCall;
}

} // namespace

int runSimulate(const SimulateOptions& options)
{
    Plan plan = options.plan;
    if (options.incident.empty() && options.fleet.empty() && options.station.empty()) {
        return wrongCall("simulate needs --incident, --fleet, or --station with --listen");
    }
    if (plan.silentSinkings + plan.beaconSinkings > plan.vessels) {
        return wrongCall("--sink and --beacons together are more than --vessels");
    }
    if (std::isnan(plan.loss + plan.repeat + plan.hold + options.hours.value_or(0))) {
        return wrongCall("--loss, --repeat, --hold and --hours must be numbers");
    }
    if (!options.start.empty()) {
        const auto start = parseIsoTime(options.start);
        if (!start) {
            return wrongCall("--start must be a time such as 2026-03-14T03:00:00Z");
        }
        plan.start = *start;
    }
    std::optional<SimulatedGateway::Route> route;
    if (!options.station.empty()) {
        const auto station = SimulatedGateway::Address::parse(options.station);
        const auto listen = SimulatedGateway::Address::parse(options.listen);
        if (!station || !listen) {
            return wrongCall(fmt::format("{} must be an IP address and a port, such as "
                                         "127.0.0.1:10800 or [::1]:10800",
                                         station ? "--listen" : "--station"));
        }
        route = {*station, *listen, options.confirm};
    }
    const QtApplication application;
    return exitCodeOf(simulate(options, plan, route));
}

} // namespace watchdeck
