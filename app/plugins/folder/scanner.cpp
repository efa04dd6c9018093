#include "app/plugins/folder/scanner.h"

#include "core/codec/sit185/message.h"

#include <watchdeck/documents.h>

#include <QDir>

namespace watchdeck::plugin {
namespace {

constexpr qsizetype kMostFilesInScan = 16;

bool isSystemFile(const QString& name)
{
    return name.startsWith("~$") || name.compare("Thumbs.db", Qt::CaseInsensitive) == 0 ||
           name.compare("desktop.ini", Qt::CaseInsensitive) == 0;
}

/// What a copying program calls a file until it has all of it.
bool isTemporary(const QFileInfo& info)
{
    return QStringList{"tmp", "part", "filepart", "crdownload"}.contains(info.suffix().toLower());
}

DroppedFile read(const QFileInfo& info, const QString& stamp)
{
    DroppedFile dropped{info.fileName(), stamp};
    QFile file(info.filePath());
    if (file.open(QIODevice::ReadOnly)) {
        dropped.bytes = file.read(DocumentSink::kMaxBytes + 1);
    }
    if (file.error() != QFile::NoError) {
        dropped.failure = QObject::tr("it cannot be opened or read: %1").arg(file.errorString());
    } else if (dropped.bytes.size() > DocumentSink::kMaxBytes) {
        dropped.bytes.clear();
        dropped.failure = QObject::tr("it is larger than 1 MiB");
    }
    return dropped;
}

} // namespace

Scanner::Scanner(std::shared_ptr<Mailbox> mailbox, Settings settings,
                 std::function<void(Scan)> done)
    : m_mailbox(std::move(mailbox))
    , m_settings(std::move(settings))
    , m_done(std::move(done))
{
}

Scanner::~Scanner()
{
    if (m_ledger) {
        std::ignore = m_ledger->save();
    }
}

void Scanner::scan()
{
    Scan result;
    const QFileInfo folder(m_settings.folder);
    if (!folder.isDir() || !folder.isReadable() || !folder.isExecutable()) {
        result.error = folder.isDir() ? tr("it may not be read") : tr("there is no such folder");
    } else {
        if (!m_ledger) {
            m_ledger.emplace(m_settings.ledger);
        }
        QSet<QString> names;
        for (const QFileInfo& info :
             QDir(m_settings.folder).entryInfoList(QDir::Files, QDir::Name)) {
            names += info.fileName();
            if (auto file = result.files.size() < kMostFilesInScan ? examine(info) : std::nullopt) {
                result.files += std::move(*file);
            }
        }
        m_pending.removeIf([&](const auto& entry) { return !names.contains(entry.key()); });
        // A share that has dropped out looks like an empty folder.
        if (!names.isEmpty()) {
            m_ledger->keepOnly(names);
        }
        result.trouble = m_ledger->save();
    }
    m_mailbox->post([done = m_done, result] { done(result); });
}

std::optional<DroppedFile> Scanner::examine(const QFileInfo& info)
{
    const QString name = info.fileName();
    const QString stamp = QString("%1 %2 %3")
                              .arg(info.size())
                              .arg(info.lastModified().toMSecsSinceEpoch())
                              .arg(info.metadataChangeTime().toMSecsSinceEpoch());
    if (m_ledger->has(name, stamp) || isSystemFile(name) ||
        info.absoluteFilePath() == m_settings.ledger) {
        return std::nullopt;
    }
    Pending& pending = m_pending[name];
    if (pending.offered == stamp && !pending.hasFailed) {
        return std::nullopt;
    }
    const bool isSteady = std::exchange(pending.stamp, stamp) == stamp;
    if (!pending.sinceSeen.isValid()) {
        pending.sinceSeen.start();
    }
    const bool hasWaited = pending.sinceSeen.hasExpired(m_settings.waitMs) && !isTemporary(info);
    if (!isSteady && !hasWaited) {
        return std::nullopt;
    }
    DroppedFile file = read(info, stamp);
    const bool hasFailed = !file.failure.isEmpty();
    const std::string_view bytes(file.bytes.data(), static_cast<std::size_t>(file.bytes.size()));
    if ((hasFailed && pending.hasFailed) || (!hasWaited && !sit185::isComplete(bytes))) {
        return std::nullopt;
    }
    pending = {stamp, {}, stamp, hasFailed};
    // One that may yet be opened is not struck off.
    file.stamp = hasFailed && info.size() <= DocumentSink::kMaxBytes ? QString() : stamp;
    return file;
}

void Scanner::settle(const QString& name, const QString& stamp, bool isStored)
{
    if (stamp.isEmpty()) {
        return;
    }
    if (isStored) {
        m_ledger->add(name, stamp);
    }
    if (m_pending.value(name).offered == stamp) {
        m_pending.remove(name);
    }
}

} // namespace watchdeck::plugin
