#pragma once

#include "core/geo/position.h"
#include "core/watch/input.h"

#include <memory>

namespace watchdeck {

/// The built-in demonstration: endless simulated traffic off Plymouth as real NMEA sentences, two
/// fences, and a man overboard 20 s after the start. The same start gives the same inputs.
class Demonstration {
public:
    /// The inputs begin this long before the start, so that there are tracks to show.
    static constexpr Duration kHistory = 20min;

    explicit Demonstration(Time start);
    Demonstration(Demonstration&& other) noexcept;
    Demonstration& operator=(Demonstration&& other) noexcept;
    ~Demonstration();

    /// Never earlier than the one before.
    [[nodiscard]] Input next();

    /// Where to open the chart. The traffic lies within about 12 NM.
    [[nodiscard]] static Position centre();

private:
    class State;
    std::unique_ptr<State> m_state;
};

} // namespace watchdeck
