#pragma once

#include "app/station/feeds/input_source.h"

#include <memory>

namespace watchdeck {

class Ether;

/// The demonstration's two stations, the desk ashore and one boat's bridge, and the simulated
/// satellite between them. Each source is read on its own station's thread.
class DemonstrationSources {
public:
    explicit DemonstrationSources(Time start);

    [[nodiscard]] std::unique_ptr<InputSource> shore() const;
    [[nodiscard]] std::unique_ptr<InputSource> boat() const;
    /// From any thread.
    void fall(int device) const;
    void holdButton(int device) const;
    void beginHoming() const;

private:
    Time m_start;
    std::shared_ptr<Ether> m_ether;
};

} // namespace watchdeck
