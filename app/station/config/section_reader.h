#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <QObject>
#include <QStringList>
#include <QVariant>

#include <toml++/toml.h>

namespace watchdeck {

/// Of all that is wrong with a file, what comes first in it.
class FirstProblem {
public:
    void note(std::size_t line, const QString& message);
    [[nodiscard]] Result<void> result(const QString& path) const;

private:
    std::size_t m_line = 0;
    QString m_message;
};

/// Reads one TOML table. A key that is absent or refused leaves its value alone.
class SectionReader {
public:
    /// `title` is the table's header, for messages. A null table reads as empty.
    SectionReader(const toml::table* table, QString title, FirstProblem& problem);

    /// Marks the key as known. Null if it is absent.
    const toml::node* find(const QString& key);
    /// Invalid if it is absent.
    [[nodiscard]] QVariant value(const QString& key);
    [[nodiscard]] SectionReader section(const QString& key);

    /// Each is true if the key was there and good.
    bool read(const QString& key, QString& text);
    bool read(const QString& key, QStringList& texts);
    bool read(const QString& key, bool& flag);
    bool read(const QString& key, double& number, double least, double most);
    bool read(const QString& key, int& whole, int least, int most);
    /// In seconds, or in hours if the key ends in `_h`.
    bool read(const QString& key, Duration& duration, Duration least, Duration most);
    /// In any letter case.
    bool readChoice(const QString& key, QString& choice, const QStringList& choices,
                    const QString& note = {});

    /// Blames the key's line, or the table's if the key is absent.
    void refuse(const QString& key, const QString& why);
    /// Refuses each key that nothing has asked for, and says whether there was one.
    bool refuseUnknownKeys();
    [[nodiscard]] QStringList unknownKeys() const;

private:
    const toml::table* m_table;
    QString m_title;
    FirstProblem* m_problem;
    QStringList m_known;
};

} // namespace watchdeck
