// Sound, chart data, disk and clock.

#include "app/cli/doctor/checks.h"
#include "app/io/sound_output.h"
#include "app/station/journal/postgres_url.h"
#include "app/station/journal/sqlite_reader.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QStorageInfo>
#include <QUrl>

#include <sqlite3.h>
#include <sys/stat.h>
#include <sys/timex.h>
#include <unistd.h>

namespace watchdeck::doctor {

namespace {

constexpr qint64 kMegabyte = 1'000'000;
constexpr qint64 kLeastFreeMb = 100;
constexpr qint64 kAmpleFreeMb = 2000;
constexpr Duration kClockSlack = 1min;
/// A query that takes more steps than this never ends.
constexpr int kMaxSteps = 20'000'000;

QString nearestExisting(QString folder)
{
    while (!QFileInfo::exists(folder)) {
        folder = QFileInfo(folder).absolutePath();
    }
    return folder;
}

void checkCoast(const Check& check)
{
    QStringList bad;
    for (const char letter : std::string_view("clihf")) {
        const QString name = QString("gmt-gshhg/binned_GSHHS_%1.nc").arg(letter);
        QFile file(QStandardPaths::locate(QStandardPaths::GenericDataLocation, name));
        if (!file.exists() || !file.open(QIODevice::ReadOnly) || file.read(4) != "\x89HDF") {
            bad += name;
        }
    }
    if (bad.isEmpty()) {
        check.ok("All five resolutions are there");
    } else {
        check.warning("Missing or damaged: " + bad.join(", "),
                      "Install the packages gmt-gshhg-low, gmt-gshhg-high and gmt-gshhg-full.");
    }
}

void checkRaster(const Check& check, const QString& path)
{
    sqlite3* database = nullptr;
    bool hasTile = false;
    // Opening a pipe could wait for ever.
    int status = QFileInfo(path).isFile()
                     ? sqlite3_open_v2(QFile::encodeName(path).constData(), &database,
                                       SQLITE_OPEN_READONLY, nullptr)
                     : SQLITE_CANTOPEN;
    if (status == SQLITE_OK) {
        const auto found = [](void* flag, int, char**, char**) {
            *static_cast<bool*>(flag) = true;
            return 0;
        };
        sqlite3_progress_handler(database, kMaxSteps, [](void*) { return 1; }, nullptr);
        status = sqlite3_exec(database, "SELECT length(tile_data) FROM tiles LIMIT 1", found,
                              &hasTile, nullptr);
    }
    sqlite3_close(database);
    if (hasTile) {
        check.ok("It holds tiles");
    } else {
        check.failed(QString("No tile can be read: ") +
                         (status == SQLITE_OK ? "it is empty" : sqlite3_errstr(status)),
                     "Name an MBTiles file under [chart].");
    }
}

void checkSpace(const Check& check, const QString& folder)
{
    static const QRegularExpression kRemote("^(nfs.?|cifs|smb.?|9p|fuse\\.sshfs)$");
    const QStorageInfo storage(nearestExisting(folder));
    const qint64 freeMb = storage.bytesAvailable() / kMegabyte;
    const QString kind = storage.fileSystemType();
    const QString room = QString("%1 MB are free").arg(freeMb);
    const QString makeRoom = "Free space, or lower keep_positions_h.";
    if (!canWriteIn(folder)) {
        check.failed("This login cannot write there", "Mend its rights, or name another journal.");
    } else if (!storage.isValid()) {
        check.skipped("The system does not say how much is free");
    } else if (freeMb < kLeastFreeMb) {
        check.failed("Only " + room, makeRoom);
    } else if (kind == "tmpfs" || kind == "ramfs" || kind.contains(kRemote)) {
        check.warning(QString("It is on %1, where a journal is not safe").arg(kind),
                      "Keep the journal on a local disk.");
    } else if (freeMb < kAmpleFreeMb) {
        check.warning("Only " + room, makeRoom);
    } else {
        check.ok(room);
    }
}

std::optional<Time> checkJournal(const Check& check, const QString& journal, const QString& advice)
{
    const auto extent =
        JournalReader::open(journal.toStdString()).and_then([](const JournalReader& reader) {
            return reader.freeze();
        });
    if (!extent) {
        check.failed(QString::fromStdString(extent.error().message), advice);
        return std::nullopt;
    }
    check.ok(QString("The journal opens. Records: %1").arg(extent->lastSeq));
    return extent->lastSeq > 0 ? std::optional(extent->last) : std::nullopt;
}

} // namespace

bool canWriteIn(const QString& folder)
{
    const QString nearest = nearestExisting(folder);
    return QFileInfo(nearest).isDir() &&
           ::access(QFile::encodeName(nearest).constData(), W_OK | X_OK) == 0;
}

Running findStation(const Config& config)
{
    if (isDatabaseUrl(config.journal.toStdString())) {
        return Running::Perhaps;
    }
    const QString lock = QFileInfo(config.journal).canonicalFilePath() + ".lock";
    struct stat file{};
    QFile locks("/proc/locks");
    if (!QFileInfo::exists(config.journal) ||
        ::stat(QFile::encodeName(lock).constData(), &file) != 0 ||
        !locks.open(QIODevice::ReadOnly)) {
        return Running::No;
    }
    // The device is not compared: on Btrfs and overlays it is listed under another number.
    const QRegularExpression held(
        QString(R"(FLOCK +\w+ +WRITE +\S+ +\w+:\w+:%1 )").arg(file.st_ino));
    return QString::fromLatin1(locks.readAll()).contains(held) ? Running::Here : Running::No;
}

void checkSound(Check::Tally& tally)
{
    const Check check(tally, "sound", {});
    switch (checkSoundOutput()) {
    case SoundOutput::Ready:
        check.ok("The default output is on");
        break;
    case SoundOutput::Muted:
        check.warning("The output is muted, so no alarm would be heard", "Turn it up.");
        break;
    case SoundOutput::Missing:
        check.warning("There is no audio output, so no alarm would be heard",
                      "A desk needs a speaker, and PulseAudio or PipeWire. `serve` needs neither.");
        break;
    }
}

void checkCharts(Check::Tally& tally, const Config& config)
{
    checkCoast({tally, "chart", "coastline"});
    for (const QString& path : config.chartFiles) {
        checkRaster({tally, "chart", path}, path);
    }
    if (const QUrl url(config.baseMapUrl); url.isLocalFile()) {
        const Check check(tally, "chart", "base map");
        const QString folder = url.toLocalFile().section(QRegularExpression("[%{]"), 0, 0);
        QDir(folder).isReadable()
            ? check.ok(folder + " can be read")
            : check.failed(folder + " is no folder that can be read", "Mend base_map_url.");
    }
}

std::optional<Time> checkDisk(Check::Tally& tally, const Config& config)
{
    if (isDatabaseUrl(config.journal.toStdString())) {
        return checkJournal({tally, "disk", "database"}, config.journal,
                            "Check the server, and the login in the journal's URL.");
    }
    const QFileInfo file(config.journal);
    const QString folder = file.exists() ? file.canonicalPath() : file.absolutePath();
    checkSpace({tally, "disk", folder}, folder);

    const Check check(tally, "disk", config.journal);
    if (!file.exists()) {
        check.ok("There is no journal yet; the first start makes it");
        return std::nullopt;
    }
    if (!file.isFile() || !file.isWritable()) {
        check.failed("It is no file that this login can write",
                     "Mend its rights, or name another.");
        return std::nullopt;
    }
    return checkJournal(check, config.journal, "Put a copy back, or name another journal.");
}

void checkClock(Check::Tally& tally, std::optional<Time> lastRecord)
{
    const Check check(tally, "clock", {});
    const Time now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    const QString reads = "It reads " + QString::fromStdString(formatIsoTime(now));
    timex state{}; // With no modes it sets nothing.
    const int status = ntp_adjtime(&state);
    if (lastRecord && *lastRecord > now + kClockSlack) {
        check.failed(reads + ", which is before the journal's last record, " +
                         QString::fromStdString(formatIsoTime(*lastRecord)),
                     "Set the clock. If it is right now, it was wrong then.");
    } else if (status < 0) {
        check.skipped(reads + ", and the system does not say whether it is kept right");
    } else if (status == TIME_ERROR) {
        check.warning(reads + ", and nothing keeps it right",
                      "Run chrony or systemd-timesyncd; at sea, take the time from GNSS.");
    } else {
        check.ok(reads + QString(", and is kept within %1 ms").arg(state.maxerror / 1000));
    }
}

} // namespace watchdeck::doctor
