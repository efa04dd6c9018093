#pragma once

#include <watchdeck/link_plugin.h>

namespace watchdeck::plugin {

[[nodiscard]] std::unique_ptr<Link> makeInmarsatLink(const QVariantMap& settings, LinkSink& sink);

} // namespace watchdeck::plugin
