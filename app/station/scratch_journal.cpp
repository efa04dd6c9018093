#include "app/station/scratch_journal.h"

#include <QDir>
#include <QStorageInfo>

namespace watchdeck {

QString scratchPlace()
{
    const QByteArray type = QStorageInfo(QDir::tempPath()).fileSystemType();
    const QFileInfo onDisk("/var/tmp");
    return (type == "tmpfs" || type == "ramfs") && onDisk.isWritable() ? onDisk.filePath()
                                                                       : QDir::tempPath();
}

ScratchJournal::ScratchJournal()
    : m_folder(scratchPlace() + "/watchdeck-XXXXXX")
{
}

QString ScratchJournal::next()
{
    if (!m_folder.isValid()) {
        return "/dev/null/watch.db";
    }
    ++m_count;
    QDir folder(m_folder.path());
    for (const QString& name : folder.entryList({QString("watch-%1.db*").arg(m_count - 2)})) {
        folder.remove(name);
    }
    return folder.filePath(QString("watch-%1.db").arg(m_count));
}

} // namespace watchdeck
