#pragma once

#include "app/station/config/display.h"
#include "core/base/result.h"
#include "core/watch/settings.h"

#include <QList>
#include <QString>
#include <QVariantMap>

namespace watchdeck {

struct LinkConfig {
    QString name;
    QString type;
    QString protocol = "nmea";
    bool enabled = true;
    /// No sound message for this long raises `link_down`. Zero: the link may stay silent.
    Duration silentAfter = 60s;
    /// The keys that belong to the plugin.
    QVariantMap settings;

    bool operator==(const LinkConfig&) const = default;
};

/// How MEOSAR recordings are solved.
struct BeaconsConfig {
    /// A beacon whose place is known, by which the channels are calibrated.
    struct Reference {
        std::string hexId;
        double lat = 0;
        double lon = 0;
        double heightM = 0;
    };

    QString folder;  ///< Watched for recordings.
    int threads = 0; ///< 0 is one for each core.
    /// Looks for second-generation self-tests too, which doubles the cost of that search.
    bool selfTests = false;
    std::vector<Reference> references;
};

/// A configuration file, with every path in it made absolute.
struct Config {
    QString path; ///< The file that it was read from; empty for the defaults.

    QString name = verbatim("Watchdeck");
    QString operatorName; ///< Written beside each action; empty for the name of the login.
    QString journal;      ///< Empty keeps the journal only while the program runs.
    QString fleet;
    Duration keepPositions = 72h; ///< Routine traffic leaves the journal after this long.

    QStringList chartFiles; ///< MBTiles.
    QString baseMapUrl;

    BeaconsConfig beacons;
    QString vehicleRegistry; ///< CSV: what is known of vehicles by their VIN.
    QString coastStations;   ///< CSV: the stations whose cover makes the sea areas.
    QString webHook;         ///< Told of alerts that nobody acknowledges.
    QString capSender;       ///< Empty for the station's name.

    QString metricsListen; ///< Where `serve` answers for health and metrics; empty for nowhere.
    QStringList metricsAllow;

    Display display;
    Settings watch;
    QList<LinkConfig> links;
};

} // namespace watchdeck
