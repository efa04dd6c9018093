#pragma once

#include "core/meosar/first/carrier_fit.h"
#include "core/meosar/reporter.h"

namespace watchdeck::meosar {

/// Locates steady carriers, and cuts them out of the spectra for as long as they last.
class Interferers {
public:
    /// Past this the oldest is forgotten, and found again if it is still there.
    static constexpr std::size_t kMost = 32;

    Interferers(const Scene& scene, Reporter& reporter);

    /// Cuts it out of all that is in memory. `isBroad` if enough channels have it to be a
    /// transmitter.
    void add(const Carrier& carrier, bool isBroad);
    /// Cuts the known ones out of frames that have just been loaded.
    void cut(int fromFrame);

private:
    struct Line {
        Aim aim;
        int halfWidth = 0; ///< In bins.
        int quietFrames = 0;
    };

    void cut(Line& line, int fromFrame) const;

    Scene m_scene;
    Reporter& m_reporter;
    std::deque<Line> m_lines;
    std::deque<Emitter> m_reported;
};

} // namespace watchdeck::meosar
