#include "core/watch/crew/tag_feed.h"

#include "core/base/text.h"
#include "core/codec/ble/sighting.h"

namespace watchdeck {

TagFeed::TagFeed(const BoatContext& context, Radios& radios, SilenceWatch& silence)
    : m_context(context)
    , m_radios(radios)
    , m_silence(silence)
{
    context.hub.decodes("tags", [this](const Frame& frame) {
        return m_context.requireBridge().and_then([&] { return receive(frame); });
    });
}

Result<void> TagFeed::receive(const Frame& frame)
{
    const auto sighting = ble::parseSighting(frame.bytes);
    if (!sighting && trim(frame.bytes) != "SCAN") {
        return fail(sighting.error());
    }
    m_context.hub.publish(LinkCarried{frame.link});
    m_radios.hear(frame.link, true);
    if (!sighting || sighting->identities.empty()) {
        return {};
    }
    const Signal signal{frame.link, sighting->signalDbm, sighting->batteryPercent,
                        sighting->batteryMv};
    for (const std::string& identity : sighting->identities) {
        if (const Member* member = m_context.crew.wearing(identity)) {
            m_silence.hear(*member, signal);
            return {};
        }
    }
    if (sighting->signalDbm >= m_context.rules().nearDbm) {
        constexpr auto worn = std::to_array({Worn::Tag, Worn::IBeacon, Worn::Eddystone});
        m_context.crew.offer({sighting->identities.front(),
                              worn.at(static_cast<std::size_t>(sighting->layout)), sighting->name,
                              signal});
    }
    return {};
}

} // namespace watchdeck
