#include "ui/ecall/registry_file.h"

#include "core/base/language.h"
#include "core/watch/logbook/logbook_facts.h"
#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"

#include <QDateTime>
#include <QFile>
#include <QFileInfo>
#include <QTimer>

namespace watchdeck {

using ecall::VehicleRegistry;

namespace {

constexpr Duration kLookEvery = 2s;

Result<VehicleRegistry> readFile(const QFileInfo& info)
{
    if (!info.isFile()) {
        return fail("{}", info.exists() ? say("it is not a file") : say("there is no such file"));
    }
    QFile file(info.filePath());
    if (!file.open(QIODevice::ReadOnly)) {
        return fail("{}", file.errorString().toStdString());
    }
    const QByteArray bytes =
        file.read(std::min<qint64>(info.size(), VehicleRegistry::kMaxFileBytes) + 1);
    return VehicleRegistry::read({bytes.data(), static_cast<std::size_t>(bytes.size())});
}

} // namespace

struct RegistryFile::Reading {
    QString stamp;
    std::shared_ptr<const VehicleRegistry> registry;
    QString problem;
};

RegistryFile::RegistryFile(Desk& desk, QObject* parent)
    : QObject(parent)
    , m_desk(desk)
{
    if (!desk.config().vehicleRegistry.isEmpty()) {
        look();
    }
}

std::optional<ecall::RegisteredVehicle> RegistryFile::find(std::string_view vin) const
{
    return m_registry ? m_registry->find(vin) : std::nullopt;
}

QString RegistryFile::status() const
{
    if (!m_problem.isEmpty()) {
        return tr("▲ Registry: %1").arg(m_problem.section('\n', 0, 0));
    }
    return m_registry ? tr("Vehicles in the registry: %L1").arg(m_registry->size()) : QString();
}

RegistryFile::Reading RegistryFile::read(const QString& path, const QString& knownStamp)
{
    const QFileInfo info(path);
    Reading reading{QString("%1 %2 %3")
                        .arg(info.size())
                        .arg(info.lastModified().toMSecsSinceEpoch())
                        .arg(info.metadataChangeTime().toMSecsSinceEpoch())};
    if (reading.stamp == knownStamp) {
        return reading;
    }
    auto registry = readFile(info);
    if (!registry) {
        reading.problem = tr("It cannot be used: %1.").arg(toQt(registry.error().message));
        return reading;
    }
    if (registry->leftOut() > 0) {
        reading.problem = tr("Rows left out: %L1.").arg(registry->leftOut());
    }
    for (const std::string& problem : registry->problems()) {
        reading.problem += '\n' + toQt(problem);
    }
    reading.registry = std::make_shared<const VehicleRegistry>(std::move(*registry));
    return reading;
}

void RegistryFile::look()
{
    inBackground(
        this,
        [path = m_desk.config().vehicleRegistry, stamp = m_stamp] { return read(path, stamp); },
        [this](const Reading& reading) {
            if (reading.stamp != m_stamp) {
                accept(reading);
            }
            QTimer::singleShot(kLookEvery, this, [this] { look(); });
        });
}

void RegistryFile::accept(const Reading& reading)
{
    m_stamp = reading.stamp;
    m_problem = reading.problem;
    if (reading.registry) {
        m_registry = reading.registry;
    }
    const QString title = reading.registry ? tr("The vehicle registry has bad rows")
                                           : tr("The vehicle registry cannot be read");
    m_desk.station().report(makeCommand(
        Fault{.type = "vehicle_registry",
              .subject = "console",
              .title = title.toStdString(),
              .text = (m_desk.config().vehicleRegistry + '\n' + m_problem).toStdString(),
              .advice = tr("Mend the file; it is read again when it is saved. Calls are answered "
                           "all the same.")
                            .toStdString(),
              .lasts = 24h,
              .ended = m_problem.isEmpty()}));
}

} // namespace watchdeck
