#pragma once

#include "core/base/time.h"

#include <functional>

namespace watchdeck {

/// UTC that runs evenly. It follows the computer's clock only by announced steps.
class SteadyUtc {
public:
    /// Less than this is the noise of reading two clocks.
    static constexpr Duration kLeastStep = 1s;

    struct Sources {
        std::function<Time()> wall;
        /// Never set, and running on while the computer sleeps.
        std::function<Duration()> elapsed;
    };
    [[nodiscard]] static Sources systemSources();

    /// It starts no earlier than `notBefore`; if the computer's clock is, the first step says so.
    explicit SteadyUtc(Time notBefore, Sources sources = systemSources());

    [[nodiscard]] Time now() const { return m_origin + m_sources.elapsed(); }
    /// If the computer's clock has been set, follows it and says by how much.
    [[nodiscard]] std::optional<Duration> takeStep();

private:
    Sources m_sources;
    Time m_origin;
};

} // namespace watchdeck
