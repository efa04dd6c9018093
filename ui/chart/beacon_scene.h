#pragma once

#include "core/meosar/findings.h"

#include <QString>

#include <map>

namespace watchdeck {

/// One of the places where a 406 MHz beacon or an interferer is said to be.
struct BeaconPlace {
    enum class Kind { Computed, Encoded, Reported, Interferer, SolvedHere };

    std::string key; ///< As in Selection::beacon.
    Kind kind = Kind::Computed;
    Position position;
    std::optional<meosar::Ellipse> ellipse;
    QString label;
};

/// What the chart shows of 406 MHz beacons, besides their alerts' marks.
struct BeaconScene {
    std::map<std::string, QString> names; ///< For those marks, by the alert's subject.
    std::vector<BeaconPlace> places;
    /// Of the chosen one: the satellites as seen from `origin`, and its search surface.
    std::optional<Position> origin;
    std::vector<meosar::ChannelUse> channels;
    std::shared_ptr<const meosar::Pictures> pictures;
};

} // namespace watchdeck
