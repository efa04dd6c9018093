#pragma once

#include "ui/chart/chart_state.h"

#include <QColor>
#include <QString>

namespace watchdeck {

/// How and where an open alert shows. Good until the scene changes.
struct AlertMark {
    enum class Form { Ring, Dangerous, Beacon, EventMark };

    const Alert* alert = nullptr;
    const Target* target = nullptr;     ///< The subject, if it is known and has a fix.
    const FleetEntry* vessel = nullptr; ///< The subject, if it is of the fleet.
    Form form = Form::Ring;
    Position position;
    QPointF point;
    /// Set if `point` is an arrow at the edge, for a distress that is out of sight.
    std::optional<double> arrowDeg;
    const QString* beaconName = nullptr; ///< If the subject is a 406 MHz beacon.

    [[nodiscard]] bool isDistress() const
    {
        return !alert->test && (alert->priority == Priority::Distress || standsAlone());
    }
    /// True if the symbol is the alert's own, not a highlight on a target.
    [[nodiscard]] bool standsAlone() const
    {
        return form == Form::Beacon || form == Form::EventMark;
    }
    [[nodiscard]] QColor colour() const;
    /// `SART 970123456`, `MOB`, `TEST SART 970123456`, or the alert's title.
    [[nodiscard]] QString name() const;
    [[nodiscard]] Selection selection() const;
};

/// The marks in view and the arrows to distress beyond it, the most urgent last.
[[nodiscard]] std::vector<AlertMark> alertMarks(const ChartState& state);

} // namespace watchdeck
