#pragma once

#include "core/watch/ecall/registry/vehicle_registry.h"
#include "core/watch/ecall/session.h"
#include "ui/theme/fact_sheet.h"

#include <QCoreApplication>

namespace watchdeck {

/// How an eCall session is put on screen, the same in the queue, the card and the dialogs.
class EcallWords {
    Q_DECLARE_TR_FUNCTIONS(EcallWords)

public:
    using Rows = QList<FactSheet::Row>;
    using Session = ecall::Session;

    /// `eCall 12 · Crash`.
    [[nodiscard]] static QString name(const Session& session);
    /// The name and the vehicle.
    [[nodiscard]] static QString title(const Session& session);
    /// A word or two, for a list.
    [[nodiscard]] static QString shortStatus(const Session& session);
    /// With its timer and its officer.
    [[nodiscard]] static QString status(const Session& session, Time now);
    /// The name of the status's colour in the palette.
    [[nodiscard]] static QString colorName(const Session& session);

    [[nodiscard]] static QString hazards(const ecall::Evidence& known);
    [[nodiscard]] static Rows vehicle(const ecall::Evidence& known, Time now);
    /// With `owner`, also whose it is and the registry's other columns.
    [[nodiscard]] static Rows registered(const ecall::RegisteredVehicle& vehicle, bool owner);
    [[nodiscard]] static Rows scene(const ecall::Evidence& known, Time now);
    [[nodiscard]] static Rows caller(const Session& session);
    /// What the centre has done about it.
    [[nodiscard]] static Rows handling(const Session& session);

    /// `03:12:45Z · Call`, and what became of it.
    [[nodiscard]] static QString callHeading(const ecall::Call& call, Time now);
    [[nodiscard]] static QString callDetail(const ecall::Call& call);
};

} // namespace watchdeck
