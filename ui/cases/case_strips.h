#pragma once

#include "core/watch/cases/kinship.h"

#include <QCoreApplication>
#include <QFrame>

class QLabel;
class QPushButton;
class QSlider;

namespace watchdeck {

class CaseWork;

/// Asks whether another alert or case is the same casualty. Hidden while there is none.
class OfferStrip : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(OfferStrip)

public:
    explicit OfferStrip(CaseWork& work);
    void refresh();

private:
    CaseWork& m_work;
    cases::Offer m_offer;
    QLabel* m_words;
};

/// The time for which the probability map is shown.
class TimeStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TimeStrip)

public:
    explicit TimeStrip(CaseWork& work);
    void refresh();

private:
    CaseWork& m_work;
    Time m_start;
    QSlider* m_slider;
    QLabel* m_words;
    QPushButton* m_now;
};

/// Under an alert's details: opens its case, or offers those that it may belong to.
class CaseOpener : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CaseOpener)

public:
    explicit CaseOpener(CaseWork& work);
    void setAlert(const Alert& alert);

private:
    CaseWork& m_work;
    Alert m_alert;
    std::optional<cases::CaseId> m_offered;
    QLabel* m_reason;
    QPushButton* m_join;
    QPushButton* m_open;
};

} // namespace watchdeck
