#include "core/codec/ais/names.h"
#include "core/codec/beacon406/generations.h"

namespace watchdeck::beacon406 {
namespace {

bool isSecondGeneration(std::string_view hex)
{
    if (hex.size() != 15) {
        return hex.size() == 23 || hex.size() > 36;
    }
    const Bits id = bitsOf(hex);
    return id[0] == 1 && id[11] == 1 && id[12] == 0 && id[13] == 1;
}

} // namespace

Result<Message> decodeHex(std::string_view text)
{
    const auto hex = findDigits(text);
    if (!hex) {
        return fail(hex.error());
    }
    if (hex->find_first_not_of(hex->front()) == std::string::npos) {
        return fail("every digit is {}, which is no beacon's message", hex->front());
    }
    auto message =
        isSecondGeneration(*hex) ? decodeSecondGeneration(*hex) : decodeFirstGeneration(*hex);
    if (!message) {
        return message;
    }
    message->hex = *hex;
    if (message->corrected.empty()) {
        message->corrected = *hex;
    }
    if (isCountry(message->country)) {
        const auto flag = ais::flagOf({static_cast<std::uint32_t>(message->country) * 1'000'000});
        message->countryName = flag ? flag->country : "";
    }
    return message;
}

} // namespace watchdeck::beacon406
