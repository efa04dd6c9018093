#pragma once

#include <QCoreApplication>
#include <QWidget>

class QPushButton;

namespace watchdeck {

class Desk;
class FactSheet;

namespace ecall {
struct Session;
}

/// Under an eCall's alert: who is calling, and the way to the call and the session's card.
class EcallDetails : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(EcallDetails)

public:
    explicit EcallDetails(Desk& desk);
    void setSession(const ecall::Session& session);

private:
    Desk& m_desk;
    int m_session = 0;
    QPushButton* m_take;
    FactSheet* m_facts;
};

} // namespace watchdeck
