#pragma once

#include "core/watch/ecall/session.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

class QLabel;
class QMenu;
class QProgressBar;
class QPushButton;
class QScrollArea;

namespace watchdeck {

class CallControls;
class CallHistory;
class Desk;
class FactSheet;
class RegistryFile;

/// All about one session, and all that can be done with it.
class SessionCard : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SessionCard)

public:
    /// `zoom` shows the scene on the chart.
    SessionCard(Desk& desk, const RegistryFile& registry, std::function<void()> zoom);
    void setSession(const ecall::Session& session);

private:
    [[nodiscard]] QLayout* makeHeader();
    [[nodiscard]] QWidget* makeBody();
    void fillMenu(QMenu& menu);
    void dispatchOrExport();
    void showHeader(const ecall::Session& session);
    void showDoubts(const ecall::Session& session);
    void showFacts(const ecall::Session& session);

    Desk& m_desk;
    const RegistryFile& m_registry;
    ecall::SessionId m_session = 0;
    QLabel* m_title;
    QLabel* m_status;
    QProgressBar* m_redial;
    QPushButton* m_zoom;
    QPushButton* m_dispatch;
    QPushButton* m_end;
    CallControls* m_controls;
    QScrollArea* m_scroll;
    QWidget* m_doubt;
    QLabel* m_doubtText;
    QLabel* m_hazards;
    QLabel* m_notes;
    FactSheet* m_vehicle;
    FactSheet* m_scene;
    FactSheet* m_handling;
    CallHistory* m_history;
};

} // namespace watchdeck
