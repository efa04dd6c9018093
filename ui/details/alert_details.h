#pragma once

#include "core/watch/alerts/alert.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace watchdeck {

class CaseOpener;
class CaseWork;
class Desk;
class FactSheet;
class OverdueSteps;

/// What is wrong, where, since when, and what to do next.
class AlertDetails : public QWidget {
    Q_OBJECT

public:
    explicit AlertDetails(CaseWork& cases);
    /// Its text is left out if what stands below says the same.
    void setAlert(const Alert& alert, bool isExplainedBelow);

private:
    Desk& m_desk;
    Alert m_alert;
    QLabel* m_heading;
    QLabel* m_title;
    QLabel* m_text;
    OverdueSteps* m_steps;
    QLabel* m_advice;
    QLabel* m_escalation;
    QProgressBar* m_timer;
    FactSheet* m_facts;
    QPushButton* m_acknowledge;
    QPushButton* m_transfer;
    QPushButton* m_close;
    CaseOpener* m_case;
};

} // namespace watchdeck
