#pragma once

#include "ui/theme/fact_sheet.h"
#include "ui/theme/fleet_entry.h"

class QBoxLayout;
class QLabel;
class QPushButton;

namespace watchdeck {

class BeaconDetails;
class Desk;
class ReportPlot;

/// A vessel of the fleet: how it stands, what can be asked of it, and what has passed between us.
class VesselDetails : public QWidget {
    Q_OBJECT

public:
    explicit VesselDetails(Desk& desk);
    void setEntry(const FleetEntry& entry);

private:
    /// A heading and its content, which are hidden together.
    void addSection(const QString& title, QWidget* content);
    void showState();
    void showCrew();
    void showMessages();
    [[nodiscard]] QList<FactSheet::Row> positionRows() const;
    [[nodiscard]] QList<FactSheet::Row> conditionRows() const;
    [[nodiscard]] QList<FactSheet::Row> recordRows() const;

    Desk& m_desk;
    FleetEntry m_entry;
    QBoxLayout* m_column;
    QLabel* m_name;
    QLabel* m_state;
    QWidget* m_orders;
    QPushButton* m_monitor;
    BeaconDetails* m_beacon;
    FactSheet* m_facts;
    ReportPlot* m_plot;
    FactSheet* m_texts;
    FactSheet* m_outgoing;
    FactSheet* m_crew;
    FactSheet* m_record;
    QPushButton* m_edit;
    QPushButton* m_remove;
    QPushButton* m_handOver;
};

} // namespace watchdeck
