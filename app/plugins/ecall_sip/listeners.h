#pragma once

#include "app/plugins/ecall_sip/sip_settings.h"
#include "app/plugins/ecall_sip/stack.h"

#include <map>

namespace watchdeck::plugin {

/// The stacks of all the addresses that the link listens on, and their certificate.
class Listeners {
public:
    Listeners(const SipSettings& settings, WatchSide& watch, Stack::Receiver receiver);

    /// Binds what is not yet bound. It gives the first fault; all else works in spite of it.
    [[nodiscard]] Result<void> listen(const std::vector<std::string>& hosts);
    /// The stack from which that address is reached. May be null.
    [[nodiscard]] Stack* toward(const sa& peer);

private:
    [[nodiscard]] Result<void> loadCertificate();

    const SipSettings& m_settings;
    WatchSide& m_watch;
    Stack::Receiver m_receiver;
    Ref<tls> m_tls;
    std::map<std::string, Stack> m_stacks;
};

} // namespace watchdeck::plugin
