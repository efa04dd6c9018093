#pragma once

#include "app/plugins/ecall_sip/sip_settings.h"

#include <watchdeck/link_plugin.h>

namespace watchdeck::plugin {

/// `block` gives `listen` and `allow`.
[[nodiscard]] std::unique_ptr<Link> makeSipLink(SipSettings settings, const QVariantMap& block,
                                                LinkSink& sink);

} // namespace watchdeck::plugin
