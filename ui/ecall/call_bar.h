#pragma once

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QWidget>

class QPushButton;

namespace watchdeck {

class Desk;

/// Over the chart for as long as a vehicle is ringing, or has the headset. Neither acknowledging
/// an alert nor closing a panel takes it away.
class CallBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CallBar)

public:
    explicit CallBar(Desk& desk);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void refresh();
    void take();

    Desk& m_desk;
    int m_session = 0;
    bool m_isRinging = false;
    QString m_title;
    QString m_detail;
    QString m_colorName = "good";
    QDeadlineTimer m_clickGuard;
    QPushButton* m_take;
};

} // namespace watchdeck
