#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace watchdeck {

class Desk;
class Seat;

/// At a desk of a centre: whether what it shows is live, who leads, and who is signed in.
class CentreBar : public QWidget {
    Q_OBJECT

public:
    CentreBar(Desk& desk, Seat& seat);

    /// The dialog blocks nothing behind it.
    void askToSignIn();

private:
    void refresh();
    void showDuty();
    void showOfficer();

    Desk& m_desk;
    Seat& m_seat;
    QLabel* m_badge;
    QLabel* m_text;
    QLabel* m_officer;
    QPushButton* m_signIn;
    QPushButton* m_signOut;
};

} // namespace watchdeck
