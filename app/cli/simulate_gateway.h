#pragma once

#include "app/cli/output.h"
#include "core/codec/sbd/direct_ip.h"
#include "core/simulation/fleet/fleet_simulator.h"

#include <QElapsedTimer>
#include <QTcpServer>
#include <QTimer>

#include <deque>

namespace watchdeck {

/// Prints a `sinking` line, and returns true, if that boat has sunk.
bool printSinking(Output& output, const simulation::FleetSimulator& fleet, int boat);

/// Plays a simulated fleet in real time, as an Iridium DirectIP gateway in both directions.
class SimulatedGateway : public QObject {
public:
    /// As at a real gateway, the oldest go first.
    static constexpr std::size_t kMaxWaiting = 10'000;
    static constexpr int kMaxConnections = 64;
    static constexpr Duration kPatience = 10s;
    static constexpr Duration kRetry = 1s;

    struct Address {
        QHostAddress host;
        quint16 port = 0;

        [[nodiscard]] static std::optional<Address> parse(const std::string& text);
        [[nodiscard]] std::string text() const;
    };

    struct Route {
        Address station;
        Address listen;
        bool confirm = false; ///< A message that the station has not confirmed is sent again.
    };

    SimulatedGateway(const simulation::Plan& plan, Route route);

    /// Until the plan's end, or a signal.
    [[nodiscard]] Result<void> run();

private:
    [[nodiscard]] Time now() const;
    void play();
    void deliverNext();
    void endDelivery(const std::string& problem);
    void accept();
    [[nodiscard]] sbd::MtConfirmation take(const sbd::MtMessage& message);

    simulation::Plan m_plan;
    Route m_route;
    simulation::FleetSimulator m_fleet;
    std::vector<int> m_doomed;
    Output m_output;
    QElapsedTimer m_clock;
    QTimer m_timer;
    QTcpServer m_server;
    std::deque<std::string> m_waiting;
    std::string m_sending; ///< From its first try until the station has it.
    std::string m_problem;
    std::int64_t m_delivered = 0;
    std::int64_t m_dropped = 0;
    std::uint32_t m_orders = 0;
};

} // namespace watchdeck
