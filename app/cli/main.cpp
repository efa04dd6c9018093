#include "app/cli/decode.h"
#include "app/cli/journal.h"
#include "app/cli/output.h"
#include "app/cli/replay.h"
#include "app/cli/serve.h"
#include "app/cli/simulate.h"

#include <CLI/CLI.hpp>

namespace watchdeck {

namespace {

void addDecode(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<DecodeOptions>();
    CLI::App* command = app.add_subcommand("decode", "Print each message of a log as JSON");
    command->add_option("--format", options->format, "The input's format; detected if not given")
        ->transform(CLI::IsMember(decodeFormatNames(), CLI::ignore_case));
    command->add_option("FILE", options->files, "A log, plain or gzipped; - is standard input")
        ->required();
    command->callback([options, &exitCode] { exitCode = runDecode(*options); });
}

void addReplay(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<ReplayOptions>();
    CLI::App* command =
        app.add_subcommand("replay", "Run the watch over a recording and print the facts");
    command
        ->add_option("INCIDENT", options->file,
                     "An incident file or an NMEA log; - is standard input")
        ->required();
    command->add_option("--config", options->config, "Takes the watch's settings from this file");
    command->add_option("--until", options->until, "Runs the clock to this time, and no further");
    command->add_flag("--positions", options->positions, "Prints routine facts too");
    command->callback([options, &exitCode] { exitCode = runReplay(*options); });
}

void addServe(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<ServeOptions>();
    CLI::App* command = app.add_subcommand("serve", "Keep a live watch with no screen");
    command->add_option("--config", options->config, "The station's configuration")->required();
    command->add_flag("--positions", options->positions, "Prints routine facts too");
    command->callback([options, &exitCode] { exitCode = runServe(*options); });
}

void addJournal(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<JournalOptions>();
    CLI::App* command = app.add_subcommand("journal", "Print the facts that a journal holds");
    command->add_option("FILE", options->file, "A journal, which may be in use")->required();
    CLI::Option* inputs = command->add_flag(
        "--inputs", options->inputs, "Prints its inputs instead: an incident file for replay");
    command->add_flag("--positions", options->positions, "Prints routine facts too")
        ->excludes(inputs);
    command->callback([options, &exitCode] { exitCode = runJournal(*options); });
}

void addSimulate(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<SimulateOptions>();
    simulation::Plan& plan = options->plan;
    CLI::App* command = app.add_subcommand(
        "simulate", "Play a made-up fleet into a live station, or into an incident file");
    CLI::Option* incident =
        command->add_option("--incident", options->incident, "Writes this file, for replay");
    command->add_option("--fleet", options->fleet, "Writes the fleet list to this CSV file");
    CLI::Option* station = command->add_option("--station", options->station,
                                               "The station's DirectIP `listen` address");
    CLI::Option* listen =
        command->add_option("--listen", options->listen, "The station's `gateway` address");
    station->needs(listen)->excludes(incident);
    listen->needs(station);
    command
        ->add_flag("--confirm", options->confirm, "Sends again what the station does not confirm")
        ->needs(station);
    command->add_option("--config", options->config, "Takes the periods from its [monitoring]");
    command->add_option("--start", options->start, "When the incident begins")->needs(incident);
    command->add_option("--hours", options->hours, "How long it lasts; else 24 report intervals")
        ->check(CLI::Range(0.0001, 8784.0));
    const auto add = [&](const char* name, auto& value, const char* words,
                         const CLI::Range& range) {
        command->add_option(name, value, words)->check(range)->capture_default_str();
    };
    constexpr int most = simulation::Plan::kMostVessels;
    const CLI::Range chance(0.0, 1.0);
    add("--vessels", plan.vessels, "Boats in the fleet", CLI::Range(1, most));
    add("--sink", plan.silentSinkings, "Boats that sink in silence", CLI::Range(0, most));
    add("--beacons", plan.beaconSinkings, "Boats that sink and leave a beacon",
        CLI::Range(0, most));
    add("--loss", plan.loss, "The chance that a message is lost, each way", chance);
    add("--repeat", plan.repeat, "The chance that it comes twice", chance);
    add("--hold", plan.hold, "The chance that it is held up and overtaken", chance);
    add("--drift-ppm", plan.mostDriftPpm, "The worst of the units' clocks", CLI::Range(0, 10'000));
    command->add_option("--seed", plan.seed, "The same seed gives the same fleet")
        ->capture_default_str();
    command->callback([options, &exitCode] { exitCode = runSimulate(*options); });
}

int run(int argc, char** argv)
{
    CLI::App app("Watchdeck without a screen. Results are JSON Lines on standard output.",
                 "watchdeck-cli");
    app.set_version_flag("--version", "watchdeck-cli " WATCHDECK_VERSION);
    app.require_subcommand(0, 1);

    int exitCode = kExitDone;
    addDecode(app, exitCode);
    addReplay(app, exitCode);
    addServe(app, exitCode);
    addJournal(app, exitCode);
    addSimulate(app, exitCode);

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? kExitDone : kExitWrongCall;
    }
    if (app.get_subcommands().empty()) {
        std::cerr << app.help();
        return kExitWrongCall;
    }
    return exitCode;
}

} // namespace

} // namespace watchdeck

int main(int argc, char** argv)
{
    try {
        return watchdeck::run(argc, argv);
    } catch (const std::exception& error) {
        watchdeck::printMessage(error.what());
        return watchdeck::kExitUnusableInput;
    }
}
