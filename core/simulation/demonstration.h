#pragma once

#include "core/geo/position.h"
#include "core/watch/input.h"

#include <memory>

namespace watchdeck {

struct Outgoing;
struct Written;

/// The built-in demonstration: endless simulated traffic off Plymouth as real NMEA sentences,
/// fences, a fleet that reports by satellite, a man overboard 20 s after the start, and a boat that
/// is overdue at 90 s. The same start gives the same inputs. It is timed for the default Settings.
class Demonstration {
public:
    /// The inputs begin this long before the start, so that there are tracks and reports to show.
    static constexpr Duration kHistory = 6h;

    /// `Traffic` is the AIS of the vessels and aids, and no more.
    enum class Part { All, Traffic };

    explicit Demonstration(Time start, Part part = Part::All);
    Demonstration(Demonstration&& other) noexcept;
    Demonstration& operator=(Demonstration&& other) noexcept;
    ~Demonstration();

    /// Never earlier than the one before.
    [[nodiscard]] Input next();
    /// Carries a message of the watch to its boat. The answers come from next().
    void send(const Outgoing& message);
    /// The same for a search beacon.
    void write(const Written& written);

    /// Where to open the chart. The traffic lies within about 12 NM.
    [[nodiscard]] static Position centre();

private:
    class State;
    std::unique_ptr<State> m_state;
};

} // namespace watchdeck
