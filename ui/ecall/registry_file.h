#pragma once

#include "core/watch/ecall/registry/vehicle_registry.h"

#include <QCoreApplication>
#include <QObject>

#include <memory>

namespace watchdeck {

class Desk;

/// The vehicle registry of the configuration. It is read off the GUI thread, and again whenever the
/// file changes. What is wrong with it is raised as a caution, and the last good list stays in use.
class RegistryFile : public QObject {
    Q_DECLARE_TR_FUNCTIONS(RegistryFile)

public:
    RegistryFile(Desk& desk, QObject* parent);

    [[nodiscard]] std::optional<ecall::RegisteredVehicle> find(std::string_view vin) const;
    [[nodiscard]] bool isLoaded() const { return m_registry != nullptr; }
    /// One line. Empty if no registry is configured.
    [[nodiscard]] QString status() const;
    [[nodiscard]] const QString& problem() const { return m_problem; }

private:
    struct Reading;

    [[nodiscard]] static Reading read(const QString& path, const QString& knownStamp);
    void look();
    void accept(const Reading& reading);

    Desk& m_desk;
    std::shared_ptr<const ecall::VehicleRegistry> m_registry;
    QString m_stamp; ///< Of the file as it was last read.
    QString m_problem;
};

} // namespace watchdeck
