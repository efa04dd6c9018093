#pragma once

#include "ui/beacons/beacon_entry.h"
#include "ui/theme/fact_sheet.h"

#include <QCoreApplication>

namespace watchdeck {

/// How a 406 MHz beacon is put on screen, the same in the panel and in Details.
class BeaconWords {
    Q_DECLARE_TR_FUNCTIONS(BeaconWords)

public:
    using Rows = QList<FactSheet::Row>;

    /// Its vessel's name, else its ID, else what it is.
    [[nodiscard]] static QString title(const BeaconEntry& entry);
    /// For the chart: `PLB GURNARD`.
    [[nodiscard]] static QString label(const BeaconEntry& entry);
    /// `EPIRB · 406.0283 MHz`.
    [[nodiscard]] static QString kind(const BeaconEntry& entry);
    /// `Distress`, `Test`, `Not read`, `Closed`.
    [[nodiscard]] static QString state(const BeaconEntry& entry);
    [[nodiscard]] static QColor color(const BeaconEntry& entry);
    /// What must not be overlooked, a line each. Mostly there is nothing.
    [[nodiscard]] static QString warnings(const BeaconEntry& entry);

    [[nodiscard]] static Rows identity(const BeaconEntry& entry);
    [[nodiscard]] static Rows positions(const BeaconEntry& entry, Time now);
    [[nodiscard]] static Rows signal(const BeaconEntry& entry, Time now);
    /// All that a message in hex says. Empty if it cannot be decoded.
    [[nodiscard]] static Rows message(const std::string& hex);

    /// `Doppler A, 79 %`.
    [[nodiscard]] static QString placeName(const epirb::Place& place);
    [[nodiscard]] static QString channel(const meosar::ChannelUse& channel);
    /// The channels that were not used, by their reasons. Empty if all were.
    [[nodiscard]] static QString leftOut(const std::vector<meosar::ChannelUse>& channels);
    [[nodiscard]] static QString ellipse(const meosar::Ellipse& ellipse);

private:
    [[nodiscard]] static QString place(const epirb::Place& place, Time now);
};

} // namespace watchdeck
