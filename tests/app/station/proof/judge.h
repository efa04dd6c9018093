#pragma once

#include "core/watch/alerts/alert_facts.h"
#include "tests/app/station/proof/sea.h"

namespace watchdeck::proof {

/// Holds what the station shows against what the sea did. It throws a Violation.
class Judge {
public:
    /// The station is never stopped for longer.
    static constexpr Duration kLongestStop = 30s;

    /// A distress alert, or one that is still owed.
    struct Call {
        Duration heardAt{};
        AlertId alert = 0;
        bool isAcknowledged = false;
        std::optional<Duration> escalatesAt;
        std::optional<Duration> soundsAt;
    };

    /// A beacon is known by 15 digits, though its alert may give 23.
    [[nodiscard]] static std::string callerOf(const Alert& alert);

    void heard(const std::string& caller, Duration at);
    void expect(DueAlarm alarm);
    void stopped(Duration from, Duration to);
    void see(const Fact& fact, Duration at);
    /// All that was decided up to now has been seen.
    void checkNothingIsOwed(Duration now) const;

    [[nodiscard]] const std::map<std::string, Call>& calls() const { return m_calls; }

    /// How often each rule was put to the test: `sart`, `overdue`, `escalation`, ...
    std::map<std::string, std::int64_t> met;

private:
    struct Awaited {
        DueAlarm alarm;
        Duration slack{}; ///< A stop may move it so far either way.
    };

    void raised(const Alert& alert, Duration at);
    void fired(std::optional<Duration>& timer, const char* name, const Alert& alert, Duration at);

    std::map<std::string, Call> m_calls;
    std::vector<Awaited> m_awaited;
};

} // namespace watchdeck::proof
