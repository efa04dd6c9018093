#pragma once

#include "core/watch/tracks/target.h"
#include "ui/theme/fact_sheet.h"

class QLabel;

namespace watchdeck {

class Desk;
class MotionPlot;
class TrackModel;

/// Who a target is, where, how it moves, and where it has been.
class TargetDetails : public QWidget {
    Q_OBJECT

public:
    explicit TargetDetails(const Desk& desk);
    void setTarget(const Target& target);

signals:
    void positionChosen(watchdeck::Position position);
    void logRequested(const QString& subject);

private:
    [[nodiscard]] QList<FactSheet::Row> motionRows(const Target& target) const;
    [[nodiscard]] static QList<FactSheet::Row> particularsRows(const Particulars& particulars);
    [[nodiscard]] QString approach(const Target& target) const;

    const Desk& m_desk;
    Mmsi m_mmsi;
    QLabel* m_name;
    QLabel* m_flag;
    QLabel* m_kind;
    FactSheet* m_facts;
    MotionPlot* m_plot;
    TrackModel* m_track;
    QWidget* m_history;
};

} // namespace watchdeck
