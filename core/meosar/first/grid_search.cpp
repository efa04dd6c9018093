#include "core/meosar/first/grid_search.h"

#include "core/meosar/dsp/kernels.h"

#include <bit>
#include <cstring>

namespace watchdeck::meosar {

namespace {

using kernels::kScanWidth;

/// The channels of C/S T.012, and as far as a beacon may stray from them.
constexpr double kLowestHz = 406.015e6;
constexpr double kHighestHz = 406.085e6;
constexpr int kBinsInStep = 4;
/// In steps. No uplink is shifted by more.
constexpr int kMargin = 80;
/// Evidence is judged against the mean power of so many steps.
constexpr int kBlock = 16;
constexpr double kUnitsInNat = 3;
constexpr double kLevelsInNoise = 4;
constexpr int kCoarseUnit = 8;
/// A sum that has been full may have lost this much since.
constexpr int kSlack = 30;
/// The Doppler shifts of the cells hold for this long either side.
constexpr double kLayoutS = 15;
/// Over the noise in a bin, which passes the first in one spectrum of some hundreds. They are
/// carriers of about 22 and 29 dB-Hz.
constexpr double kLinePower = 16;
constexpr float kReadablePower = 100;

/// For each level of the largest power among the bins that are pooled.
std::array<std::int8_t, 256> oddsFor(int channels)
{
    constexpr double independentBins = 9;
    constexpr double unheard = 0.1;
    constexpr double kneeNats = 8;
    // It is best for the weakest burst that so many channels can read.
    const double signal = std::clamp(135.0 / channels, 4.5, 20.0);
    std::array<std::int8_t, 256> odds{};
    double below = 0;
    for (int level = 0; level < countOf(odds); ++level) {
        const double power = (level + 0.5) / kLevelsInNoise;
        const double ratio = std::exp(logLikelihood(power, signal));
        const double share = ratio * std::exp(-power) / kLevelsInNoise;
        // The largest is the carrier, or else is noise and the carrier is weaker still.
        const double pooled =
            (ratio + (independentBins - 1) * (below + share / 2) / (1 - std::exp(-power))) /
            independentBins;
        below += share;
        double nats = std::log(unheard + (1 - unheard) * pooled);
        nats = nats < kneeNats ? nats : kneeNats + 2 * std::log(1 + (nats - kneeNats) / 2);
        odds[level] = static_cast<std::int8_t>(nearest(nats * kUnitsInNat));
    }
    return odds;
}

} // namespace

GridSearch::GridSearch(const Scene& scene)
    : m_scene(scene)
    , m_stepHz(kBinsInStep * scene.spectra.binHz())
    , m_odds(oddsFor(scene.sky.channels()))
{
    const Recording& recording = scene.sky.recording();
    m_lowHz = std::max(kLowestHz - recording.centreHz, -recording.sampleRate / 2);
    const double highHz = std::min(kHighestHz - recording.centreHz, recording.sampleRate / 2);
    m_steps = std::max(nearest((highHz - m_lowHz) / m_stepHz), 1);
    m_tiles = (m_steps + kScanWidth - 1) / kScanWidth;
    m_width = m_tiles * kScanWidth + 2 * kMargin;
    m_evidence.resize(std::size_t{Spectra::kKept} * scene.sky.channels() * m_width);
    m_scores.resize(std::size_t{Spectra::kKept} * m_tiles * kScanWidth);
    layOut(std::min(kLayoutS, scene.spectra.lengthS() / 2));
}

void GridSearch::layOut(double timeS)
{
    const Sky& sky = m_scene.sky;
    m_laidOutS = timeS;
    m_cells = cellsOf(sky, timeS, kSpacingM);
    m_shifts.clear();
    m_ends.clear();
    std::vector<State> satellites(sky.channels());
    for (int channel = 0; channel < sky.channels(); ++channel) {
        satellites[channel] = sky.stateOf(channel, timeS);
    }
    for (const Cell& cell : m_cells) {
        for (const int channel : cell.channels) {
            const int shift = nearest(sky.uplinkHz(satellites[channel], cell.place.at) / m_stepHz);
            m_shifts.push_back(channel * m_width + kMargin + std::clamp(shift, -kMargin, kMargin));
        }
        m_ends.push_back(countOf(m_shifts));
    }
    // Noise passes about once in a frame, and costs little to turn down.
    constexpr double allowanceNats = 2;
    const double trials = std::max(static_cast<double>(m_cells.size()) * m_steps, 1.0);
    m_threshold = nearest((std::log(trials) - allowanceNats) * kUnitsInNat);
}

std::int8_t* GridSearch::evidenceOf(int frame, int channel)
{
    return &m_evidence[(static_cast<std::size_t>(frame % Spectra::kKept) * m_scene.sky.channels() +
                        channel) *
                       m_width];
}

std::int16_t* GridSearch::scoresOf(int frame)
{
    return &m_scores[static_cast<std::size_t>(frame % Spectra::kKept) * m_tiles * kScanWidth];
}

int GridSearch::firstBinOf(int frame, int channel) const
{
    const Spectra& spectra = m_scene.spectra;
    const double hz =
        m_lowHz - kMargin * m_stepHz + m_scene.sky.downlinkHz(channel, frame * spectra.hopS());
    return nearest(hz / spectra.binHz() - (kBinsInStep - 1) / 2.0);
}

void GridSearch::weigh(int frame, int channel, int from, int to)
{
    const Spectra& spectra = m_scene.spectra;
    const int first = firstBinOf(frame, channel);
    // A block more on each side gives every step its two neighbours.
    const int count = to - from + 2 * kBlock;
    const int firstBin = first + (from - kBlock) * kBinsInStep;
    thread_local Signal spare;
    thread_local std::vector<float> peaks;
    peaks.resize(count);
    const Complex* bins = spectra.bins(frame, channel, firstBin, count * kBinsInStep, spare);
    kernels::poolPower(bins, peaks.data(), count);
    std::int8_t* evidence = evidenceOf(frame, channel) + from;
    constexpr int blockBins = kBlock * kBinsInStep;
    const auto meanAt = [&](int step) {
        return kernels::totalPower(bins + std::ptrdiff_t{step} * kBinsInStep, blockBins) /
               blockBins;
    };
    std::array<float, 3> means{0, meanAt(0), meanAt(kBlock)};
    for (int block = kBlock; block < count - kBlock; block += kBlock) {
        // A strong burst raises the floor around it, and only its carrier stands out of that.
        means = {means[1], means[2], meanAt(block + kBlock)};
        const float floor =
            std::max({spectra.floorOf(frame, channel, firstBin + block * kBinsInStep),
                      0.7F * means[1], 0.3F * std::max(means[0], means[2])});
        const float scale = floor > 0 ? static_cast<float>(kLevelsInNoise) / floor : 0;
        for (int step = block; step < block + kBlock; ++step) {
            const float level = std::max({peaks[step - 1], peaks[step], peaks[step + 1]}) * scale;
            *evidence++ = m_odds[static_cast<int>(std::min(level, 255.0F))];
        }
    }
    for (const Blank& blank : m_blanks) {
        if (blank.channel == channel && frame >= blank.fromFrame && frame < blank.toFrame) {
            const int step = (nearest(blank.hz / spectra.binHz()) - first) / kBinsInStep;
            for (int at = std::max(step - 3, from); at < std::min(step + 4, to); ++at) {
                evidenceOf(frame, channel)[at] = -1;
            }
        }
    }
}

void GridSearch::scan(int frame, int step)
{
    constexpr int full = std::numeric_limits<std::int8_t>::max();
    std::array<std::int8_t, kScanWidth> sums{};
    kernels::scanCells(evidenceOf(frame, 0) + step, m_shifts, m_ends, sums.data());
    std::int16_t* scores = scoresOf(frame) + step;
    std::ranges::copy(sums, scores);
    if (std::ranges::max(sums) < full - kSlack) {
        return;
    }
    // A few lines of a strong burst fill the sum of any cell that they happen to fit. In coarser
    // units the cell that fits them all stands out.
    thread_local std::vector<std::int8_t> coarse;
    coarse.resize(static_cast<std::size_t>(m_scene.sky.channels()) * m_width);
    for (int channel = 0; channel < m_scene.sky.channels(); ++channel) {
        const std::int8_t* fine = evidenceOf(frame, channel) + step;
        std::transform(fine, fine + (kScanWidth + 2 * kMargin),
                       coarse.begin() + std::ptrdiff_t{channel} * m_width,
                       [](std::int8_t it) { return static_cast<std::int8_t>(it / kCoarseUnit); });
    }
    kernels::scanCells(coarse.data(), m_shifts, m_ends, sums.data());
    for (int at = 0; at < kScanWidth; ++at) {
        scores[at] = static_cast<std::int16_t>(std::max<int>(scores[at], sums[at] * kCoarseUnit));
    }
}

void GridSearch::update(int fromFrame, int toFrame, int fromTile, int toTile)
{
    fromFrame = std::max(fromFrame, m_scene.spectra.begin());
    fromTile = std::max(fromTile, 0);
    toTile = std::min(toTile, m_tiles);
    const int frames = std::min(toFrame, m_scene.spectra.end()) - fromFrame;
    if (frames <= 0 || toTile <= fromTile) {
        return;
    }
    m_scene.workers.run(frames * m_scene.sky.channels(), [&](int task) {
        weigh(fromFrame + task % frames, task / frames, fromTile * kScanWidth,
              toTile * kScanWidth + 2 * kMargin);
    });
    m_scene.workers.run(frames * (toTile - fromTile), [&](int task) {
        scan(fromFrame + task % frames, (fromTile + task / frames) * kScanWidth);
    });
}

void GridSearch::add(int fromFrame)
{
    const Spectra& spectra = m_scene.spectra;
    if (const double timeS = fromFrame * spectra.hopS(); timeS > m_laidOutS + kLayoutS) {
        layOut(std::min(timeS + kLayoutS, spectra.lengthS()));
    }
    std::erase_if(m_blanks, [&](const Blank& blank) { return blank.toFrame < spectra.begin(); });
    update(fromFrame, spectra.end(), 0, m_tiles);
}

void GridSearch::refresh(const Emitter& emitter, double fromS, double toS)
{
    // Any cell may have counted one of its lines, for a carrier up to two Doppler shifts away.
    constexpr double reachHz = 2000;
    const double hopS = m_scene.spectra.hopS();
    const auto tileOf = [&](double hz) {
        return static_cast<int>(
            std::floor((emitter.carrierHz + hz - m_lowHz) / m_stepHz / kScanWidth));
    };
    update(nearest((fromS + kUsualDelayS) / hopS) - 1, nearest((toS + kUsualDelayS) / hopS) + 2,
           tileOf(-reachHz), tileOf(reachHz) + 1);
}

void GridSearch::blank(const Aim& aim, double fromS, double toS)
{
    const double hopS = m_scene.spectra.hopS();
    for (const Leg& leg : aim.legs) {
        m_blanks.push_back({leg.channel, aim.trackOf(m_scene.sky, leg).hz,
                            nearest((fromS + kUsualDelayS) / hopS) - 1,
                            nearest((toS + kUsualDelayS) / hopS) + 2});
    }
    refresh(aim.emitter, fromS, toS);
}

Emitter GridSearch::emitterAt(int frame, int step)
{
    // These sums do not saturate, and so tell apart the cells near a strong burst.
    const std::int8_t* evidence = evidenceOf(frame, 0);
    static_assert(std::endian::native == std::endian::little);
    constexpr int width = 4;
    const int first = std::max(step - 1, 0);
    std::tuple best(-1, 0, 0);
    for (int cell = 0, at = 0; cell < countOf(m_ends); ++cell) {
        // Side by side in one word, each made positive.
        std::uint64_t sums = 0;
        const int count = m_ends[cell] - at;
        for (; at < m_ends[cell]; ++at) {
            std::uint32_t four = 0;
            std::memcpy(&four, evidence + m_shifts[at] + first, width);
            four ^= 0x80808080U;
            sums += (four & 0x00FF00FFU) | std::uint64_t{four & 0xFF00FF00U} << 24;
        }
        for (const auto& [near, place] : {std::pair(0, 0), {1, 32}, {2, 16}, {3, 48}}) {
            const int sum = static_cast<int>(sums >> place & 0xFFFF) - 128 * count;
            if (sum > std::get<0>(best)) {
                best = {sum, cell, first + near};
            }
        }
    }
    return {m_cells[std::get<1>(best)].place, frame * m_scene.spectra.hopS() - kUsualDelayS,
            m_lowHz + std::get<2>(best) * m_stepHz};
}

GridSearch::Lines GridSearch::linesIn(int frame)
{
    const Spectra& spectra = m_scene.spectra;
    const auto oddsAt = [&](double power) { return m_odds[nearest(power * kLevelsInNoise)]; };
    // A spur is there before the carrier and after the burst, too.
    const int other =
        frame - 3 > spectra.begin() ? frame - 3 : std::min(frame + 7, spectra.end() - 1);
    Lines lines;
    float most = 0;
    for (int channel = 0; channel < m_scene.sky.channels(); ++channel) {
        const std::span evidence(evidenceOf(frame, channel), m_width);
        const std::int8_t top = kernels::largest(evidence.data(), m_width);
        if (top < oddsAt(kLinePower)) {
            continue;
        }
        const auto step = static_cast<int>(std::ranges::find(evidence, top) - evidence.begin());
        if (evidenceOf(other, channel)[std::min(step + 1, m_width - 1)] > oddsAt(kLinePower / 2)) {
            continue;
        }
        ++lines.channels;
        const int first = firstBinOf(frame, channel) + step * kBinsInStep;
        for (int bin = first; bin < first + 3 * kBinsInStep; ++bin) {
            const float power =
                powerOf(spectra.bin(frame, channel, bin)) / spectra.floorOf(frame, channel, bin);
            if (power > std::max(most, kReadablePower)) {
                most = power;
                const double timeS = frame * spectra.hopS() - kUsualDelayS;
                Emitter below{Place::below(m_scene.sky.stateOf(channel, timeS).position), timeS};
                below.carrierHz = bin * spectra.binHz() - m_scene.sky.trackOf(channel, below).hz;
                lines.strongest = below;
            }
        }
    }
    return lines;
}

std::optional<Emitter> GridSearch::next(int fromFrame, int toFrame)
{
    std::int16_t* best = nullptr;
    int bestFrame = 0;
    // A burst's first moments, in the channels that it reaches first, point to the wrong cell. They
    // wait for the next batch, in which the whole of it comes before them.
    const bool isLast = m_scene.spectra.end() == m_scene.spectra.frames();
    const int coming = isLast || toFrame <= fromFrame
                           ? 0
                           : *std::max_element(scoresOf(toFrame), scoresOf(toFrame) + m_steps);
    for (int frame = fromFrame; frame < toFrame && !m_cells.empty(); ++frame) {
        std::int16_t* top = std::max_element(scoresOf(frame), scoresOf(frame) + m_steps);
        const bool waits = frame == toFrame - 1 && *top < coming;
        if (*top >= m_threshold && !waits && (best == nullptr || *top > *best)) {
            best = top;
            bestFrame = frame;
        }
    }
    if (best == nullptr) {
        return std::nullopt;
    }
    std::int16_t* scores = scoresOf(bestFrame);
    const auto step = static_cast<int>(best - scores);
    std::fill(scores + std::max(step - 1, 0), scores + std::min(step + 3, m_steps), 0);
    return emitterAt(bestFrame, step);
}

} // namespace watchdeck::meosar
