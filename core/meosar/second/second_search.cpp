#include "core/meosar/second/second_search.h"

#include "core/meosar/cells.h"
#include "core/meosar/second/second_reader.h"

namespace watchdeck::meosar {

namespace {

/// The carrier's tolerance, and the uplink's Doppler shift.
constexpr double kReachHz = 1200 + 950;
/// The best of one search's noise is about 17.
constexpr float kLeastPeak = 17.5F;
constexpr std::size_t kLeastScouts = 3;
constexpr std::size_t kMostScouts = 5;
constexpr double kChoiceLifeS = 60;
constexpr int kMostTries = 16;

} // namespace

SecondSearch::SecondSearch(const Scene& scene, Reporter& reporter, bool selfTests)
    : m_scene(scene)
    , m_reporter(reporter)
    , m_acquisition(scene)
    , m_codes{{false, false}, {true, false}}
{
    if (selfTests) {
        m_codes.insert(m_codes.end(), {{false, true}, {true, true}});
    }
}

bool SecondSearch::fits(const Recording& recording)
{
    constexpr double halfBandHz = 30e3;
    return std::abs(Spreading::kCarrierHz - recording.centreHz) + halfBandHz <=
           recording.sampleRate / 2;
}

Emitter SecondSearch::below(int channel, double timeS) const
{
    return {Place::below(m_scene.sky.stateOf(channel, timeS).position), timeS,
            Spreading::kCarrierHz - m_scene.sky.recording().centreHz};
}

void SecondSearch::chooseScouts(double timeS)
{
    constexpr double spacingM = 900e3;
    constexpr double mayBeUnseen = 0.03;
    const Sky& sky = m_scene.sky;
    const std::vector<Cell> cells = cellsOf(sky, timeS, spacingM);
    // A place counts by the square of the satellites that see it, and little once a scout does.
    std::vector<double> weights;
    double all = 0;
    for (const Cell& cell : cells) {
        all += weights.emplace_back(std::pow(cell.channels.size(), 2));
    }
    m_chosenS = timeS;
    m_scouts.clear();
    std::vector<bool> isSeen(cells.size());
    double unseen = all;
    while (m_scouts.size() < (unseen > mayBeUnseen * all ? kMostScouts : kLeastScouts)) {
        std::vector<double> gains(sky.channels());
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            for (const int channel : cells[cell].channels) {
                const bool isFree = std::ranges::count(m_scouts, channel) == 0 &&
                                    m_scene.spectra.noiseOf(channel, 0) > 0;
                gains[channel] += isFree ? weights[cell] : 0;
            }
        }
        const auto best = std::ranges::max_element(gains);
        if (*best == 0) {
            break;
        }
        m_scouts.push_back(static_cast<int>(best - gains.begin()));
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            if (std::ranges::count(cells[cell].channels, m_scouts.back()) > 0) {
                unseen -= isSeen[cell] ? 0 : weights[cell];
                isSeen[cell] = true;
                weights[cell] /= 8;
            }
        }
    }
}

void SecondSearch::searchFrom(double timeS)
{
    std::vector<std::pair<Acquisition::Peak, Spreading::Code>> peaks;
    for (const int channel : m_scouts) {
        for (const Spreading::Code code : m_codes) {
            for (const auto& peak : m_acquisition.search(below(channel, timeS), channel, code,
                                                         Acquisition::kSpanS, kReachHz)) {
                peaks.emplace_back(peak, code);
            }
        }
    }
    std::ranges::sort(peaks, std::greater(), [](const auto& entry) { return entry.first.power; });
    // Once a burst has been taken away, its other peaks have no data behind them.
    for (int at = 0;
         at < std::min(countOf(peaks), kMostTries) && peaks[at].first.power > kLeastPeak; ++at) {
        const auto& [peak, code] = peaks[at];
        if (const auto reading = readSecond(m_scene, m_acquisition,
                                            {below(peak.leg.channel, timeS), {peak.leg}}, code)) {
            m_reporter.report(m_scene, *reading);
            reading->cancel(m_scene);
        }
    }
}

void SecondSearch::step()
{
    const Spectra& spectra = m_scene.spectra;
    const bool isLast = spectra.end() == spectra.frames();
    // A burst that is cut short can still be read if it has lost only some of its parity.
    const double untilS = isLast ? spectra.lengthS() - Spreading::kHalfS
                                 : (spectra.end() - 1) * spectra.hopS() - Acquisition::kSpanS -
                                       Spreading::kHalfS - 0.2;
    for (; m_nextS < untilS; m_nextS += Acquisition::kSpanS) {
        if (m_scouts.empty() || m_nextS > m_chosenS + kChoiceLifeS) {
            chooseScouts(m_nextS);
        }
        searchFrom(m_nextS);
    }
}

} // namespace watchdeck::meosar
