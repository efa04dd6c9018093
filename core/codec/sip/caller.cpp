#include "core/codec/sip/caller.h"

#include "core/base/text.h"
#include "core/codec/sip/header.h"

#include <algorithm>
#include <cctype>

namespace watchdeck::sip {
namespace {

constexpr auto kNowhere = std::string_view::npos;
constexpr std::size_t kImeiDigits = 14;

std::string without(std::string_view text, std::string_view unwanted)
{
    std::string kept(text);
    std::erase_if(kept, [&](char each) { return unwanted.find(each) != kNowhere; });
    return kept;
}

/// Zeros stand in for what a unit or a network does not know, and so are shared by many.
bool isTelling(std::string_view digits)
{
    return isDigits(digits) && digits.find_first_not_of('0') != kNowhere;
}

std::string numberIn(std::string_view address)
{
    const std::string uri = toLower(uriOf(address));
    const bool hasUser = uri.starts_with("sip") && uri.find('@') != kNowhere;
    if ((!hasUser && !uri.starts_with("tel:")) || uri.find("@anonymous.invalid") != kNowhere) {
        return {};
    }
    const std::string user = uri.substr(uri.find(':') + 1);
    std::string number = tidyNumber(percentDecoded(user.substr(0, user.find_first_of("@;"))));
    // So many digits with no plus are an IMSI or an IMEI, which cannot be dialled.
    return number.size() >= kImeiDigits && isDigits(number) ? "" : number;
}

} // namespace

ecall::Service serviceOf(std::string_view uri)
{
    const std::string urn = bareValue(uri);
    if (urn.starts_with("urn:service:test.")) {
        return ecall::Service::Test;
    }
    if (urn == "urn:service:sos.ecall.automatic") {
        return ecall::Service::Automatic;
    }
    return urn == "urn:service:sos.ecall.manual" ? ecall::Service::Manual : ecall::Service::Unknown;
}

std::string tidyImei(std::string_view text)
{
    const std::string digits = without(text, "- ");
    const bool isSound = digits.size() >= kImeiDigits && digits.size() <= 16 && isDigits(digits) &&
                         isTelling(digits.substr(0, kImeiDigits));
    return isSound ? digits.substr(0, kImeiDigits) : "";
}

std::string imeiOf(std::string_view contact)
{
    constexpr std::string_view prefix = "urn:gsma:imei:";
    const std::string urn = bareValue(uriOf(parameterOf(contact, "+sip.instance").value_or("")));
    return urn.starts_with(prefix) ? tidyImei(urn.substr(prefix.size())) : "";
}

std::string tidyNumber(std::string_view text)
{
    const std::string number = without(text, "-.() ");
    const std::string digits = number.substr(number.starts_with('+') ? 1 : 0);
    return digits.size() >= 3 && digits.size() <= 15 && isTelling(digits) ? number : "";
}

std::string numberOf(const std::vector<std::string_view>& asserted, std::string_view from)
{
    for (const std::string_view address : asserted) {
        if (std::string number = numberIn(address); !number.empty()) {
            return number;
        }
    }
    return toLower(from).find("anonymous") == kNowhere ? numberIn(from) : "";
}

bool isIdentityToken(std::string_view text)
{
    return text.size() >= 8 && text.size() <= 64 && std::ranges::all_of(text, [](char each) {
               return std::isalnum(static_cast<unsigned char>(each)) != 0 ||
                      std::string_view("-.!%*_+`'~").find(each) != kNowhere;
           });
}

} // namespace watchdeck::sip
