#pragma once

// Reading and answering the messages that libre has parsed.

#include "app/plugins/ecall_sip/libre.h"
#include "core/codec/ecall/call_line.h"
#include "core/codec/sip/call_body.h"

namespace watchdeck::plugin {

inline constexpr const char* kIdentityHeader = "ECall-Session-ID";
inline constexpr const char* kStatusHeader = "ECall-Status";

/// Why a request is not granted.
struct Refusal {
    int status = 0;
    std::string cause;
    std::string headers; ///< Each with its line end.

    /// With the cause in a Warning.
    [[nodiscard]] sip::Content content() const;
};

/// What the other side says of itself in one message.
struct Told {
    sip::CallBody body;
    std::string token; ///< The temporary identity, if it is well formed.

    /// With the MSD, the identity's digest and the position.
    [[nodiscard]] ecall::CallEvent event(ecall::CallEvent::Kind kind) const;
};

/// Those of a header that may hold a list, one by one.
[[nodiscard]] std::vector<std::string_view> valuesOf(const sip_msg& message, const char* name);
[[nodiscard]] std::string_view valueOf(const sip_msg& message, sip_hdrid header);
[[nodiscard]] Told readTold(const sip_msg& message);
/// The event for a first INVITE, without the call's name.
[[nodiscard]] ecall::CallEvent offerOf(const sip_msg& invite, const Told& told);

/// A request that lacks what every one must have.
[[nodiscard]] std::optional<Refusal> checkHeaders(const sip_msg& request);
/// A request whose body is cut or too large, or that requires an extension.
[[nodiscard]] std::optional<Refusal> checkContent(const sip_msg& request);

/// Where its responses go.
[[nodiscard]] sa replyAddressOf(const sip_msg& request);
/// The headers that say which methods and bodies we take.
[[nodiscard]] sip::Content abilities();
[[nodiscard]] std::string newContentId();
/// Adds the acknowledgement, if an MSD came or was announced.
void acknowledge(const sip::CallBody& body, sip::Content& content);

} // namespace watchdeck::plugin
