#pragma once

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
    void accept(const FirstReading& reading, Burst how = {});
    void retryNear(const Emitter& emitter);
    void giveUp(Unread& unread);

    Scene m_scene;
    Reporter& m_reporter;
    GridSearch m_grid;
    Interferers m_interferers;
    SecondLook m_secondLook;
    std::vector<Unread> m_unread;
    std::deque<Earlier> m_earlier;
};

} // namespace watchdeck::meosar
