#pragma once

#include <watchdeck/link_plugin.h>

namespace watchdeck::plugin {

[[nodiscard]] std::unique_ptr<Link> makeTcpClient(const QVariantMap& settings, LinkSink& sink);
[[nodiscard]] std::unique_ptr<Link> makeTcpServer(const QVariantMap& settings, LinkSink& sink);

} // namespace watchdeck::plugin
