#include "app/cli/export.h"

#include "app/cli/output.h"
#include "app/cli/qt_application.h"
#include "app/station/config/config_file.h"
#include "app/station/incident/incident_export.h"
#include "core/base/fields.h"

namespace watchdeck {

namespace {

Result<void> print(const std::string& file, const ExportedIncident& incident)
{
    Output output;
    JsonWriter out(output.buffer());
    FieldWriter field(out);
    out.beginObject();
    out.key("kind").string("export");
    field("file", file);
    field("from_t", incident.from);
    field("to_t", incident.to);
    field("inputs", incident.inputs);
    field("facts", incident.facts);
    field("bytes", incident.bytes);
    field("attachments", incident.attachments);
    field("missing", incident.missing);
    out.endObject();
    output.endLine();
    output.flush();
    for (const std::string& sentence : incident.missing) {
        printMessage(sentence);
    }
    return output.status();
}

Result<void> exportAsAsked(const ExportOptions& options, IncidentRequest request)
{
    if (!options.config.empty()) {
        auto config = loadConfigForReplay(QString::fromStdString(options.config));
        if (!config) {
            return fail(config.error());
        }
        request.journal = request.journal.isEmpty() ? config->journal : request.journal;
        request.config = std::move(*config);
    }
    if (request.journal.isEmpty()) {
        return fail("{} names no journal file; give one after `export`", options.config);
    }
    return exportIncident(request).and_then(
        [&](const ExportedIncident& incident) { return print(options.output, incident); });
}

} // namespace

int runExport(const ExportOptions& options)
{
    const IncidentRequest request{.journal = QString::fromStdString(options.journal),
                                  .output = QString::fromStdString(options.output),
                                  .from = parseIsoTime(options.from),
                                  .to = parseIsoTime(options.to),
                                  .caseNumber = options.caseNumber,
                                  .title = options.title,
                                  .isAnonymous = options.isAnonymous};
    const auto refuse = [](std::string_view why) {
        printMessage(why);
        return kExitWrongCall;
    };
    if (options.journal.empty() && options.config.empty()) {
        return refuse("export needs a journal, or --config");
    }
    if (options.from.empty() == request.from.has_value() ||
        options.to.empty() == request.to.has_value()) {
        return refuse("--from and --to must be times such as 2026-03-14T03:00:00Z");
    }
    if (options.output == "-") {
        return refuse("--output must be a file, since it is put in place only when it is whole");
    }
    const QtApplication application;
    return exitCodeOf(exportAsAsked(options, request));
}

} // namespace watchdeck
