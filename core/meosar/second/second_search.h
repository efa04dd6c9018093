#pragma once

#include "core/meosar/reporter.h"
#include "core/meosar/second/acquisition.h"

namespace watchdeck::meosar {

/// Goes through a recording for second-generation bursts. It searches a few channels that between
/// them see nearly all that the station can locate, and turns to the others only when one of those
/// has a burst.
class SecondSearch {
public:
    SecondSearch(const Scene& scene, Reporter& reporter, bool selfTests);

    [[nodiscard]] static bool fits(const Recording& recording);
    /// Deals with whatever is now wholly in memory.
    void step();

private:
    [[nodiscard]] Emitter below(int channel, double timeS) const;
    void chooseScouts(double timeS);
    void searchFrom(double timeS);

    Scene m_scene;
    Reporter& m_reporter;
    Acquisition m_acquisition;
    std::vector<Spreading::Code> m_codes;
    std::vector<int> m_scouts;
    double m_chosenS = 0;
    /// The middle of the earliest burst that has not been looked for.
    double m_nextS = Spreading::kHalfS - kUsualDelayS;
};

} // namespace watchdeck::meosar
