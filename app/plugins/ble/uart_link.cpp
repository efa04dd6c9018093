#include "app/plugins/ble/uart_link.h"

namespace watchdeck::plugin {
namespace {

using namespace std::chrono_literals;

/// What fits the smallest MTU. Qt 6.4 does not tell the true one.
constexpr qsizetype kPacketBytes = 20;
constexpr qsizetype kMaxQueuedBytes = 8192;
/// Lets BlueZ finish with one attempt. The next begins at the adapter's first beat after it.
constexpr auto kRest = 300ms;

} // namespace

UartLink::UartLink(const QVariantMap& settings, LinkSink& sink)
    : m_sink(sink)
    , m_address(settings["address"].toString().toUpper())
    , m_watch(settings,
              {.wantsScan = [this] { return !m_isPeerKnown; },
               .healthy = [this] { adapterHealthy(); },
               .stalled = [this](const QString& cause) { adapterFailed(cause); },
               .lost = [this](const QString& cause) { adapterLost(cause); },
               .device = [this](const QString& address, auto&&...) { notePeer(address, true); },
               .deviceRemoved = [this](const QString& address) { notePeer(address, false); }})
    , m_client(m_thread.start<UartClient>(
          m_address,
          std::chrono::milliseconds(qRound(settings["connect_timeout_s"].toDouble() * 1000)),
          UartClient::Events{
              .subscribed = [this] { subscribed(); },
              .received = [&sink](const QByteArray& bytes) { sink.receive({}, bytes); },
              .written = [this] { written(); },
              .ended = [this](UartClient::Ending ending) { ended(ending); }}))
{
}

bool UartLink::send(const QString& /*peer*/, QByteArrayView bytes)
{
    if (m_phase != Phase::Subscribed || m_unsent.size() + bytes.size() > kMaxQueuedBytes) {
        return false;
    }
    m_unsent.append(bytes);
    writeNext();
    return true;
}

void UartLink::adapterHealthy()
{
    m_isAdapterHealthy = true;
    if (m_phase == Phase::Idle && m_isPeerKnown && m_rest.hasExpired()) {
        m_phase = Phase::Connecting;
        QMetaObject::invokeMethod(m_client,
                                  std::bind_front(&UartClient::open, m_client, m_watch.address()));
    }
    showState();
}

void UartLink::adapterFailed(const QString& cause)
{
    m_isAdapterHealthy = false;
    m_sink.setState(State::Down, cause);
}

void UartLink::adapterLost(const QString& cause)
{
    adapterFailed(cause);
    m_isPeerKnown = false;
    // Qt's controller does not notice the death of bluetoothd.
    if (m_phase != Phase::Idle) {
        m_phase = Phase::Closing;
        QMetaObject::invokeMethod(m_client, &UartClient::close);
    }
}

void UartLink::notePeer(const QString& address, bool isKnown)
{
    if (address != m_address) {
        return;
    }
    m_isPeerKnown = isKnown;
    if (!isKnown && m_timesWithoutService > 0) {
        m_timesWithoutService = 0;
        m_fault.clear();
    }
}

void UartLink::subscribed()
{
    if (m_phase == Phase::Connecting) {
        m_phase = Phase::Subscribed;
        m_timesWithoutService = 0;
        m_fault.clear();
        showState();
    }
}

void UartLink::written()
{
    m_unsent.remove(0, std::exchange(m_onItsWay, 0));
    writeNext();
}

void UartLink::ended(UartClient::Ending ending)
{
    using enum UartClient::Ending;
    const bool wasSubscribed = std::exchange(m_phase, Phase::Idle) == Phase::Subscribed;
    m_rest.setRemainingTime(kRest);
    m_sink.endStream({});
    if (!m_unsent.isEmpty()) {
        m_sink.reportProblem(
            tr("%1 bytes were not sent to %2").arg(m_unsent.size()).arg(m_address));
    }
    m_unsent.clear();
    m_onItsWay = 0;

    // A peer that leaves while its services are being read seems to have none, but only once.
    m_timesWithoutService = ending == NoService ? m_timesWithoutService + 1 : 0;
    m_fault.clear();
    if (m_timesWithoutService > 1) {
        m_fault = tr("%1 has no Nordic UART service").arg(m_address);
    } else if (ending == BusLost) {
        m_fault = tr("The system bus (D-Bus) was lost. Start this program again");
    } else if (ending == NotSubscribed) {
        m_sink.reportProblem(tr("%1 refused notifications. Must it be paired?").arg(m_address));
    }

    // Whether the peer has gone or the adapter has failed is for the adapter to say.
    if (wasSubscribed) {
        m_watch.start();
    }
}

void UartLink::writeNext()
{
    if (m_onItsWay == 0 && !m_unsent.isEmpty()) {
        const QByteArray packet = m_unsent.left(kPacketBytes);
        m_onItsWay = packet.size();
        QMetaObject::invokeMethod(m_client, std::bind_front(&UartClient::write, m_client, packet));
    }
}

void UartLink::showState()
{
    if (!m_isAdapterHealthy) {
        return;
    }
    if (m_phase == Phase::Subscribed) {
        m_sink.setState(State::Connected, tr("%1 on %2").arg(m_address, m_watch.name()));
    } else if (m_fault.isEmpty()) {
        m_sink.setState(State::Listening, tr("waiting for %1").arg(m_address));
    } else {
        m_sink.setState(State::Down, m_fault);
    }
}

} // namespace watchdeck::plugin
