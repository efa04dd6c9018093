#include "app/station/beacons/recording_ledger.h"

#include "core/base/fields.h"

#include <QFile>
#include <QSaveFile>

namespace watchdeck {

namespace {

constexpr qint64 kMaxBytes = 64 << 20;

} // namespace

Result<RecordingLedger> RecordingLedger::load(const QString& path)
{
    RecordingLedger ledger;
    if (path.isEmpty() || !QFile::exists(path)) {
        return ledger;
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail("{} cannot be read: {}", path.toStdString(), file.errorString().toStdString());
    }
    const auto read =
        JsonValue::parse(file.read(kMaxBytes).toStdString()).and_then([&](const JsonValue& json) {
            return readJson(json, ledger);
        });
    if (!read) {
        return fail("{} is damaged: {}", path.toStdString(), read.error().message);
    }
    return ledger;
}

Result<void> RecordingLedger::save(const QString& path) const
{
    if (path.isEmpty()) {
        return {};
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) ||
        file.write(QByteArray::fromStdString(toJson(*this))) < 0 || !file.commit()) {
        return fail("{} cannot be written: {}", path.toStdString(),
                    file.errorString().toStdString());
    }
    return {};
}

} // namespace watchdeck
