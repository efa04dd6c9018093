#pragma once

#include "core/codec/ecall/call_line.h"
#include "core/watch/input.h"

#include <map>

namespace watchdeck {

/// The demonstration's crashed car, which has no SIM, and the link that carries its calls. The
/// first call brings a cut MSD and drops; the second shows the same identity and brings the whole.
class DemonstrationCrash {
public:
    static constexpr std::string_view kLink = "ecall";
    static constexpr std::string_view kVin = "TMBJW7NX5RY000417";
    /// From the start.
    static constexpr Duration kCallsAt = 60s;
    static constexpr Duration kDropsAt = 70s;
    static constexpr Duration kReturnsAt = 82s;

    explicit DemonstrationCrash(Time start);

    /// The next line of the link that is due by then.
    [[nodiscard]] std::optional<Frame> next(Time now);
    /// Takes a line that the watch wrote to the link. The answers come from next().
    void obey(std::string_view line, Time now);

private:
    /// Each has the next number.
    [[nodiscard]] std::string nextMsd();
    void cancel(ecall::CallEvent::Kind kind);

    Time m_crashAt;
    int m_messages = 0;
    std::multimap<Time, ecall::CallEvent> m_due;
};

} // namespace watchdeck
