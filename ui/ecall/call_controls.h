#pragma once

#include "core/watch/ecall/session.h"

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QMenu;
class QPushButton;

namespace watchdeck {

class Desk;

/// What an officer can do with a session's line. Each button keeps its place in every state.
class CallControls : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CallControls)

public:
    explicit CallControls(Desk& desk);
    void setSession(const ecall::Session& session);

private:
    /// For the session that is shown, which is selected so that it stays shown.
    template <class Command>
    void give(Command command = {});
    [[nodiscard]] QMenu* makeTransferMenu();
    [[nodiscard]] QMenu* makeTellMenu();
    void showTake(const ecall::Session& session);

    Desk& m_desk;
    ecall::SessionId m_session = 0;
    ecall::SessionId m_menuSession = 0; ///< The one for which a menu was opened.
    QPushButton* m_take;
    QPushButton* m_mute;
    QPushButton* m_hold;
    QPushButton* m_park;
    QPushButton* m_transfer;
    QPushButton* m_hangUp;
    QPushButton* m_callBack;
    QPushButton* m_request;
    QPushButton* m_tell;
};

} // namespace watchdeck
