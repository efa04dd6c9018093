#include "app/plugins/ecall_sip/message.h"

#include "app/plugins/common/call_identity.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/sip/caller.h"
#include "core/codec/sip/header.h"

#include <algorithm>

namespace watchdeck::plugin {
namespace {

constexpr std::size_t kMaxBodyBytes = 32 << 10;

/// A datagram may run on after its body, or end too soon.
std::string_view bodyOf(const sip_msg& message)
{
    const auto length = parseInteger(textOf(message.clen)).value_or(-1);
    const std::string_view rest = textOf(*message.mb);
    return length < 0 ? rest : rest.substr(0, static_cast<std::size_t>(length));
}

} // namespace

sip::Content Refusal::content() const
{
    std::string words = printable(cause);
    std::erase_if(words, [](char each) { return each == '"' || each == '\\'; });
    return {fmt::format(verbatim("{}Warning: 399 watchdeck \"{}\"\r\n"), headers, words)};
}

ecall::CallEvent Told::event(ecall::CallEvent::Kind kind) const
{
    return {.kind = kind,
            .identity = token.empty() ? "" : digestOfIdentity(token),
            .msd = toUpper(toHex(body.msd.value_or("").substr(0, ecall::CallEvent::kMaxMsdBytes))),
            .position = body.position};
}

std::vector<std::string_view> valuesOf(const sip_msg& message, const char* name)
{
    using Values = std::vector<std::string_view>;
    const auto add = [](const sip_hdr* header, const sip_msg*, void* values) {
        static_cast<Values*>(values)->push_back(trim(textOf(header->val)));
        return false;
    };
    Values values;
    sip_msg_xhdr_apply(&message, true, name, add, &values);
    return values;
}

std::string_view valueOf(const sip_msg& message, sip_hdrid header)
{
    const sip_hdr* found = sip_msg_hdr(&message, header);
    return found != nullptr ? textOf(found->val) : "";
}

Told readTold(const sip_msg& message)
{
    const sip::Part body{std::string(valueOf(message, SIP_HDR_CONTENT_TYPE)),
                         std::string(bodyOf(message))};
    Told told{sip::readCallBody(body, valuesOf(message, "Call-Info"))};
    const std::vector<std::string_view> tokens = valuesOf(message, kIdentityHeader);
    if (!tokens.empty() && sip::isIdentityToken(tokens.front())) {
        told.token = tokens.front();
    }
    return told;
}

ecall::CallEvent offerOf(const sip_msg& invite, const Told& told)
{
    ecall::CallEvent event = told.event(ecall::CallEvent::Kind::Offered);
    event.service = sip::serviceOf(textOf(invite.ruri));
    if (event.service == ecall::Service::Unknown) {
        event.service = sip::serviceOf(textOf(invite.to.auri));
    }
    event.imei = sip::imeiOf(valueOf(invite, SIP_HDR_CONTACT));
    event.number = sip::numberOf(valuesOf(invite, "P-Asserted-Identity"), textOf(invite.from.val));
    return event;
}

std::optional<Refusal> checkHeaders(const sip_msg& request)
{
    for (const auto& [name, value] : {std::pair{verbatim("From"), request.from.val},
                                      {verbatim("To"), request.to.val},
                                      {"Call-ID", request.callid},
                                      {"CSeq", request.cseq.met}}) {
        if (!pl_isset(&value)) {
            return Refusal{400, fmt::format(verbatim("it has no {}"), name)};
        }
    }
    if (textOf(request.cseq.met) != textOf(request.met)) {
        return Refusal{400, verbatim("its CSeq names another method")};
    }
    return std::nullopt;
}

std::optional<Refusal> checkContent(const sip_msg& request)
{
    const std::string_view length = textOf(request.clen);
    if (!length.empty() && parseInteger(length) != std::ssize(bodyOf(request))) {
        return Refusal{400, verbatim("its body is not as long as its Content-Length")};
    }
    if (bodyOf(request).size() > kMaxBodyBytes) {
        return Refusal{413, fmt::format(verbatim("its body is over {} bytes"), kMaxBodyBytes)};
    }
    for (const std::string_view extension : valuesOf(request, verbatim("Require"))) {
        // We send no provisional response, so none is unreliable.
        if (!extension.empty() && toLower(extension) != "100rel") {
            const std::string name = printable(extension, 40);
            return Refusal{420, verbatim("it requires ") + name,
                           verbatim("Unsupported: ") + name + "\r\n"};
        }
    }
    return std::nullopt;
}

sa replyAddressOf(const sip_msg& request)
{
    pl found{};
    sa address{};
    sip_reply_addr(&address, &request, msg_param_exists(&request.via.params, "rport", &found) == 0);
    return address;
}

sip::Content abilities()
{
    sip::Content content;
    content.addHeader(verbatim("Allow"), "INVITE, ACK, CANCEL, BYE, INFO, UPDATE, OPTIONS");
    content.addHeader(verbatim("Accept"),
                      fmt::format(verbatim("{}, application/pidf+xml, {}, {}, multipart/mixed"),
                                  sip::kSdpType, sip::kMsdType, sip::kControlType));
    content.addHeader("Recv-Info", sip::kMsdPackage);
    return content;
}

std::string newContentId()
{
    return fmt::format("{:08x}@watchdeck.invalid", randomNumber());
}

void acknowledge(const sip::CallBody& body, sip::Content& content)
{
    if (body.msd) {
        content.addControl(sip::writeAck(body.msdId, body.hasWholeMsd()), newContentId());
    }
}

} // namespace watchdeck::plugin
