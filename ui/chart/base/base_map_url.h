#pragma once

#include <QString>
#include <tl/expected.hpp>

namespace watchdeck {

/// A tile source, as Qt Location's `osm` plugin wants it.
struct BaseMapSource {
    QString host;        ///< Ends in the slash after which the plugin puts `z/x/y.png`.
    QString cacheFolder; ///< One for each source, since the plugin's file names do not say which.
    QString credit;
};

/// Takes `http://`, `https://` or `file://`, with or without a closing `{z}/{x}/{y}.png`.
[[nodiscard]] tl::expected<BaseMapSource, QString> parseBaseMapUrl(const QString& text);

} // namespace watchdeck
