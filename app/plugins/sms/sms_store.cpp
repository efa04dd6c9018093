#include "app/plugins/sms/sms_store.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/base_unit/message.h"

#include <QCryptographicHash>

namespace watchdeck::plugin {

void SmsStore::update(const std::map<int, QByteArray>& listed)
{
    std::erase_if(m_entries, [&](const auto& known) {
        const auto found = listed.find(known.first);
        return found == listed.end() || found->second != known.second.hex;
    });
    for (const auto& [place, hex] : listed) {
        if (!m_entries.contains(place)) {
            const auto pdu = fromHex(hex.toStdString());
            m_entries[place] = {hex,
                                pdu ? sms::decodeDeliver(*pdu) : fail("it is not hexadecimal")};
            m_entries[place].age.start();
        }
    }
    for (auto& [place, entry] : m_entries) {
        entry.isOffered = false;
        if (entry.receipt == 0) {
            deliver(entry);
        }
    }
}

void SmsStore::deliver(Entry& entry)
{
    if (!entry.message) {
        entry.receipt = m_station.deliver(
            {.bytes = QByteArray::fromHex(entry.hex),
             .failure = tr("An SMS cannot be used: %1")
                            .arg(QString::fromStdString(entry.message.error().message))});
        return;
    }
    const sms::Delivered& message = *entry.message;
    if (!message.part) {
        entry.receipt = m_station.deliver(envelopeOf(entry, message.data));
        return;
    }
    if (deliverJoined(entry)) {
        return;
    }
    // A part that stands alone is read from the first message that starts in it.
    constexpr std::size_t size = base_unit::kMessageBytes;
    const std::size_t cut =
        std::min((size - message.part->offset % size) % size, message.data.size());
    Envelope alone = envelopeOf(entry, message.data.substr(cut));
    alone.reference += verbatim(" part");
    if (entry.age.hasExpired(kJoinWithinMs)) {
        entry.receipt = m_station.deliver(alone);
    } else if (base_unit::urgency(message.data.substr(cut)) == Urgency::Distress &&
               !std::exchange(entry.hasAlarmed, true)) {
        m_station.deliver(alone);
    }
}

bool SmsStore::deliverJoined(const Entry& entry)
{
    const sms::Part& part = *entry.message->part;
    std::map<int, Entry*> parts;
    for (auto& [place, other] : m_entries) {
        if (other.receipt == 0 && other.message && other.message->part &&
            other.message->sender == entry.message->sender &&
            other.message->part->reference == part.reference &&
            other.message->part->total == part.total) {
            parts[other.message->part->number] = &other;
        }
    }
    if (std::ssize(parts) < part.total) {
        return false;
    }
    std::string data;
    for (const auto& [number, each] : parts) {
        data += each->message->data;
    }
    const Receipt receipt = m_station.deliver(envelopeOf(*parts.at(1), data));
    for (const auto& [number, each] : parts) {
        each->receipt = receipt;
    }
    return true;
}

Envelope SmsStore::envelopeOf(const Entry& entry, const std::string& data)
{
    // The PDU holds the service centre's time, which tells a repeat by the unit from a second
    // reading.
    Envelope envelope{
        .from = QString::fromStdString(entry.message->sender),
        .bytes = QByteArray::fromStdString(data),
        .reference =
            QCryptographicHash::hash(entry.hex, QCryptographicHash::Sha256).toHex().left(16)};
    if (const auto sentAt = entry.message->sentAt) {
        envelope.sentAt = QDateTime::fromMSecsSinceEpoch(sentAt->time_since_epoch().count());
    }
    return envelope;
}

void SmsStore::settle(Receipt receipt, bool isStored)
{
    for (auto& [place, entry] : m_entries) {
        if (entry.receipt == receipt) {
            entry.isStored = isStored;
            entry.receipt = isStored ? receipt : 0;
        }
    }
}

std::optional<int> SmsStore::takeFinished()
{
    for (auto& [place, entry] : m_entries) {
        if (entry.isStored && !std::exchange(entry.isOffered, true)) {
            return place;
        }
    }
    return std::nullopt;
}

} // namespace watchdeck::plugin
