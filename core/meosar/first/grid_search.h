#pragma once

#include "core/meosar/baseband.h"
#include "core/meosar/cells.h"

#include <array>

namespace watchdeck::meosar {

/// Looks for carriers everywhere at once. In each frame, each channel's spectrum becomes evidence:
/// the log of the odds that a carrier lies within 30 Hz. For each cell and frequency that is added
/// up along the cell's Doppler shifts.
class GridSearch {
public:
    static constexpr double kSpacingM = 330e3;

    explicit GridSearch(const Scene& scene);

    /// Takes in frames that have just been loaded.
    void add(int fromFrame);
    /// The spectra have changed around this emitter, between two times.
    void refresh(const Emitter& emitter, double fromS, double toS);
    /// Its carrier counts for nothing in those legs between two times.
    void blank(const Aim& aim, double fromS, double toS);

    /// The likeliest carrier in those frames that has not been given before, if any is likely
    /// enough. Its time is a frame's.
    [[nodiscard]] std::optional<Emitter> next(int fromFrame, int toFrame);

    /// Carriers that come on in one frame, and are plain in their channels alone.
    struct Lines {
        int channels = 0;
        /// As if it were below its satellite. Empty unless it may be strong enough to read.
        std::optional<Emitter> strongest;
    };
    [[nodiscard]] Lines linesIn(int frame);

private:
    struct Blank {
        int channel = 0;
        double hz = 0;
        int fromFrame = 0;
        int toFrame = 0;
    };

    void layOut(double timeS);
    /// Between two tiles of frequencies.
    void update(int fromFrame, int toFrame, int fromTile, int toTile);
    void weigh(int frame, int channel, int from, int to);
    void scan(int frame, int step);
    [[nodiscard]] int firstBinOf(int frame, int channel) const;
    [[nodiscard]] std::int8_t* evidenceOf(int frame, int channel);
    [[nodiscard]] std::int16_t* scoresOf(int frame);
    [[nodiscard]] Emitter emitterAt(int frame, int step);

    Scene m_scene;
    double m_stepHz;
    double m_lowHz;
    int m_steps;
    int m_tiles;
    int m_width; ///< Of a channel's evidence: the tiles, and a margin for Doppler on each side.
    std::array<std::int8_t, 256> m_odds{};
    int m_threshold = 0;
    double m_laidOutS = 0;
    std::vector<Cell> m_cells;
    std::vector<int> m_shifts;
    std::vector<int> m_ends;
    std::vector<std::int8_t> m_evidence;
    std::vector<std::int16_t> m_scores;
    std::vector<Blank> m_blanks;
};

} // namespace watchdeck::meosar
