#include "app/plugins/common/beacon_radio.h"

#include <QDBusArgument>

namespace watchdeck::plugin {

BeaconRadio::BeaconRadio(const QVariantMap& settings, Events events)
    : m_events(std::move(events))
    , m_advertiser(homing::kCompany, m_events.sending)
    , m_watch(settings, {.wantsScan = [] { return true; },
                         .healthy =
                             [this] {
                                 m_advertiser.setAdapter(m_watch.path());
                                 m_events.healthy();
                             },
                         .stalled = m_events.down,
                         .lost =
                             [this](const QString& cause) {
                                 m_advertiser.setAdapter({});
                                 m_events.down(cause);
                             },
                         .device = std::bind_front(&BeaconRadio::note, this)})
{
}

void BeaconRadio::send(const homing::Advert& advert, std::chrono::milliseconds hold, bool leads)
{
    m_advertiser.put(advert.slot(), QByteArray::fromStdString(homing::encode(advert)), hold, leads);
}

void BeaconRadio::note(const QString& address, const QVariantMap& properties, AdapterWatch::Age age)
{
    const bool hasData = properties.contains("ManufacturerData");
    const bool hasSignal = properties.contains("RSSI");
    if (age != AdapterWatch::Age::Fresh ||
        (!hasData && !hasSignal && !properties.contains("ServiceData"))) {
        return;
    }
    const QByteArray bytes =
        hasData ? qdbus_cast<QMap<quint16, QVariant>>(properties["ManufacturerData"])
                      .value(homing::kCompany)
                      .toByteArray()
                : QByteArray();
    const std::string_view view(bytes.constData(), static_cast<std::size_t>(bytes.size()));
    if (!homing::hasMagic(view)) {
        // BlueZ may tell of the signal and of the data apart.
        if (const auto sender = m_senders.find(address); sender != m_senders.end() && !hasData) {
            sender->rssiDbm = hasSignal ? properties["RSSI"].toInt() : sender->rssiDbm;
        } else {
            ++m_foreign;
        }
        return;
    }
    const auto advert = homing::decodeAdvert(view);
    if (!advert) {
        ++m_malformed;
        return;
    }
    if (m_senders.size() >= kMaxSenders && !m_senders.contains(address)) {
        m_senders.clear();
    }
    Sender& sender = m_senders[address];
    if (hasSignal) {
        sender.rssiDbm = properties["RSSI"].toInt();
    }
    const auto now = std::chrono::steady_clock::now();
    if (std::exchange(sender.bytes, bytes) != bytes || now >= sender.reportedAt + kRepeatGap) {
        sender.reportedAt = now;
        m_events.heard(*advert, sender.rssiDbm);
    }
}

} // namespace watchdeck::plugin
