#include "app/station/links/gateway_port.h"

#include "app/station/links/protocols.h"

#include <QObject>

#include <atomic>

namespace watchdeck {
namespace {

constexpr qsizetype kMaxWords = 500;
/// No concern decodes this protocol, so such a frame reaches the journal and changes nothing.
constexpr const char* kUnreadable = "unreadable";

Postmark postmarkOf(const plugin::Envelope& envelope)
{
    Postmark postmark{.reference = envelope.reference.left(kMaxWords).toStdString(),
                      .counter = envelope.counter,
                      .delivered = envelope.delivered,
                      .failure = envelope.failure.left(kMaxWords).toStdString()};
    if (envelope.sentAt.isValid()) {
        postmark.sentAt = Time(Duration(envelope.sentAt.toMSecsSinceEpoch()));
    }
    if (const auto& at = envelope.estimate; at && Position{at->lat, at->lon}.isValid()) {
        postmark.position = rounded({at->lat, at->lon});
        postmark.radiusKm = at->radiusKm;
    }
    return postmark;
}

} // namespace

void GatewayPort::attach(plugin::Link* link)
{
    m_link = link ? static_cast<plugin::GatewayLink*>(link->extension(plugin::GatewayLink::kName))
                  : nullptr;
    while (!m_parcels.empty()) {
        finish(*m_parcels.begin(), plugin::Outcome::TryAgain, QObject::tr("the link was closed"));
    }
}

void GatewayPort::submit(const plugin::Parcel& parcel)
{
    m_parcels.insert(parcel.id);
    if (m_link) {
        m_link->submit(parcel);
    } else {
        finish(parcel.id, plugin::Outcome::TryAgain, QObject::tr("the link is not running"));
    }
}

void GatewayPort::settle(plugin::Receipt receipt, bool isStored)
{
    if (m_receipts.erase(receipt) > 0 && m_link) {
        m_link->settle(receipt, isStored);
    }
}

plugin::Receipt GatewayPort::newReceipt()
{
    // One count for all links, so that a restarted link is never given its forerunner's receipt.
    static std::atomic<plugin::Receipt> last = 0;
    const plugin::Receipt receipt = ++last;
    m_receipts.insert(receipt);
    return receipt;
}

plugin::Receipt GatewayPort::deliverDocument(const QString& name, const QByteArray& bytes,
                                             const QString& failure)
{
    const plugin::Receipt receipt = newReceipt();
    const std::string from = name.left(kMaxWords).toStdString();
    m_events.received({.from = from,
                       .bytes = bytes.left(DocumentSink::kMaxBytes).toStdString(),
                       .postmark = std::make_shared<Postmark>(Postmark{
                           .reference = from, .failure = failure.left(kMaxWords).toStdString()}),
                       .receipt = receipt});
    return receipt;
}

plugin::Receipt GatewayPort::deliver(const plugin::Envelope& envelope)
{
    const plugin::Receipt receipt = newReceipt();
    m_events.received({.protocol = envelope.from.isEmpty() ? kUnreadable : kGatewayProtocol,
                       .from = envelope.from.left(kMaxWords).toStdString(),
                       .bytes = envelope.bytes.left(kMaxBytes).toStdString(),
                       .postmark = std::make_shared<Postmark>(postmarkOf(envelope)),
                       .receipt = receipt});
    return receipt;
}

void GatewayPort::finish(qint64 id, plugin::Outcome outcome, const QString& detail)
{
    if (m_parcels.erase(id) > 0) {
        m_events.finished(id, outcome, detail.left(kMaxWords));
    }
}

} // namespace watchdeck
