#include "app/station/list_files.h"

#include "core/watch/fleet/fleet.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"

#include "core/base/language.h"
#include "core/watch/gmdss/commands.h"
#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace watchdeck {

namespace {

constexpr std::size_t kProblemsNamed = 10;

/// Of the rows and not of the bytes, so that saving the file in another way changes nothing.
template <class List>
std::string digestOf(const List& command)
{
    return QCryptographicHash::hash(QByteArray::fromStdString(toJson(command)),
                                    QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

Fault faultOf(const QString& path, std::string title, const std::vector<std::string>& problems)
{
    std::string text = path.toStdString();
    for (std::size_t index = 0; index < std::min(kProblemsNamed, problems.size()); ++index) {
        text += '\n' + problems[index];
    }
    if (problems.size() > kProblemsNamed) {
        text += say("\nand {} more", problems.size() - kProblemsNamed);
    }
    return {.type = "fleet_file",
            .subject = "register",
            .priority = Priority::Warning,
            .title = std::move(title),
            .text = std::move(text),
            .advice =
                say("Every unit is still watched, but may lack its name and contacts. Mend the "
                    "file, then import it under Fleet or start again."),
            .lasts = 24h};
}

void giveFleetFile(const QString& path, const std::function<Result<void>(const Command&)>& give)
{
    if (path.isEmpty()) {
        return;
    }
    auto list = readFleetCsv(path);
    if (!list) {
        std::ignore = give(makeCommand(
            faultOf(path, say("The fleet file cannot be used"), {list.error().message})));
        return;
    }
    ImportFleet command;
    std::vector<std::string> problems;
    for (FleetCsv::Row& row : list->rows) {
        if (row.vessel) {
            row.vessel->fromFile = true;
            command.vessels.push_back(std::move(*row.vessel));
        } else {
            problems.push_back(say("line {}: {}", row.line, row.vessel.error().message));
        }
    }
    // With a digest, the vessel of a row that cannot be read would count as having left the file.
    if (problems.empty()) {
        command.digest = digestOf(command);
    }
    if (const auto taken = give(makeCommand(command)); !taken) {
        problems.push_back(taken.error().message);
    }
    if (!problems.empty()) {
        std::ignore =
            give(makeCommand(faultOf(path, say("Rows of the fleet file were left out"), problems)));
    }
}

void giveCoastFile(const QString& path, const std::function<Result<void>(const Command&)>& give)
{
    if (path.isEmpty()) {
        return;
    }
    const auto list = readCoastCsv(path);
    if (list) {
        gmdss::SetCoastStations command{list->stations};
        command.digest = digestOf(command);
        std::ignore = give(makeCommand(command));
    }
    if (!list || !list->problems.empty()) {
        Fault fault = list ? faultOf(path, say("Rows of the coast station list were left out"),
                                     list->problems)
                           : faultOf(path, say("The coast station list cannot be used"),
                                     {list.error().message});
        fault.type = "coast_file";
        fault.subject = verbatim("sea areas");
        fault.advice = say(
            "Sea areas may be wrong. Mend the file, then import it under Radio or start again.");
        std::ignore = give(makeCommand(fault));
    }
}

} // namespace

Result<std::string> readListFile(const QString& path, std::size_t most)
{
    QFile file(path);
    // Opening a pipe could wait for ever.
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        return fail("it is not a file");
    }
    if (!file.open(QIODevice::ReadOnly)) {
        return fail("it cannot be read: {}", file.errorString().toStdString());
    }
    // One byte over the limit lets the reader say that it is too large.
    const QByteArray bytes = file.read(static_cast<qint64>(most) + 1);
    if (file.error() != QFile::NoError) {
        return fail("it cannot be read: {}", file.errorString().toStdString());
    }
    return bytes.toStdString();
}

Result<FleetCsv> readFleetCsv(const QString& path)
{
    return readListFile(path, FleetCsv::kMaxFileBytes).and_then([](const std::string& bytes) {
        return FleetCsv::read(bytes);
    });
}

Result<gmdss::CoastList> readCoastCsv(const QString& path)
{
    return readListFile(path, gmdss::CoastList::kMaxBytes).and_then(gmdss::readCoastList);
}

void ListFiles::giveTo(const std::function<Result<void>(const Command&)>& give) const
{
    giveFleetFile(fleet, give);
    giveCoastFile(coastStations, give);
}

} // namespace watchdeck
