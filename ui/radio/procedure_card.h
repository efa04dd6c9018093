#pragma once

#include "core/watch/gmdss/procedure.h"
#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace watchdeck {

class Desk;

/// What to do now about a DSC alert, with its timers.
class ProcedureCard : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ProcedureCard)

public:
    explicit ProcedureCard(Desk& desk);

    void setCasualty(const gmdss::Casualty& casualty);

private:
    struct Line {
        QWidget* widget = nullptr;
        QLabel* mark = nullptr;
        QLabel* text = nullptr;
        QLabel* timer = nullptr;
        QPushButton* send = nullptr;
        QPushButton* words = nullptr;
        QPushButton* done = nullptr;
    };

    void addLine();
    void showStep(const Line& line, const gmdss::Step& step, bool isNext);
    void send(const gmdss::Step& step);

    Desk& m_desk;
    std::string m_key;
    gmdss::Procedure m_procedure;
    QLabel* m_title;
    QLabel* m_caution;
    QComboBox* m_frequency;
    std::vector<Line> m_lines;
};

} // namespace watchdeck
