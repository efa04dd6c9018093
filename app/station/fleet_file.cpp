#include "app/station/fleet_file.h"

#include "core/watch/fleet/fleet.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>

namespace watchdeck {

namespace {

constexpr std::size_t kProblemsNamed = 10;

/// Of the vessels and not of the bytes, so that saving the file in another way changes nothing.
std::string digestOf(const ImportFleet& command)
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
        text += fmt::format("\nand {} more", problems.size() - kProblemsNamed);
    }
    return {.type = "fleet_file",
            .subject = "register",
            .priority = Priority::Warning,
            .title = std::move(title),
            .text = std::move(text),
            .advice = "Every unit is still watched, but may lack its name and contacts. Mend the "
                      "file, then import it under Fleet or start again.",
            .lasts = 24h};
}

} // namespace

Result<FleetCsv> readFleetCsv(const QString& path)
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
    const QByteArray bytes = file.read(FleetCsv::kMaxFileBytes + 1);
    if (file.error() != QFile::NoError) {
        return fail("it cannot be read: {}", file.errorString().toStdString());
    }
    return FleetCsv::read(bytes.toStdString());
}

void giveFleetFile(const QString& path, const std::function<Result<void>(const Command&)>& give)
{
    if (path.isEmpty()) {
        return;
    }
    auto list = readFleetCsv(path);
    if (!list) {
        std::ignore = give(
            makeCommand(faultOf(path, "The fleet file cannot be used", {list.error().message})));
        return;
    }
    ImportFleet command;
    std::vector<std::string> problems;
    for (FleetCsv::Row& row : list->rows) {
        if (row.vessel) {
            row.vessel->fromFile = true;
            command.vessels.push_back(std::move(*row.vessel));
        } else {
            problems.push_back(fmt::format("line {}: {}", row.line, row.vessel.error().message));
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
            give(makeCommand(faultOf(path, "Rows of the fleet file were left out", problems)));
    }
}

} // namespace watchdeck
