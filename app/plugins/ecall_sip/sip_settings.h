#pragma once

#include "core/codec/sip/header.h"

#include <chrono>

namespace watchdeck::plugin {

struct PortRange {
    std::uint16_t first = 0;
    std::uint16_t last = 0;
};

/// The link's block, as docs/ecall-sip.md describes it.
struct SipSettings {
    std::uint16_t port = 0;
    std::uint16_t tlsPort = 0;
    std::string certificate;
    std::string privateKey;
    PortRange rtpPorts;
    std::size_t maxCalls = 0;
    std::chrono::milliseconds mediaTimeout{};
    std::optional<sip::Target> gateway;
    std::string gatewayUser;
    std::string gatewayPassword;
    std::string ownNumber;
    std::string speaker;
    std::string microphone;
    std::string recordings;
    std::chrono::milliseconds keepRecordings{};
};

} // namespace watchdeck::plugin
