#pragma once

#include "core/meosar/first/cancelled.h"
#include "core/meosar/first/grid_search.h"
#include "core/meosar/first/interferers.h"
#include "core/meosar/first/second_look.h"

namespace watchdeck::meosar {

/// Goes through a recording for first-generation bursts and interferers, strongest first. Each that
/// is read is taken out of the spectra, and what lay under it is searched again.
class FirstSearch {
public:
    FirstSearch(const Scene& scene, const Samples& samples, Reporter& reporter);

    /// Takes in the frames that have just been loaded, and deals with whatever is now wholly in
    /// memory.
    [[nodiscard]] Result<void> step(int fromFrame);
    /// Reports the bursts from before that time, which wait in case another overlaps them.
    void reportUntil(double timeS);

private:
    /// A burst that could not be read. It waits, since one that overlaps it may yet be taken away.
    struct Unread {
        Aim aim;
        FirstReading reading;
        std::shared_ptr<const Pictures> pictures;
        double significance = 0;
    };

    /// What is kept of it, to be read together with its beacon's next.
    struct Earlier {
        Emitter emitter;
        std::vector<float> odds;
    };

    void examine(const Emitter& guess);
    void examineLeftovers(int fromFrame, int toFrame);
    void accept(FirstReading reading);
    void retryNear(const Emitter& emitter);
    void giveUp(Unread& unread);
    void report(const FirstReading& reading, const Burst& how);

    Scene m_scene;
    Reporter& m_reporter;
    GridSearch m_grid;
    Interferers m_interferers;
    SecondLook m_secondLook;
    Cancelled m_cancelled;
    std::vector<Unread> m_unread;
    int m_leftoversFrom = 1;       ///< A frame.
    std::vector<double> m_straysS; ///< When there were carriers that no place explained.
    std::deque<Earlier> m_earlier;
};

} // namespace watchdeck::meosar
