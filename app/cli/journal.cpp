#include "app/cli/journal.h"

#include "app/cli/output.h"
#include "app/station/journal/sqlite_reader.h"
#include "core/base/text.h"

namespace watchdeck {

int runJournal(const JournalOptions& options)
{
    Output output;
    const auto print = [&](const Record& record) {
        const bool isInput =
            record.kind == RecordKind::Input || record.kind == RecordKind::RoutineInputs;
        const bool isWanted =
            options.inputs ? isInput : !isInput && (options.positions || !record.isRoutine());
        if (isWanted && !record.lines.empty()) {
            output.buffer() += trim(record.lines);
            output.endLine();
        }
    };
    const auto read = JournalReader::open(options.file).and_then([&](const JournalReader& reader) {
        return reader.records(print);
    });
    output.flush();
    return exitCodeOf(read.and_then([&] { return output.status(); }));
}

} // namespace watchdeck
