#include "app/cli/keeping.h"

#include "app/cli/output.h"
#include "app/cli/qt_application.h"
#include "app/cli/record_writer.h"
#include "app/station/config/config_file.h"
#include "app/station/journal/archive.h"
#include "app/station/journal/members.h"

namespace watchdeck {

namespace {

using Work = std::function<Result<void>(const std::string& journal, Output&)>;

int runOnJournal(const KeepingOptions& options, const Work& work)
{
    if (options.journal.empty() == options.config.empty()) {
        printMessage("give a journal, or --config");
        return kExitWrongCall;
    }
    Result<std::string> journal = options.journal;
    if (!options.config.empty()) {
        const QtApplication application;
        journal = loadConfigForReplay(QString::fromStdString(options.config))
                      .map([](const Config& config) { return config.journal.toStdString(); });
    }
    Output output;
    const auto done = journal.and_then([&](const std::string& name) { return work(name, output); });
    output.flush();
    return exitCodeOf(done.and_then([&] { return output.status(); }));
}

Result<void> print(const Result<archive::Verified>& verified, Output& output)
{
    return verified.map([&](const archive::Verified& found) {
        RecordWriter record(output.buffer(), "verified");
        record("records", found.end.seq);
        record("expired", found.expired);
        record("erased", found.erased);
        record("snapshots", found.snapshots);
        record("anchor", found.end.toString());
        record.finish();
        output.endLine();
    });
}

} // namespace

int runVerify(const KeepingOptions& options)
{
    const auto anchor = archive::Anchor::parse(options.anchor);
    if (!options.anchor.empty() && !anchor) {
        printMessage("--anchor must be as an earlier verify printed it: a number, a colon and 64 "
                     "hexadecimal digits");
        return kExitWrongCall;
    }
    return runOnJournal(options, [&](const std::string& journal, Output& output) {
        return print(archive::verify(journal, anchor), output);
    });
}

int runBackup(const KeepingOptions& options)
{
    return runOnJournal(options, [&](const std::string& journal, Output& output) {
        return print(archive::backUp(journal, options.file), output);
    });
}

int runRestore(const KeepingOptions& options)
{
    return runOnJournal(options, [&](const std::string& journal, Output& output) {
        return print(archive::restore(options.file, journal), output);
    });
}

int runMember(const KeepingOptions& options)
{
    return runOnJournal(options, [&](const std::string& journal, Output& output) {
        const postgres::RoleChange change{options.add.empty() ? options.remove : options.add,
                                          options.role};
        return postgres::members(journal, change).map([&](const auto& members) {
            for (const postgres::Member& member : members) {
                RecordWriter record(output.buffer(), "member");
                record("name", member.name);
                record("role", enumName(member.role));
                record.finish();
                output.endLine();
            }
        });
    });
}

} // namespace watchdeck
