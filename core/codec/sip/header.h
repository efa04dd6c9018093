#pragma once

// The values of SIP and MIME headers.

#include "core/base/result.h"

#include <cstdint>
#include <optional>

namespace watchdeck::sip {

enum class Transport { Udp, Tcp, Tls };

/// As in a `transport` parameter.
[[nodiscard]] std::string_view nameOf(Transport transport);

/// What stands before the parameters, in lower case.
[[nodiscard]] std::string bareValue(std::string_view value);
/// Without its quotes. `name` is in lower case. Those inside angle brackets are the URI's own.
[[nodiscard]] std::optional<std::string_view> parameterOf(std::string_view value,
                                                          std::string_view name);
/// Of `"Name" <uri>;parameters` or `uri;parameters`.
[[nodiscard]] std::string_view uriOf(std::string_view value);
[[nodiscard]] std::string percentDecoded(std::string_view text);
/// True if it can stand in a request line or between angle brackets.
[[nodiscard]] bool isPlainUri(std::string_view text);

/// An address that we call.
struct Target {
    std::string user;
    std::string host;       ///< An IPv6 address has no brackets.
    std::uint16_t port = 0; ///< 0 if none is given.
    Transport transport = Transport::Udp;
    std::string parameters; ///< Each after its semicolon.

    /// `sip:user@host:port;transport=tcp`, of which only the host is needed.
    [[nodiscard]] static Result<Target> parse(std::string_view text);
    [[nodiscard]] std::string toString() const;
};

} // namespace watchdeck::sip
