#pragma once

#include "core/meosar/calibrator.h"
#include "core/meosar/fusion.h"

#include <deque>
#include <map>
#include <set>

namespace watchdeck::meosar {

/// Turns what has been found into findings, and keeps what one burst tells about the next.
class Reporter {
public:
    /// Past this, later beacons are reported but not fused.
    static constexpr std::size_t kMostBeacons = 1000;
    static constexpr std::size_t kMostRemarks = 200;

    Reporter(Sky& sky, const Options& options, const Listener& listener);

    /// `how` has the fields that say how it was found. Returns the beacon's identity, if that is
    /// known.
    std::string report(const Scene& scene, const Reading& reading, Burst how = {});
    /// Null unless pictures are wanted.
    [[nodiscard]] std::shared_ptr<const Pictures> picture(const Scene& scene,
                                                          const Reading& reading) const;
    void reportInterferer(const std::vector<Measurement>& measurements, const Solution& solution,
                          double timeS);
    /// Each is made once. A channel of -1 is the whole recording.
    void remark(int channel, const std::string& text);
    /// Each cause is named once, with its first detail.
    void remark(const Doubt& doubt);
    /// A burst has been reported lately that began within so long of that time.
    [[nodiscard]] bool hasBurstNear(double timeS, double reachS) const;
    /// Names the satellites that should have heard something, and never did.
    void finish();

private:
    struct Tally {
        int heard = 0;
        int missed = 0; ///< Of transmissions that the others heard well.
    };

    [[nodiscard]] std::vector<ChannelUse> usesOf(const std::vector<Measurement>& measurements,
                                                 const Solution& solution);
    [[nodiscard]] bool isRepeat(const Burst& burst);

    const Sky& m_sky;
    const Options& m_options;
    const Listener& m_listener;
    Calibrator m_calibrator;
    std::map<std::string, Fusion> m_fusions;
    std::deque<Burst> m_recent; ///< Without their channels.
    std::vector<Tally> m_tallies;
    std::set<std::pair<int, std::string>> m_remarks;
    std::set<std::string> m_causes;
};

} // namespace watchdeck::meosar
