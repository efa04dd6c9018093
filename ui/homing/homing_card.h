#pragma once

#include "core/watch/homing/guidance.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;

namespace watchdeck {

/// The arrow, range, signal and texts of one quarry.
class HomingCard : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(HomingCard)

public:
    HomingCard();

    void display(const homing::Quarry& quarry, homing::Guidance guidance, Time now);

private:
    homing::Guidance m_guidance;
    std::vector<homing::Strength> m_strengths;
    Time m_now;
    QLabel* m_range;
    QLabel* m_direction;
    QLabel* m_trend;
    QLabel* m_advice;
    QLabel* m_fix;
    QLabel* m_talk;
};

} // namespace watchdeck
