#include "app/cli/replay.h"

#include "app/cli/fact_json.h"
#include "app/cli/output.h"
#include "app/cli/qt_application.h"
#include "app/station/config/config_file.h"
#include "app/station/feeds/recording.h"
#include "app/station/list_files.h"
#include "core/watch/incident_head.h"
#include "core/watch/watch.h"

namespace watchdeck {

namespace {

Result<void> replay(const ReplayOptions& options, std::optional<Time> until)
{
    const auto config = options.config.empty()
                            ? Config{}
                            : loadConfigForReplay(QString::fromStdString(options.config));
    if (!config) {
        return fail(config.error());
    }
    useLanguage(config->display.language);
    useUnits(config->display);
    const auto source = openRecording(options.file);
    if (!source) {
        return fail(source.error());
    }
    const IncidentHead* head = (*source)->head();
    const bool hasOwn = head != nullptr && head->settings && options.config.empty();
    Watch watch(hasOwn ? *head->settings : config->watch);
    for (const std::string& line : (*source)->state()) {
        const auto fact = watch.parseFact(line);
        if (!fact) {
            return fail("{}: its state cannot be read: {}", options.file, fact.error().message);
        }
        watch.apply(*fact);
    }
    Output output;
    const auto printFacts = [&] {
        for (const Fact& fact : watch.takeFacts()) {
            if (options.positions || !fact.isRoutine()) {
                appendFact(output.buffer(), fact);
                output.endLine();
            }
        }
    };
    ListFiles lists{config->fleet, config->coastStations};
    while (const auto item = output.status() ? (*source)->next() : std::nullopt) {
        if (item->input && until && item->input->time > *until) {
            break;
        }
        if (item->input) {
            // Once, and at the time of the first input.
            std::exchange(lists, {}).giveTo(
                [&](const Command& command) { return watch.handle({item->input->time, command}); });
        }
        const auto handled =
            item->input.and_then([&](const Input& input) { return watch.handle(input); });
        printFacts();
        if (!handled) {
            appendError(output.buffer(), item->line, handled.error().message);
            output.endLine();
        }
    }
    watch.advanceTo(until.value_or(watch.now()));
    printFacts();
    output.flush();
    return output.status().and_then([&] { return (*source)->status(); });
}

} // namespace

int runReplay(const ReplayOptions& options)
{
    const auto until = parseIsoTime(options.until);
    if (!until && !options.until.empty()) {
        printMessage("--until must be a time such as 2026-03-14T03:00:00Z");
        return kExitWrongCall;
    }
    const QtApplication application;
    return exitCodeOf(replay(options, until));
}

} // namespace watchdeck
