#include "app/plugins/ble_scan/sightings.h"

#include <algorithm>

namespace watchdeck::plugin {
namespace {

using namespace std::chrono_literals;

constexpr qsizetype kMaxDevices = 2048;
constexpr auto kLineInterval = 500ms;
/// After this, a sighting that still lacks properties no longer shows that the device is there.
constexpr auto kLongestHold = 2s;

} // namespace

Sightings::Sightings(Events events)
    : m_events(std::move(events))
{
    m_release.setInterval(25ms);
    m_release.callOnTimeout([this] {
        m_held.removeIf([this](const QString& address) { return settle(address); });
        if (m_held.isEmpty()) {
            m_release.stop();
        }
    });
}

void Sightings::remember(const QString& address, const QVariantMap& properties)
{
    if (m_devices.size() < kMaxDevices || m_devices.contains(address)) {
        m_devices[address].advertisement.update(properties);
    }
}

void Sightings::sight(const QString& address, const QVariantMap& properties)
{
    if (m_devices.size() >= kMaxDevices && !m_devices.contains(address)) {
        forgetLeastRecent();
    }
    Device& device = m_devices[address];
    device.advertisement.update(properties);
    device.heard = Clock::now();
    if (!device.advertisement.isComplete()) {
        m_events.incomplete(address);
    }
    if (settle(address)) {
        m_held.remove(address);
        return;
    }
    m_held.insert(address);
    if (!m_release.isActive()) {
        m_release.start();
    }
}

void Sightings::forgetLeastRecent()
{
    const auto oldest = std::ranges::min_element(std::as_const(m_devices), {}, &Device::heard);
    m_held.remove(oldest.key());
    m_devices.erase(oldest);
}

bool Sightings::settle(const QString& address)
{
    Device& device = m_devices[address];
    const Clock::time_point now = Clock::now();
    if (!device.advertisement.isComplete()) {
        return now > device.heard + kLongestHold;
    }
    if (now < device.nextLine) {
        return false;
    }
    m_events.line(device.advertisement.line(address));
    device.nextLine = Clock::now() + kLineInterval;
    return true;
}

} // namespace watchdeck::plugin
