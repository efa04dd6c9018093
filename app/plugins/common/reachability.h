#pragma once

#include "app/plugins/common/network.h"

#include <QTcpSocket>
#include <QTimer>

#include <functional>

namespace watchdeck::plugin {

/// Whether the host that a gateway sends to works. After a failure it calls the host, and hangs up
/// without a word, until it answers.
class Reachability {
public:
    Reachability(Endpoint remote, std::function<void()> changed);

    void succeeded();
    /// `wasReached`: the host took the call and then failed, so that taking one proves little.
    void failed(const QString& cause, bool wasReached);
    /// Empty while it is thought to work.
    [[nodiscard]] const QString& fault() const { return m_fault; }

private:
    void probe();

    Endpoint m_remote;
    std::function<void()> m_changed;
    QString m_fault;
    int m_waitMs = 0;
    QTcpSocket m_socket;
    QTimer m_timer;
};

} // namespace watchdeck::plugin
