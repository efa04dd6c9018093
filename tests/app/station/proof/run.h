#pragma once

#include "tests/app/station/proof/judge.h"
#include "tests/app/station/proof/rig.h"

namespace watchdeck::proof {

struct Plan {
    unsigned seed = 1;
    Role role = Role::Centre;
    int vessels = 4;
    bool hasLulls = false;
    /// Restarts and clock steps, about one in so many turns. A turn is two minutes on average, or
    /// three hours in a lull.
    int turnsBetweenUpsets = 60;
    Duration keepPositions = 72h;
    Duration keepPersonal = 720h;
};

/// One watch from a seed: a sea, a station, an officer, and faults. It throws a Violation.
class Run {
public:
    Run(const Plan& plan, std::string journal);

    void playFor(Duration length);
    /// The disk is full for some turns. It takes over a second, which the writer waits in earnest.
    void playWithFullDisk();
    /// Stops the station and checks its journal.
    void finish();

    [[nodiscard]] Duration elapsed() const { return m_elapsed; }
    [[nodiscard]] Duration busy() const { return m_busy; }
    [[nodiscard]] Time now() const { return m_origin + m_elapsed; }
    [[nodiscard]] const std::map<std::string, std::int64_t>& met() const { return m_judge.met; }

    /// Is shown each frame as it arrives.
    std::function<void(const Input&)> overhear;

private:
    [[nodiscard]] int below(int limit);
    void start();
    void turn();
    void deliver(Duration end);
    void actAsOfficer();
    void restart();
    void stepClock();
    void order(const auto& command);
    void review();

    Plan m_plan;
    std::mt19937 m_random;
    Sea m_sea;
    Rig m_rig;
    Judge m_judge;
    Time m_origin = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14);
    Duration m_elapsed{};
    Duration m_busy{};
    std::vector<Input> m_reports; ///< Of the links, for the next turn.
};

} // namespace watchdeck::proof
