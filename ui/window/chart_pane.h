#pragma once

#include "ui/chart/chart_view.h"

#include <QElapsedTimer>

namespace watchdeck {

class CaseWork;
class Desk;

[[nodiscard]] ChartScene sceneOf(const Desk& desk, const BeaconScene* beacons = nullptr,
                                 const SearchScene* search = nullptr);

/// The chart, tied to a desk: its picture, its selection and its commands.
class ChartPane : public ChartView {
    Q_OBJECT

public:
    ChartPane(Desk& desk, const BeaconScene& beacons, CaseWork& cases);

    /// Ends the search for a first view.
    void keepView() { m_hasView = true; }
    /// False while the view is still only a guess, and not worth remembering.
    [[nodiscard]] bool hasView() const { return m_hasView; }
    /// Shows the configured raster charts, and these. Files that fail raise a caution.
    void loadCharts(const QStringList& added);

private:
    void findFirstView();
    void reveal(const Selection& selection);
    void openMenu(Position position, QPoint point);

    Desk& m_desk;
    bool m_hasView = false;
    QElapsedTimer m_sinceFirstFix;
};

} // namespace watchdeck
