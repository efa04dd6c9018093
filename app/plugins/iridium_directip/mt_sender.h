#pragma once

#include "app/plugins/common/reachability.h"

#include <watchdeck/gateway.h>

namespace watchdeck::plugin {

/// Hands messages to the gateway, each on a connection of its own.
class MtSender {
    Q_DECLARE_TR_FUNCTIONS(MtSender)

public:
    MtSender(const QVariantMap& settings, GatewaySink& station, std::function<void()> changed);

    void submit(const Parcel& parcel);
    [[nodiscard]] const QString& fault() const { return m_reachability.fault(); }

private:
    struct Call;

    void read(Call& call);
    void fail(Call& call, const QString& cause);
    void end(Call& call, Outcome outcome, const QString& detail);

    GatewaySink& m_station;
    Endpoint m_remote;
    std::chrono::milliseconds m_timeout;
    Reachability m_reachability;
    QObject m_calls; ///< Their parent.
};

} // namespace watchdeck::plugin
