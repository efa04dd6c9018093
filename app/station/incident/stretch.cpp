#include "app/station/incident/stretch.h"

#include "app/station/incident/case_stretch.h"

#include <QFileInfo>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxTitleBytes = 1000;

Result<CaseStretch> findCase(const JournalReader& journal, int number, const Settings& settings)
{
    return journal.latestFact("case", cases::Record{.id = number}.subject())
        .and_then([&](const std::string& line) -> Result<JsonValue> {
            return line.empty() ? fail("the journal has no case {}", number)
                                : JsonValue::parse(line);
        })
        .and_then(fromJson<cases::Record>)
        .map([&](const cases::Record& record) { return CaseStretch::of(record, settings); });
}

} // namespace

Result<void> checkRequest(const IncidentRequest& request)
{
    const QFileInfo output(request.output);
    const Config config = request.config.value_or(Config());
    QStringList files{config.path, config.fleet, config.coastStations, config.vehicleRegistry};
    for (const QString& journal : {request.journal, config.journal}) {
        for (const char* ending : {"", "-wal", "-shm", ".lock", ".recordings"}) {
            files << QFileInfo(journal).canonicalFilePath() + ending;
        }
    }
    for (const QString& own : std::as_const(files)) {
        if (output.exists() && output == QFileInfo(own)) {
            return fail("{} is the station's own file; choose another name",
                        request.output.toStdString());
        }
    }
    if (output.exists() && !output.isFile()) {
        return fail("{} is not a plain file; choose another name", request.output.toStdString());
    }
    if (request.title.size() > kMaxTitleBytes) {
        return fail("the title is longer than {} bytes", kMaxTitleBytes);
    }
    return {};
}

Result<Stretch> chooseStretch(const IncidentRequest& request, const JournalReader& journal,
                              const JournalReader::Extent& extent)
{
    const auto [lastSeq, first, last] = extent;
    const auto usual = request.caseNumber > 0 ? findCase(journal, request.caseNumber,
                                                         request.config.value_or(Config()).watch)
                                              : CaseStretch{first};
    if (!usual) {
        return fail(usual.error());
    }
    const Time from = std::max(request.from.value_or(usual->from), first);
    const std::optional<Time> to = request.to ? request.to : usual->to;
    if (lastSeq == 0) {
        return fail("the journal holds nothing yet");
    }
    if (from > std::max(first, last) || (to && *to < std::min(first, last))) {
        return fail("the journal has nothing of that time: it runs from {} to {}",
                    formatIsoTime(first), formatIsoTime(last));
    }
    if (to && *to < from) {
        return fail("the stretch ends at {}, before it begins", formatIsoTime(*to));
    }
    return Stretch{from, std::max(from, std::min(to.value_or(last), last)),
                   to && *to < last ? *to : Time::max(),
                   request.title.empty() ? usual->title : request.title};
}

} // namespace watchdeck
