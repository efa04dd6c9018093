#include "core/meosar/first/cancelled.h"

#include "core/meosar/first/fine_search.h"
#include "core/meosar/first/survey.h"

namespace watchdeck::meosar {

namespace {

/// A carrier further off than this barely pulls another's frequency.
constexpr double kCloseHz = 100;
constexpr int kRounds = 3;

double timeOf(const Reading& reading)
{
    return reading.baseband.aim.emitter.timeS;
}

/// They overlap, and their carriers are close in a quarter of the channels.
bool areEntangled(const Reading& a, const Reading& b)
{
    const auto close = std::ranges::count_if(a.measurements, [&](const Measurement& one) {
        return std::ranges::any_of(b.measurements, [&](const Measurement& other) {
            return one.leg.channel == other.leg.channel &&
                   std::abs(one.track.hz - other.track.hz) < kCloseHz;
        });
    });
    return std::abs(timeOf(a) - timeOf(b)) < 2 * Waveform::kHalfS &&
           4 * close >= countOf(a.measurements) && a.message.hex != b.message.hex;
}

} // namespace

Cancelled::Cancelled(const Scene& scene)
    : m_scene(scene)
{
}

bool Cancelled::canRestore(const Entry& entry) const
{
    const Spectra& spectra = m_scene.spectra;
    return entry.calibration == m_scene.sky.calibrations() &&
           (spectra.begin() == 0 ||
            timeOf(entry.reading) + Waveform::kCut.fromS > spectra.begin() * spectra.hopS());
}

void Cancelled::readAgain(FirstReading& reading) const
{
    reading.restore(m_scene);
    const Emitter guess = Waveform::atCarrier(reading.baseband.aim.emitter);
    FirstReading again =
        readFirst(m_scene, fitCarrier(m_scene, narrowDown(m_scene, guess).value_or(guess)).aim);
    if (again.message.isVerified() && again.message.hex == reading.message.hex) {
        surveyIfAmiss(m_scene, again);
        reading = std::move(again);
    }
    reading.cancel(m_scene);
}

void Cancelled::add(FirstReading reading, std::shared_ptr<const Pictures> pictures)
{
    reading.cancel(m_scene);
    std::vector<FirstReading*> entangled;
    for (Entry& entry : m_entries) {
        if (areEntangled(entry.reading, reading) && canRestore(entry)) {
            entangled.push_back(&entry.reading);
        }
    }
    for (int round = 0; round < kRounds && !entangled.empty(); ++round) {
        for (FirstReading* other : entangled) {
            readAgain(*other);
        }
        readAgain(reading);
    }
    m_entries.push_back({std::move(reading), std::move(pictures), m_scene.sky.calibrations()});
}

std::vector<Cancelled::Entry> Cancelled::takeUntil(double timeS)
{
    std::vector<Entry> due;
    for (Entry& entry : std::exchange(m_entries, {})) {
        (timeOf(entry.reading) < timeS ? due : m_entries).push_back(std::move(entry));
    }
    return due;
}

} // namespace watchdeck::meosar
