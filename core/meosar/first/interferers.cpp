#include "core/meosar/first/interferers.h"

#include "core/base/language.h"
#include "core/meosar/doubts.h"
#include "core/meosar/first/waveform.h"

namespace watchdeck::meosar {

namespace {

constexpr Cut kCut{40, -Waveform::kHalfS, 0.6};
constexpr int kFramesToEnd = 15;
/// A line that only this channel has must be this plain to be cut.
constexpr double kPlainSnr = 30;
/// One that wanders no further is the same one.
constexpr double kSameHz = 300;
constexpr double kSameM = 200e3;

} // namespace

Interferers::Interferers(const Scene& scene, Reporter& reporter)
    : m_scene(scene)
    , m_reporter(reporter)
{
}

void Interferers::add(const Carrier& carrier, bool isBroad)
{
    const Baseband baseband = extract(m_scene, carrier.aim, kCut);
    std::vector<Measurement> measurements =
        measure(m_scene, baseband, {Signal(baseband.size(), 1)}, 1.5);
    if (isBroad) {
        Solution solution = fitPosition(m_scene.sky, carrier.aim.emitter, measurements);
        raiseDoubts(m_scene.sky, measurements, solution);
        const Emitter& found = solution.emitter;
        if (std::ranges::none_of(m_reported, [&](const Emitter& old) {
                return std::abs(old.carrierHz - found.carrierHz) < kSameHz &&
                       (old.place.at - found.place.at).norm() < kSameM;
            })) {
            m_reporter.reportInterferer(measurements, solution,
                                        carrier.aim.emitter.timeS + kCut.fromS);
            m_reported.push_front(found);
            m_reported.resize(std::min(m_reported.size(), kMost));
        }
    } else {
        for (Measurement& it : measurements) {
            it.isHeard = it.snr > kPlainSnr;
            if (it.isHeard) {
                m_reporter.remark(it.leg.channel, say("it has a steady line that too few others "
                                                      "have for a fix; that is cut out"));
            }
        }
    }
    // The window's sidelobes fall with the square of the distance.
    const double strongest =
        std::pow(10, std::ranges::max(measurements, {}, &Measurement::cn0DbHz).cn0DbHz / 10) *
        m_scene.spectra.hopS();
    m_lines.push_front(
        {foundBy(carrier.aim, measurements).first, 2 + nearest(std::pow(strongest, 0.25) / 2)});
    m_lines.resize(std::min(m_lines.size(), kMost));
    cut(m_lines.front(), m_scene.spectra.begin());
}

void Interferers::cut(Line& line, int fromFrame) const
{
    const Spectra& spectra = m_scene.spectra;
    for (int frame = fromFrame; frame < spectra.end(); ++frame) {
        line.aim.emitter.timeS = frame * spectra.hopS() - kUsualDelayS;
        double power = 0;
        for (const Leg& leg : line.aim.legs) {
            const int middle = nearest(line.aim.trackOf(m_scene.sky, leg).hz / spectra.binHz());
            const float floor = spectra.floorOf(frame, leg.channel, middle);
            power += floor > 0 ? powerOf(spectra.bin(frame, leg.channel, middle)) / floor : 0;
            for (int bin = middle - line.halfWidth; bin <= middle + line.halfWidth; ++bin) {
                spectra.bin(frame, leg.channel, bin) = 0;
            }
        }
        line.quietFrames =
            significanceOf(power, countOf(line.aim.legs)) > 5 ? 0 : line.quietFrames + 1;
    }
}

void Interferers::cut(int fromFrame)
{
    std::erase_if(m_lines, [](const Line& line) { return line.quietFrames >= kFramesToEnd; });
    for (Line& line : m_lines) {
        cut(line, fromFrame);
    }
}

} // namespace watchdeck::meosar
