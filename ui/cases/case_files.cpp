#include "ui/cases/case_files.h"

#include "core/watch/cases/out/areas.h"
#include "core/watch/cases/out/case_file.h"
#include "core/watch/cases/out/messages.h"
#include "core/watch/cases/out/routes.h"
#include "ui/cases/case_print.h"
#include "ui/cases/case_work.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace watchdeck {

using namespace cases;

namespace {

using Kind = CaseFiles::Kind;

QByteArray bytesOf(const CasePrint& print, Kind kind, const std::vector<Assignment>& units,
                   const std::string& sender)
{
    const std::string mark = print.mark.toStdString();
    const std::string station = print.station.toStdString();
    switch (kind) {
    case Kind::Report:
        return print.report();
    case Kind::Briefing:
        return print.briefing(units.front());
    case Kind::Gpx:
        return QByteArray::fromStdString(toGpx(print.whole, units, mark));
    case Kind::Nmea:
        return QByteArray::fromStdString(toNmea(print.whole, units, mark));
    case Kind::GeoJson:
        return QByteArray::fromStdString(toGeoJson(print.whole, print.assessed(), mark));
    case Kind::Kml:
        return QByteArray::fromStdString(toKml(print.whole, print.assessed(), mark));
    case Kind::Cap:
        return QByteArray::fromStdString(
            toCap(print.whole, print.assessed(),
                  {sender.empty() ? station : sender, station, print.now, !mark.empty()}));
    default:
        return QByteArray::fromStdString(toCaseFile(print.whole, station, !mark.empty()));
    }
}

} // namespace

QString CaseFiles::nameOf(Kind kind)
{
    const std::array names{tr("Case report as PDF"), tr("Briefing as PDF"),  tr("Patterns as GPX"),
                           tr("Patterns as NMEA"),   tr("Areas as GeoJSON"), tr("Areas as KML"),
                           tr("CAP message"),        tr("SITREP as text"),   tr("Case file")};
    return names.at(static_cast<std::size_t>(kind));
}

QString CaseFiles::sitrepText(const CaseWork& work, const Sitrep& sitrep)
{
    return Exports::marked(work.desk(), toQt(sitrep.text()));
}

void CaseFiles::save(CaseWork& work, Kind kind, int item, QWidget* parent)
{
    const auto print = std::make_shared<const CasePrint>(work);
    const Case& whole = print->whole;
    Desk& desk = work.desk();
    std::vector<Assignment> units;
    std::ranges::copy_if(whole.assignments, std::back_inserter(units), [&](const Assignment& each) {
        return each.pattern && (item == 0 || each.id == item);
    });
    const bool isOfUnits = kind == Kind::Briefing || kind == Kind::Gpx || kind == Kind::Nmea;
    if (isOfUnits ? units.empty() : kind == Kind::Sitrep && whole.sitreps.empty()) {
        emit desk.notice(
            isOfUnits
                ? tr("There is no pattern yet. Press Plan for me, or give a unit one under Search.")
                : tr("No SITREP has been issued."),
            true);
        return;
    }
    QString name = QString("case-%1").arg(whole.id);
    QByteArray text;
    if (kind == Kind::Sitrep) {
        const auto found = std::ranges::find(whole.sitreps, item, &Sitrep::number);
        const Sitrep& sitrep = found != whole.sitreps.end() ? *found : whole.sitreps.back();
        text = sitrepText(work, sitrep).replace("\n", "\r\n").toUtf8();
        name += QString("-sitrep-%1").arg(sitrep.number);
    } else if (isOfUnits && (units.size() == 1 || kind == Kind::Briefing)) {
        name += '-' + toQt(units.front().unit.name)
                          .toLower()
                          .replace(QRegularExpression("[^a-z0-9]+"), "-")
                          .left(40);
    }
    constexpr std::array endings{".pdf", ".pdf",     ".gpx", ".nmea",  ".geojson",
                                 ".kml", "-cap.xml", ".txt", ".wdcase"};
    const auto bytes = [=, sender = desk.config().capSender.toStdString()] {
        return kind == Kind::Sitrep ? text : bytesOf(*print, kind, units, sender);
    };
    Exports::choose(
        desk, parent->window(), nameOf(kind), name + endings.at(static_cast<std::size_t>(kind)),
        [=, &desk](const QString& path) {
            const QString entry = tr("Saved: %1, %2").arg(nameOf(kind), QFileInfo(path).fileName());
            Exports::save(desk, path, bytes, tr("Saved %1"), [=, &desk] {
                desk.send(WriteInCase{print->whole.id, entry.toStdString()},
                          [](const Result<void>&) {});
            });
        });
}

void CaseFiles::open(CaseWork& work, QWidget* parent)
{
    const auto read = [](const QString& path) -> Result<Command> {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly)) {
            return fail("it cannot be read: {}", file.errorString().toStdString());
        }
        return readCaseFile(file.read(kMaxCaseFileBytes + 1).toStdString())
            .map([](const ImportCase& command) { return makeCommand(command); });
    };
    chooseFileToOpen(
        parent->window(), tr("Open a case file"), tr("Case files (*.wdcase);;All files (*)"),
        [&work, read](const QString& path) {
            inBackground(
                &work, [read, path] { return read(path); },
                [&work, path](Result<Command> command) {
                    if (command) {
                        command->operatorName = work.desk().operatorName().toStdString();
                        work.desk().submit(std::move(*command), work.showingNew());
                    } else {
                        emit work.desk().notice(path + ": " + toQt(command.error().message), true);
                    }
                });
        });
}

} // namespace watchdeck
