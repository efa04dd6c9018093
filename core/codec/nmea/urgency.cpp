#include "core/codec/nmea/urgency.h"

#include "core/codec/ais/bits.h"
#include "core/codec/nmea/own_ship.h"
#include "core/codec/nmea/radio_reader.h"
#include "core/codec/nmea/sentence.h"

#include <algorithm>

namespace watchdeck::nmea {

namespace {

/// Type, MMSI and status all lie within this many characters.
constexpr std::size_t kHeaderCharacters = 8;

Urgency aisUrgency(const Fields& fields)
{
    if (fields[2] != "1") {
        return Urgency::Normal;
    }
    const bool single = fields[1] == "1";
    if (!single && fields[5].size() < kHeaderCharacters) {
        return Urgency::Distress; // Too little to tell, so it must not be dropped.
    }
    const ais::Bits bits(fields[5].substr(0, kHeaderCharacters), 0);
    if (!bits.isValid()) {
        return Urgency::Routine;
    }
    const int type = bits.number(0, 6);
    const Mmsi mmsi{static_cast<std::uint32_t>(bits.number(8, 30))};
    const bool hasStatus = (type >= 1 && type <= 3) || type == 27;
    if (type == 12 || type == 14 || mmsi.beaconKind() ||
        (hasStatus && bits.number(type == 27 ? 40 : 38, 4) == ais::kStatusBeaconActive)) {
        return Urgency::Distress;
    }
    const bool isPosition =
        hasStatus || type == 4 || type == 9 || type == 18 || type == 19 || type == 21;
    return single && isPosition && fields.kind() == "VDM" ? Urgency::Routine : Urgency::Normal;
}

} // namespace

Urgency urgency(std::string_view line)
{
    Urgency most = Urgency::Routine;
    while (const auto found = findSentence(line)) {
        line = found->after;
        const Fields fields(found->body);
        if (fields.isAis()) {
            most = std::max(most, aisUrgency(fields));
        } else if (isManOverboard(fields) || RadioReader::takes(fields.kind())) {
            return Urgency::Distress;
        } else {
            most = std::max(most, Urgency::Normal);
        }
    }
    return findDamagedDsc(line).empty() ? most : Urgency::Distress;
}

} // namespace watchdeck::nmea
