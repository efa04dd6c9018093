#include "core/watch/gmdss/frequencies.h"
#include "core/base/language.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace watchdeck::gmdss {

std::string frequencyName(double khz)
{
    const DistressPair& vhf = kDistressPairs.front();
    if (khz == vhf.dscKhz || khz == vhf.voiceKhz) {
        return khz == vhf.dscKhz ? "Ch 70" : "Ch 16";
    }
    return khz > 0 ? fmt::format("{} kHz", khz) : "";
}

std::string voiceFor(double dscKhz)
{
    if (dscKhz <= 0) {
        return say("the voice frequency of the alert's band");
    }
    return frequencyName(std::ranges::min(kDistressPairs, {}, [&](const DistressPair& pair) {
                             return std::abs(std::log(pair.dscKhz / dscKhz));
                         }).voiceKhz);
}

} // namespace watchdeck::gmdss
