// What an Iridium or a GSM modem answers to its link. The serial port is replaced.

#include "app/plugins/common/serial_line.h"
#include "app/plugins/iridium_modem/modem_link.h"
#include "app/plugins/sms/sms_link.h"
#include "core/base/text.h"
#include "tests/fuzz/target.h"

#include <watchdeck/gateway.h>

namespace watchdeck::plugin {

namespace {

/// Of the one line that is open, or null.
const SerialLine::Events* openLine = nullptr;

} // namespace

SerialLine::SerialLine(const QVariantMap& /*settings*/, Events events)
    : m_events(std::move(events))
{
}

void SerialLine::open()
{
    openLine = &m_events;
    m_events.opened();
}

void SerialLine::fail(const QString& cause)
{
    openLine = nullptr;
    m_events.lost(cause);
    m_retry.schedule();
}

bool SerialLine::write(QByteArrayView /*bytes*/)
{
    return openLine == &m_events;
}

QString SerialLine::description() const
{
    return m_name;
}

} // namespace watchdeck::plugin

namespace watchdeck::fuzz {

namespace {

using namespace plugin;

struct Station final : LinkSink, GatewaySink {
    Receipt last = 0;
    Receipt settled = 0;
    bool hasParcel = false;

    void setState(State /*state*/, const QString& /*detail*/) override {}
    void receive(const QString& /*peer*/, QByteArrayView /*bytes*/) override {}
    void endMessage(const QString& /*peer*/) override {}
    void endStream(const QString& /*peer*/) override {}
    void reportProblem(const QString& /*message*/) override {}
    [[nodiscard]] bool hasRoom() const override { return true; }
    void* extension(const char* /*name*/) override { return static_cast<GatewaySink*>(this); }
    Receipt deliver(const Envelope& /*envelope*/) override { return ++last; }

    void finish(qint64 /*id*/, Outcome /*outcome*/, const QString& /*detail*/) override
    {
        require(std::exchange(hasParcel, false), "a parcel is finished once");
    }
};

/// The first byte chooses the modem. At each line feed, the station stores what was delivered and
/// offers a message to send.
void takeModem(std::string_view bytes)
{
    static int count = 0;
    [[maybe_unused]] static const auto* const kForTimers = new QCoreApplication(count, nullptr);
    if (bytes.empty()) {
        return;
    }
    Station station;
    const QVariantMap settings{{"retry_s", 5}, {"check_every_s", 60}};
    const auto link = (bytes[0] % 2 == 0 ? makeModemLink : makeSmsLink)(settings, station);
    auto* gateway = static_cast<GatewayLink*>(link->extension(GatewayLink::kName));
    openLine = nullptr;
    for (const std::string_view piece : split(bytes.substr(1), '\n')) {
        if (openLine == nullptr) {
            link->start();
        }
        openLine->received(QByteArrayView(piece).toByteArray());
        while (station.settled < station.last) {
            gateway->settle(++station.settled, piece.size() % 8 != 0);
        }
        if (!std::exchange(station.hasParcel, true)) {
            gateway->submit({1, 1, "+447700900123", "poll"});
        }
    }
}

} // namespace

std::vector<Target> modemTargets()
{
    return {{"at-modem", takeModem}};
}

} // namespace watchdeck::fuzz
