#include "core/codec/sip/posted_msd.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/sip/call_body.h"
#include "core/codec/sip/caller.h"
#include "core/codec/sip/header.h"

#include <algorithm>

namespace watchdeck::sip {
namespace {

void readDetails(const JsonValue& json, PostedMsd& posted)
{
    const auto take = [&](std::string_view key, std::string_view wanted, const auto& store) {
        const JsonValue member = json[key];
        const std::string text = member.string() ? std::string(*member.string()) : member.dump();
        if (!member.isNull() && !text.empty() && !store(text)) {
            posted.warnings.push_back(fmt::format("\"{}\" is left out: it is not {}", key, wanted));
        }
    };
    take("number", "a telephone number", [&](const std::string& text) {
        posted.event.number = tidyNumber(text);
        return !posted.event.number.empty();
    });
    take("imei", "14 to 16 digits", [&](const std::string& text) {
        posted.event.imei = tidyImei(text);
        return !posted.event.imei.empty();
    });
    take("identity", "8 to 64 characters of a SIP token", [&](const std::string& text) {
        posted.token = isIdentityToken(text) ? text : "";
        return !posted.token.empty();
    });
    take("service", "automatic, manual or test", [&](const std::string& text) {
        const auto service = parseEnum<ecall::Service>(toLower(text));
        posted.event.service = service.value_or(ecall::Service::Unknown);
        return service.has_value();
    });
}

Result<std::string> readJsonBody(std::string_view body, PostedMsd& posted)
{
    const auto json = JsonValue::parse(body);
    if (!json) {
        return fail("the body is not JSON: {}", json.error().message);
    }
    readDetails(*json, posted);
    const JsonValue msd = (*json)["msd"];
    if (!msd.string()) {
        return fail("\"msd\" must be given, as text in hexadecimal");
    }
    return ecall::bytesOfPastedHex(*msd.string()).map_error([](const Error& error) {
        return Error{"\"msd\": " + error.message};
    });
}

Result<std::string> bytesOf(const std::string& type, std::string_view body, PostedMsd& posted)
{
    const auto text =
        body.substr(body.starts_with(csv::kByteOrderMark) ? csv::kByteOrderMark.size() : 0);
    if (trim(text).starts_with('{')) {
        return readJsonBody(text, posted);
    }
    // No MSD begins with a character of text, so the body is a surer guide than its type.
    const bool isText = std::ranges::none_of(body, [](unsigned char each) {
        return each < ' ' && each != '\t' && each != '\r' && each != '\n';
    });
    auto pasted = ecall::bytesOfPastedHex(body);
    if (!isText || (!pasted && (type == "application/octet-stream" || type == toLower(kMsdType)))) {
        return std::string(body);
    }
    return pasted;
}

} // namespace

Result<PostedMsd> readPostedMsd(std::string_view contentType, std::string_view body)
{
    if (body.empty()) {
        return fail("the body is empty");
    }
    PostedMsd posted;
    const auto bytes = bytesOf(bareValue(contentType), body, posted);
    if (!bytes && (posted.event.namesCaller() || !posted.token.empty())) {
        // A transfer that failed is a crash all the same.
        posted.warnings.push_back(bytes.error().message);
        return posted;
    }
    if (!bytes) {
        return fail(bytes.error());
    }
    posted.event.msd = toUpper(toHex(bytes->substr(0, ecall::CallEvent::kMaxMsdBytes)));
    const auto msd = ecall::decodeMsd(*bytes);
    posted.isWhole = msd && msd->isWhole();
    if (!posted.isWhole) {
        posted.warnings.push_back(msd ? "the MSD is cut"
                                      : "the MSD cannot be decoded: " + msd.error().message);
    }
    return posted;
}

} // namespace watchdeck::sip
