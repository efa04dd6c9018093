#pragma once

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

/// A configuration file, with every path in it made absolute.
struct Config {
    QString path; ///< The file that it was read from; empty for the defaults.

    QString name = "Watchdeck";
    QString operatorName; ///< Written beside each action; empty for the name of the login.
    QString journal;      ///< Empty keeps the journal only while the program runs.
    QString fleet;
    Duration keepPositions = 72h; ///< Routine traffic leaves the journal after this long.

    QStringList chartFiles; ///< MBTiles.
    QString baseMapUrl;

    Settings watch;
    QList<LinkConfig> links;
};

} // namespace watchdeck
