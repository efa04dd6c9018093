#pragma once

#include "app/plugins/common/acceptor.h"
#include "app/plugins/common/gateway_base.h"

namespace watchdeck::plugin {

/// A gateway that calls us with what it has, and that we call to send. It is down if either fails.
template <class Server, class Sender>
class NetworkGateway : public Gateway {
public:
    NetworkGateway(const QVariantMap& settings, LinkSink& sink)
        : Gateway(sink)
        , m_server(settings, sink, m_station, [this] { reportState(); })
        , m_sender(settings, m_station, [this] { reportState(); })
    {
    }

    void start() override { m_server.start(); }
    void settle(Receipt receipt, bool isStored) override { m_server.settle(receipt, isStored); }
    void submit(const Parcel& parcel) override { m_sender.submit(parcel); }

private:
    void reportState()
    {
        const Acceptor& acceptor = m_server.acceptor();
        const QString fault = acceptor.fault().isEmpty() ? m_sender.fault() : acceptor.fault();
        m_sink.setState(fault.isEmpty() ? State::Listening : State::Down,
                        fault.isEmpty() ? acceptor.address() : fault);
    }

    Server m_server;
    Sender m_sender;
};

} // namespace watchdeck::plugin
