#pragma once

#include <QWidget>

class QLabel;

namespace watchdeck {

class Desk;
class FactSheet;
struct BeaconEntry;

/// Whose a 406 MHz beacon is, each of its positions, and how well it was heard.
class EpirbDetails : public QWidget {
    Q_OBJECT

public:
    explicit EpirbDetails(Desk& desk);
    /// Under its alert it needs no title.
    void setEntry(const BeaconEntry& entry, bool isUnderAlert);

signals:
    void panelRequested();

private:
    Desk& m_desk;
    std::string m_key;
    QLabel* m_heading;
    QLabel* m_title;
    QLabel* m_warnings;
    FactSheet* m_facts;
};

} // namespace watchdeck
