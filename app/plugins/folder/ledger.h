#pragma once

#include <QHash>
#include <QSet>
#include <QString>

namespace watchdeck::plugin {

/// The files of a folder that are safe in the journal, each with the stamp that it then had.
class Ledger {
public:
    /// One that is missing or damaged only means that files are read again.
    explicit Ledger(QString path);

    [[nodiscard]] bool has(const QString& name, const QString& stamp) const;
    void add(const QString& name, const QString& stamp);
    void keepOnly(const QSet<QString>& names);
    /// Writes what has changed. Empty, or why it could not.
    [[nodiscard]] QString save();

private:
    QString m_path;
    QHash<QString, QString> m_stamps;
    bool m_hasChanged = false;
};

} // namespace watchdeck::plugin
