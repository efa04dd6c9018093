#pragma once

#include "core/watch/fences/fence.h"

#include <QScrollArea>

class QLabel;
class QPushButton;

namespace watchdeck {

class AlertDetails;
class CaseWork;
class Desk;
class EcallDetails;
class EpirbDetails;
class FenceDetails;
class ProcedureCard;
class TargetDetails;
class VesselDetails;

/// The selected alert, target or fence. With nothing selected, the most urgent alert.
class DetailsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit DetailsPanel(CaseWork& cases);

signals:
    void positionChosen(watchdeck::Position position);
    void logRequested(const QString& subject);
    void beaconsRequested();
    void reshapeRequested(watchdeck::FenceId id);

private:
    void refresh();

    Desk& m_desk;
    QLabel* m_empty;
    AlertDetails* m_alert;
    EpirbDetails* m_epirb;
    EcallDetails* m_ecall;
    ProcedureCard* m_procedure;
    QPushButton* m_read;
    QWidget* m_rule;
    VesselDetails* m_vessel;
    TargetDetails* m_target;
    FenceDetails* m_fence;
};

} // namespace watchdeck
