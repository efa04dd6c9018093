#pragma once

#include "app/plugins/common/side_thread.h"
#include "app/plugins/folder/ledger.h"

#include <QElapsedTimer>

#include <optional>

class QFileInfo;

namespace watchdeck::plugin {

struct DroppedFile {
    QString name;
    QString stamp; ///< It changes when the file does.
    QByteArray bytes;
    QString failure;
};

struct Scan {
    QString error; ///< Why the folder cannot be read.
    QString trouble;
    QList<DroppedFile> files;
};

/// Finds the files of a folder that are new or have changed, and are ready. It lives on a side
/// thread, since a folder on a server may not answer.
class Scanner : public QObject {
public:
    struct Settings {
        QString folder;
        QString ledger;
        qint64 waitMs = 0; ///< For a file that holds no finished message.
    };

    Scanner(std::shared_ptr<Mailbox> mailbox, Settings settings, std::function<void(Scan)> done);
    ~Scanner() override;

    /// Ends by posting `done`.
    void scan();
    /// A file that was not stored is offered again.
    void settle(const QString& name, const QString& stamp, bool isStored);

private:
    struct Pending {
        QString stamp;
        QElapsedTimer sinceSeen;
        QString offered; ///< The stamp with which it was.
        bool hasFailed = false;
    };

    [[nodiscard]] std::optional<DroppedFile> examine(const QFileInfo& info);

    std::shared_ptr<Mailbox> m_mailbox;
    Settings m_settings;
    std::function<void(Scan)> m_done;
    std::optional<Ledger> m_ledger;
    QHash<QString, Pending> m_pending;
};

} // namespace watchdeck::plugin
