#pragma once

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;

namespace watchdeck {

class AlertBanner;
class Desk;
class SearchBox;

/// What is always in view: the MOB key, the top alert, the links' health and the time.
class TopBar : public QWidget {
    Q_OBJECT

public:
    TopBar(Desk& desk, QMenu* menu);

    [[nodiscard]] AlertBanner& banner() { return *m_banner; }
    [[nodiscard]] SearchBox& searchBox() { return *m_search; }

signals:
    void mobPressed();
    void linksRequested();

private:
    void refresh();
    void showLinks();

    Desk& m_desk;
    AlertBanner* m_banner;
    SearchBox* m_search;
    QPushButton* m_links;
    QLabel* m_noSound;
    QLabel* m_operator;
    QLabel* m_clock;
    QLabel* m_date;
};

} // namespace watchdeck
