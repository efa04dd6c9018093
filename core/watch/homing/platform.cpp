#include "core/watch/homing/platform.h"

#include "core/base/text.h"
#include "core/watch/radio/nmea_feed.h"

#include <cmath>

namespace watchdeck::homing {

Platform::Platform(const Context& context)
    : m_context(context)
{
    context.hub.listens<Received<nmea::Heading>>([this](const Received<nmea::Heading>& heading) {
        m_heading = {m_context.now(), heading.message.trueDeg};
    });
    context.hub.listens<OtherSentence>(
        [this](const OtherSentence& sentence) { hear(sentence.fields); });
}

void Platform::hear(const nmea::Fields& fields)
{
    if (fields[0] == "PASHR" && fields[3] == "T") {
        take(m_heading, fields[2], 360);
        take(m_roll, fields[4], 180);
        take(m_pitch, fields[5], 90);
    }
    for (std::size_t at = 1; fields.kind() == "XDR" && at < fields.size(); at += 4) {
        const std::string name = toUpper(fields[at + 3]);
        if (fields[at] != "A") {
            continue;
        }
        if (name == "PTCH" || name == "PITCH") {
            take(m_pitch, fields[at + 1], 90);
        } else if (name == "ROLL" || name == "HEEL") {
            take(m_roll, fields[at + 1], 180);
        }
    }
}

void Platform::take(Reading& reading, std::string_view text, double most)
{
    const auto degrees = parseNumber(text.substr(text.starts_with('+') ? 1 : 0));
    if (degrees && std::abs(*degrees) <= most) {
        reading = {m_context.now(), *degrees};
    }
}

std::optional<double> Platform::fresh(const Reading& reading) const
{
    const bool isFresh = reading.at && std::chrono::abs(m_context.now() - *reading.at) <= kFresh;
    return isFresh ? std::optional(reading.degrees) : std::nullopt;
}

std::optional<Platform::Pose> Platform::pose() const
{
    const auto compass =
        m_context.settings.headingDeg ? m_context.settings.headingDeg : fresh(m_heading);
    const auto heading = compass ? compass : m_context.ownHeadingDeg(m_context.now());
    if (!heading) {
        return std::nullopt;
    }
    return Pose{{*heading, fresh(m_pitch).value_or(0), fresh(m_roll).value_or(0)},
                compass.has_value()};
}

} // namespace watchdeck::homing
