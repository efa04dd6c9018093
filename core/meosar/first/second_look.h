#pragma once

#include "core/meosar/first/first_reader.h"
#include "core/meosar/reporter.h"

namespace watchdeck::meosar {

/// Looks for a known beacon's earlier and later bursts. With its place, carrier and message known,
/// only the time is searched, and the whole burst counts: that finds bursts which the grid search
/// cannot.
class SecondLook {
public:
    static constexpr double kPeriodS = 50;
    static constexpr double kJitterS = 2.6;
    /// It gives up on a direction after so many bursts in a row that are not there.
    static constexpr int kMostMisses = 2;

    SecondLook(const Scene& scene, const Samples& samples, Reporter& reporter);

    /// It has been read and located.
    void know(const std::string& hexId, const FirstReading& reading);
    /// Looks wherever the grid search, which has come this far, has found nothing.
    [[nodiscard]] Result<void> catchUp(double timeS);

private:
    /// From one burst that was found, in one direction.
    struct Trail {
        Emitter emitter;
        Waveform waveform;
        int direction = 1;
        int misses = 0;

        [[nodiscard]] double middleS() const
        {
            return emitter.timeS + direction * (misses + 1) * kPeriodS;
        }
        [[nodiscard]] double reachS() const { return (misses + 1) * kJitterS; }
        [[nodiscard]] Emitter at(double timeS) const;
    };

    [[nodiscard]] Result<void> follow(const std::string& hexId, Trail& trail);
    void tuneTo(const Emitter& emitter);
    [[nodiscard]] Result<void> load(double fromS, double toS);
    /// The best start over a span from the emitter's time, and its significance.
    [[nodiscard]] std::pair<double, Emitter> match(const Emitter& emitter, const Waveform& waveform,
                                                   double spanS);

    const Sky& m_sky;
    Workers& m_workers;
    const Samples& m_samples;
    Reporter& m_reporter;
    double m_lengthS;
    std::optional<Spectra> m_spectra; ///< Narrow ones, since the search's have moved on.
    std::map<std::pair<std::string, int>, Trail> m_trails;
};

} // namespace watchdeck::meosar
