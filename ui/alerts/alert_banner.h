#pragma once

#include <QWidget>

class QPushButton;

namespace watchdeck {

class Desk;

/// The most urgent alert, always in view, with Acknowledge and Silence.
class AlertBanner : public QWidget {
    Q_OBJECT

public:
    explicit AlertBanner(Desk& desk);

    /// Each acts on what the banner shows.
    void acknowledge();
    void silence();
    void showOnChart();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void refresh();

    Desk& m_desk;
    QPushButton* m_acknowledge;
    QPushButton* m_silence;
};

} // namespace watchdeck
