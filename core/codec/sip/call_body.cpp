#include "core/codec/sip/call_body.h"

#include "core/base/text.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/sip/header.h"
#include "core/codec/sip/pidf.h"

#include <algorithm>

namespace watchdeck::sip {
namespace {

std::optional<std::string> announcedMsd(const std::vector<std::string_view>& callInfo)
{
    for (const std::string_view value : callInfo) {
        const std::string_view uri = uriOf(value);
        if (toLower(parameterOf(value, "purpose").value_or("")) == toLower(kMsdPackage) &&
            toLower(uri).starts_with("cid:")) {
            return percentDecoded(uri.substr(4));
        }
    }
    return std::nullopt;
}

} // namespace

bool CallBody::hasWholeMsd() const
{
    const auto decoded = ecall::decodeMsd(msd.value_or(""));
    return decoded && decoded->isWhole();
}

CallBody readCallBody(const Part& body, const std::vector<std::string_view>& callInfo)
{
    const std::vector<Part> parts = splitBody(body);
    const auto ofType = [&](std::string_view type) {
        return std::ranges::find_if(
            parts, [&](const Part& part) { return bareValue(part.type) == toLower(type); });
    };
    CallBody read;
    const std::optional<std::string> announced = announcedMsd(callInfo);
    auto msd = announced && !announced->empty() ? std::ranges::find(parts, *announced, &Part::id)
                                                : parts.end();
    if (msd == parts.end()) {
        msd = ofType(kMsdType);
    }
    if (msd != parts.end() || announced) {
        read.msd = msd != parts.end() ? msd->bytes : "";
        read.msdId = msd != parts.end() && !msd->id.empty() ? msd->id : announced.value_or("");
    }
    if (const auto sdp = ofType(kSdpType); sdp != parts.end() && !trim(sdp->bytes).empty()) {
        read.sdp = sdp->bytes;
    }
    if (const auto pidf = ofType("application/pidf+xml"); pidf != parts.end()) {
        read.position = readPidf(pidf->bytes);
    }
    if (const auto control = ofType(kControlType); control != parts.end()) {
        read.control = readControl(control->bytes);
    }
    return read;
}

void Content::addHeader(std::string_view name, std::string_view value)
{
    headers += fmt::format("{}: {}\r\n", name, value);
}

void Content::addControl(std::string xml, const std::string& id)
{
    addHeader("Call-Info", fmt::format("<cid:{}>;purpose=EmergencyCallData.Control", id));
    parts.push_back({kControlType, std::move(xml), id, "by-reference"});
}

void Content::addMsd(std::string bytes, const std::string& id, bool isOptional)
{
    addHeader("Call-Info", fmt::format("<cid:{}>;purpose={}", id, kMsdPackage));
    parts.push_back({kMsdType, std::move(bytes), id,
                     isOptional ? "by-reference;handling=optional" : "by-reference"});
}

std::string Content::toString() const
{
    if (parts.empty()) {
        return headers + "Content-Length: 0\r\n\r\n";
    }
    const Part body = parts.size() == 1 && parts[0].type == kSdpType ? parts[0] : joinParts(parts);
    return fmt::format("{}Content-Type: {}\r\nContent-Length: {}\r\n\r\n{}", headers, body.type,
                       body.bytes.size(), body.bytes);
}

} // namespace watchdeck::sip
