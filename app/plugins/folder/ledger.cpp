#include "app/plugins/folder/ledger.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>

namespace watchdeck::plugin {
namespace {

constexpr qint64 kMaxBytes = 64 << 20;

} // namespace

Ledger::Ledger(QString path)
    : m_path(std::move(path))
{
    QFile file(m_path);
    if (file.open(QIODevice::ReadOnly)) {
        const QJsonObject stamps = QJsonDocument::fromJson(file.read(kMaxBytes)).object();
        for (auto entry = stamps.begin(); entry != stamps.end(); ++entry) {
            m_stamps.insert(entry.key(), entry.value().toString());
        }
    }
}

bool Ledger::has(const QString& name, const QString& stamp) const
{
    return m_stamps.value(name) == stamp;
}

void Ledger::add(const QString& name, const QString& stamp)
{
    m_stamps.insert(name, stamp);
    m_hasChanged = true;
}

void Ledger::keepOnly(const QSet<QString>& names)
{
    m_stamps.removeIf([&](const auto& entry) { return !names.contains(entry.key()); });
}

QString Ledger::save()
{
    if (!std::exchange(m_hasChanged, false)) {
        return {};
    }
    QVariantMap stamps;
    for (auto entry = m_stamps.cbegin(); entry != m_stamps.cend(); ++entry) {
        stamps.insert(entry.key(), entry.value());
    }
    QSaveFile file(m_path);
    const bool isSaved = file.open(QIODevice::WriteOnly) &&
                         file.write(QJsonDocument::fromVariant(stamps).toJson()) >= 0 &&
                         file.commit();
    return isSaved ? QString() : m_path + ": " + file.errorString();
}

} // namespace watchdeck::plugin
