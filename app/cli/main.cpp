#include "app/cli/decode.h"
#include "app/cli/output.h"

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

int run(int argc, char** argv)
{
    CLI::App app("Watchdeck without a screen. Results are JSON Lines on standard output.",
                 "watchdeck-cli");
    app.set_version_flag("--version", "watchdeck-cli " WATCHDECK_VERSION);
    app.require_subcommand(0, 1);

    int exitCode = kExitDone;
    addDecode(app, exitCode);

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
