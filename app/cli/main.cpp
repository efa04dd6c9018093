#include "app/cli/beacon.h"
#include "app/cli/bearing.h"
#include "app/cli/decode.h"
#include "app/cli/doctor/doctor.h"
#include "app/cli/exercise.h"
#include "app/cli/export.h"
#include "app/cli/journal.h"
#include "app/cli/keeping.h"
#include "app/cli/locate.h"
#include "app/cli/output.h"
#include "app/cli/replay.h"
#include "app/cli/serve.h"
#include "app/cli/simulate.h"
#include "app/cli/simulate_beacon.h"
#include "core/base/text.h"
#include "core/receiver/receiver.h"

#include <CLI/CLI.hpp>

namespace watchdeck {

namespace {

void addDecode(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<DecodeOptions>();
    CLI::App* command = app.add_subcommand("decode", "Print each message of a log as JSON");
    command->add_option("--format", options->format, "The input's format; detected if not given")
        ->transform(CLI::IsMember(decodeFormatNames(), CLI::ignore_case));
    command->add_option("--rate", options->rateHz, "Samples a second of IQ that has no header")
        ->check(CLI::Range(receiver::Receiver::kLeastRateHz, receiver::Receiver::kMaxRateHz));
    command->add_option("FILE", options->files, "A log or a recording; - is standard input")
        ->required();
    command->callback([options, &exitCode] { exitCode = runDecode(*options); });
}

void addDoctor(CLI::App& app, int& exitCode)
{
    const auto config = std::make_shared<std::string>();
    CLI::App* command = app.add_subcommand(
        "doctor", "Check configuration, ports, devices, sound, charts, disk and clock");
    command->add_option("--config", *config, "The station's configuration; else the console's");
    command->callback([config, &exitCode] { exitCode = runDoctor(*config); });
}

void addLocate(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<LocateOptions>();
    CLI::App* command = app.add_subcommand(
        "locate", "Find, read and locate the 406 MHz bursts of a MEOSAR recording");
    command->add_option("FILE", options->file, "A .sigmf-meta file")->required();
    command
        ->add_option("--generation", options->generation, "Looks for only the first or the second")
        ->check(CLI::Range(1, 2));
    command->add_option("--threads", options->threads, "One for each core if not given")
        ->check(CLI::Range(1, 32));
    command->add_flag("--self-tests", options->selfTests,
                      "Looks for second-generation self-tests too");
    command
        ->add_option("--reference", options->references,
                     "HEXID,LAT,LON[,HEIGHT] of a beacon to calibrate by")
        ->allow_extra_args(false);
    command->add_option("--calibration", options->calibration,
                        "Starts from the biases in an earlier run's output");
    command->callback([options, &exitCode] { exitCode = runLocate(*options); });
}

void addExercise(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<ExerciseOptions>();
    CLI::App* command = app.add_subcommand(
        "exercise", "Run a training scenario and print its debrief, or list the course");
    command->add_option("SCENARIO", options->scenario,
                        "A scenario file, a name from the course, or an incident");
    command->add_option("--moves", options->moves,
                        "What the trainee and the instructor do; - is standard input");
    command->add_option("--until", options->until, "Ends it after this long, such as 90min");
    command->callback([options, &exitCode] { exitCode = runExercise(*options); });
}

void addBearing(CLI::App& app, int& exitCode)
{
    const auto file = std::make_shared<std::string>();
    CLI::App* command =
        app.add_subcommand("bearing", "Print a bearing for each packet of an antenna array");
    command->add_option("FILE", *file, "An array and its packets; - is standard input")->required();
    command->callback([file, &exitCode] { exitCode = runBearing(*file); });
}

void addBeacon(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<BeaconOptions>();
    CLI::App* command = app.add_subcommand(
        "beacon", "Make this device a Bluetooth search beacon, and call for help");
    command->add_option("--id", options->id, "8 hexadecimal digits; else this machine's own");
    command->add_option("--adapter", options->adapter, "Such as hci0; else the first that is on");
    command->add_option("--interval", options->intervalS, "Seconds between slow calls")
        ->check(CLI::Range(2.0, 30.0))
        ->capture_default_str();
    command->add_option("--hops", options->hops, "How many relays may pass a call on")
        ->check(CLI::Range(0, 7))
        ->capture_default_str();
    command->add_flag("--silent", options->isSilent, "Waits for the line `call`");
    command->add_flag("--listen-only", options->listensOnly, "Is silent until a searcher wakes it");
    command->add_flag("--relay", options->relays, "Passes on what other beacons send");
    command->add_flag("--test", options->isTest, "Marks its calls as a test");
    CLI::Option* deadMan =
        command
            ->add_option("--dead-man", options->deadManS,
                         "Is silent, and warns after so many seconds with no line typed")
            ->check(CLI::Range(1.0, 604'800.0));
    command->add_option("--warning", options->warningS, "Seconds from the warning to the call")
        ->check(CLI::Range(1.0, 3600.0))
        ->capture_default_str()
        ->needs(deadMan);
    command->add_option("--position", options->position, "Where it is; or pipe NMEA in");
    command->add_option("--text", options->text, "Up to 48 bytes for the searchers");
    command->add_option("--battery", options->batteryFile,
                        "A file that holds its charge in percent");
    command->callback([options, &exitCode] { exitCode = runBeacon(*options); });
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
    command->add_option("FILE", options->file, "A file or a URL; it may be in use")->required();
    CLI::Option* inputs = command->add_flag(
        "--inputs", options->inputs, "Prints its inputs instead: an incident file for replay");
    command->add_flag("--positions", options->positions, "Prints routine facts too")
        ->excludes(inputs);
    command->callback([options, &exitCode] { exitCode = runJournal(*options); });
}

void addKeeping(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<KeepingOptions>();
    const auto add = [&](const char* name, const char* words, int (*run)(const KeepingOptions&),
                         const char* fileWords = nullptr) {
        CLI::App* command = app.add_subcommand(name, words);
        if (fileWords != nullptr) {
            command->add_option("FILE", options->file, fileWords)->required();
        }
        command->add_option("JOURNAL", options->journal, "A file, or a postgresql:// URL");
        command->add_option("--config", options->config, "Names the journal instead");
        command->callback([options, run, &exitCode] { exitCode = run(*options); });
        return command;
    };
    add("verify", "Check a journal for altered and missing records", runVerify)
        ->add_option("--anchor", options->anchor, "As an earlier run printed it");
    add("backup", "Copy a journal, which may be in use, into a new file", runBackup)
        ->add_option("-o,--output", options->file, "The new file")
        ->required();
    add("restore", "Copy a backup into a new file or an empty database", runRestore, "The backup");
    add("migrate", "Move a SQLite journal into an empty PostgreSQL database", runRestore,
        "The journal, whose station has been stopped");
    CLI::App* member = add("member", "List who has a role in a centre, or change that", runMember);
    CLI::Option* login = member->add_option("--add", options->add, "Gives this login the role");
    CLI::Option* role =
        member->add_option("--role", options->role, "What the login may do")
            ->check(CLI::IsMember({"viewer", "trainee", "officer", "supervisor", "station"}))
            ->needs(login);
    login->needs(role);
    member->add_option("--remove", options->remove, "Takes this login's role away")
        ->excludes(login);
}

void addExport(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<ExportOptions>();
    CLI::App* command = app.add_subcommand(
        "export", "Write a stretch of a journal, or a case, as an incident file");
    command->add_option("JOURNAL", options->journal, "It may be in use; else the configured one");
    command->add_option("--config", options->config, "Gives the settings and the recordings");
    command->add_option("--from", options->from, "Else the journal's beginning");
    command->add_option("--to", options->to, "Else the journal's end");
    command->add_option("--case", options->caseNumber, "From before its first alert to its closing")
        ->check(CLI::Range(1, 1'000'000'000));
    command->add_option("--title", options->title, "Else the case, or the times");
    command->add_flag("--anonymous", options->isAnonymous,
                      "Replaces names, numbers and identities");
    command->add_option("-o,--output", options->output, "The file; gzipped if it ends in .gz")
        ->required();
    command->callback([options, &exitCode] { exitCode = runExport(*options); });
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

void addSimulateBeacon(CLI::App& app, int& exitCode)
{
    const auto options = std::make_shared<SimulateBeaconOptions>();
    simulation::Scene& scene = options->scene;
    simulation::Emitter& beacon = options->beacon;
    CLI::App* command = app.add_subcommand(
        "simulate-beacon", "Write a made-up MEOSAR recording of a beacon, and print the truth");
    command->add_option("FILE", options->file, "The name of the two SigMF files")->required();
    const auto add = [&](const char* name, auto& value, const char* words) {
        return command->add_option(name, value, words)->capture_default_str();
    };
    CLI::Option* hex = add("--hex", beacon.hex, "The message; else an EPIRB's, with its position");
    add("--mmsi", options->mmsi, "Of that EPIRB")->excludes(hex);
    add("--generation", options->generation, "Of that EPIRB")
        ->check(CLI::Range(1, 2))
        ->excludes(hex);
    add("--position", options->position, "Of the beacon, at the start");
    add("--height", beacon.heightM, "Of the beacon, in metres");
    add("--speed", beacon.speedMs, "Of the beacon, in metres a second");
    add("--course", beacon.courseDeg, "Of the beacon, in degrees");
    add("--cn0", beacon.cn0DbHz, "In each channel, in dB-Hz");
    add("--cn0-spread", beacon.cn0SpreadDb, "A channel has up to so many dB more or less");
    add("--frequency", options->frequencyHz, "In hertz; else 406.028 or 406.05 MHz");
    command->add_option("--at", beacon.startsS, "Seconds at which bursts start; else every 50")
        ->delimiter(',')
        ->allow_extra_args(false);
    command->add_flag("--self-test", beacon.selfTest, "Sends a self-test");
    command->add_flag("--tolerances", options->tolerances,
                      "Draws the waveform from anywhere within the standard");
    command->add_flag("--rrc", options->rootRaisedCosine, "Root-raised-cosine chips");
    command->add_flag("--conjugate", beacon.conjugated, "Sends I - jQ");
    command->add_flag("--no-beacon", options->noBeacon, "Leaves the beacon out");
    command->add_option("--interferer", options->interferers, "Adds a carrier at this position")
        ->allow_extra_args(false);
    add("--station", options->station, "Its position; else 50.05, -5.18");
    add("--start", options->start, "The time of the first sample; else 2024-06-08T12:00:00Z");
    add("--seconds", scene.lengthS, "The recording's length");
    add("--rate", options->sampleRate, "Samples a second; else 16,000 or 100,000");
    add("--centre", options->centreHz, "The frequency that 0 Hz stands for; else the beacon's");
    add("--satellites", scene.satellites, "How many channels");
    add("--tle", options->tle, "Takes the orbits from this file; else nominal constellations");
    command->add_option("--dead", options->dead, "Channels, from 0, that hold only noise")
        ->delimiter(',')
        ->allow_extra_args(false);
    command->add_flag("--float", options->floats, "Writes cf32_le instead of ci16_le");
    add("--seed", scene.seed, "The same seed gives the same bytes");
    command->callback([options, &exitCode] { exitCode = runSimulateBeacon(*options); });
}

int run(int argc, char** argv)
{
    CLI::App app("Watchdeck without a screen. Results are JSON Lines on standard output.",
                 "watchdeck-cli");
    app.set_version_flag("--version", "watchdeck-cli " WATCHDECK_VERSION);
    app.require_subcommand(0, 1);

    int exitCode = kExitDone;
    addDecode(app, exitCode);
    addLocate(app, exitCode);
    addBearing(app, exitCode);
    addExercise(app, exitCode);
    addBeacon(app, exitCode);
    addReplay(app, exitCode);
    addDoctor(app, exitCode);
    addServe(app, exitCode);
    addJournal(app, exitCode);
    addKeeping(app, exitCode);
    addExport(app, exitCode);
    addSimulate(app, exitCode);
    addSimulateBeacon(app, exitCode);

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        const std::string words = toLower(error.what());
        if (words.find(":/") != std::string::npos || words.find("password") != std::string::npos) {
            printMessage("a URL is out of place, and is not quoted since it may hold a password; "
                         "see --help");
            return kExitWrongCall;
        }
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
