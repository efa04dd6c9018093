#pragma once

#include "core/base/time.h"

#include <memory>
#include <optional>
#include <string>

namespace watchdeck::nmea {

struct TimedLine {
    Time time;
    std::size_t number = 0; ///< From 1.
    std::string text;
};

/// Gives each line of a plain log a time, for replay. Every line comes out, in order, and time
/// never goes backwards.
///
/// The time comes from logged timestamps, else own RMC and ZDA, else base stations' reports. Lines
/// before the first time take it. A jump forward is followed only if the later lines bear it out.
/// If the log's time steps back for good, ours runs on from where it was.
class LogTimer {
public:
    /// How far it reads ahead.
    static constexpr std::size_t kMaxHeldLines = 10000;
    static constexpr std::size_t kMaxHeldBytes = std::size_t{8} << 20;
    /// A log with no time starts at 2000-01-01 and runs at ten lines a second.
    static constexpr Time kNominalStart{std::chrono::sys_days(std::chrono::year(2000) / 1 / 1)};
    static constexpr Duration kNominalStep = 100ms;

    LogTimer();
    LogTimer(LogTimer&& other) noexcept;
    LogTimer& operator=(LogTimer&& other) noexcept;
    ~LogTimer();

    void push(std::string line);
    /// There are no more lines: releases those still held.
    void finish();
    /// Empty until enough has been pushed to know the next line's time.
    [[nodiscard]] std::optional<TimedLine> pop();

private:
    class State;
    std::unique_ptr<State> m_state;
};

} // namespace watchdeck::nmea
