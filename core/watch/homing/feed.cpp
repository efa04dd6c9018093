#include "core/watch/homing/feed.h"

#include "core/base/text.h"
#include "core/codec/homing/locator.h"
#include "core/watch/homing/store.h"
#include "core/watch/links/link_health.h"

#include <cmath>

namespace watchdeck::homing {

Feed::Feed(const Context& context, Calls& calls, Plotter& plotter)
    : m_context(context)
    , m_calls(calls)
    , m_plotter(plotter)
{
    context.hub.decodes("homing", [this](const Frame& frame) { return receive(frame); });
}

Result<void> Feed::receive(const Frame& frame)
{
    const std::string_view line = trim(frame.bytes);
    Result<void> result;
    if (line.starts_with("HEARD ")) {
        result = readHeard(split(line, ' '), frame.link);
    } else if (line.starts_with("SCAN")) {
        result = readScan(split(line, ' '), frame.link);
    } else if (line.starts_with(kLocatorPrefix)) {
        result = readLocator(line, frame.link);
    } else if (line.starts_with('{')) {
        result = JsonValue::parse(line).and_then(
            [&](const JsonValue& record) { return readRecord(record, frame); });
    } else if (!line.empty() && !line.starts_with('+') && !line.starts_with("AT") && line != "OK") {
        return fail("\"{}\" is not a line of the homing protocol", printable(line, 40));
    }
    return result.map([&] { m_context.hub.publish(LinkCarried{frame.link}); });
}

Result<void> Feed::readHeard(const Words& words, const std::string& link)
{
    const auto bytes = words.size() == 3 ? fromHex(words[2]) : std::nullopt;
    if (!bytes) {
        return fail("a HEARD line must have a signal and the bytes in hexadecimal");
    }
    // A call is not refused for its signal. Bluetooth writes 127 for an unknown one.
    auto rssiDbm = parseNumber(words[1]);
    if (rssiDbm < -127 || rssiDbm > 20) {
        rssiDbm.reset();
    }
    return decodeAdvert(*bytes).map(
        [&](const Advert& advert) { m_calls.hear(advert, rssiDbm, link); });
}

Result<void> Feed::readScan(const Words& words, const std::string& link)
{
    const auto foreign = words.size() == 3 ? parseInteger(words[1]) : std::nullopt;
    const auto malformed = words.size() == 3 ? parseInteger(words[2]) : std::nullopt;
    if (!foreign || !malformed) {
        return fail("a SCAN line must have two counts");
    }
    const auto& scanners = m_context.state.scanners;
    const auto last = scanners.find(link);
    if (last == scanners.end() || m_context.now() - last->second.at >= 5s) {
        m_context.hub.record(Scanner{link, m_context.now(), *foreign, *malformed});
    }
    m_plotter.cover();
    return {};
}

Result<void> Feed::readLocator(std::string_view line, const std::string& link)
{
    return parseLocatorLine(line).and_then([&](const LocatorAngle& angle) {
        const int sign = m_context.settings.isLocatorReversed ? -1 : 1;
        return m_plotter.meet(angle.tag, Mode::Tag, link).map([&](const Quarry* quarry) {
            m_plotter.addOwn(*quarry,
                             {.bearingDeg = 1.0 * sign * angle.azimuthDeg,
                              .elevationDeg = 1.0 * angle.elevationDeg,
                              .isElevationUnsigned = false},
                             link);
            // Two antennas hear differently, and a beacon has the scanner's.
            if (!quarry->heard.isBeacon()) {
                m_plotter.addStrength(*quarry, angle.rssiDbm);
            }
        });
    });
}

Result<void> Feed::readRecord(const JsonValue& record, const Frame& frame)
{
    const auto kind = record["kind"].string();
    const std::string stream = frame.link + '\n' + frame.from;
    if (kind == "sight") {
        // A sender's port changes, and its compass does not.
        const std::string host = frame.from.substr(0, frame.from.rfind(':'));
        return fromJson<AddBearing>(record).and_then([&](const AddBearing& bearing) {
            return m_plotter.addShared(bearing,
                                       host.empty() ? frame.link : frame.link + ' ' + host);
        });
    }
    if (kind == "bearing") {
        const auto bearing = record["bearing_deg"].number();
        const double elevation = record["elevation_deg"].number().value_or(0);
        if (!bearing || std::abs(*bearing) > 360 || std::abs(elevation) > 90) {
            return fail(R"("bearing_deg" must be within 360, and "elevation_deg" within 90)");
        }
        return plot(record["beacon"].string().value_or(""),
                    {*bearing, elevation, record["quality"].number().value_or(1)}, frame.link);
    }
    if (m_arrays.size() >= kMaxArrays && !m_arrays.contains(stream)) {
        m_arrays.clear();
    }
    return m_arrays[stream].read(record).and_then([&](const auto& found) {
        return found ? plot(found->beacon,
                            {found->angle.bearingDeg, found->angle.elevationDeg,
                             found->angle.quality},
                            frame.link)
                     : Result<void>();
    });
}

Result<void> Feed::plot(std::string_view name, const Plotter::Measured& measured,
                        const std::string& link)
{
    return m_plotter.meet(name, Mode::Tag, link).map([&](const Quarry* quarry) {
        m_plotter.addOwn(*quarry, measured, link);
    });
}

} // namespace watchdeck::homing
