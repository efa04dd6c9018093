#include "app/console/demonstration_recording.h"

#include "app/station/beacons/recording_jobs.h"
#include "core/simulation/demonstration_beacon.h"
#include "core/simulation/meosar/generator.h"
#include "ui/desk/desk.h"
#include "ui/window/desk_window.h"

namespace watchdeck {

namespace {

/// The samples are made once, since the solver reads them more often.
Result<SigmfFile> record(Time end)
{
    return simulation::generate(DemonstrationBeacon::scene(end))
        .and_then([](const simulation::Generated& made) {
            std::string bytes(static_cast<std::size_t>(made.samples->size()), '\0');
            return made.samples->read(0, bytes).map([&] {
                return SigmfFile{made.recording,
                                 std::make_unique<meosar::SamplesInMemory>(std::move(bytes))};
            });
        });
}

} // namespace

void solveDemonstrationRecording(DeskWindow& window, Time start)
{
    const Time due = start + DemonstrationBeacon::kAfter;
    QObject::connect(&window.desk(), &Desk::ticked, &window,
                     [&window, due, isGiven = false]() mutable {
                         if (!isGiven && window.desk().now() >= due) {
                             isGiven = window.recordings()
                                           .add(DeskWindow::tr("Simulated ground station"),
                                                [due] { return record(due); })
                                           .has_value();
                         }
                     });
}

} // namespace watchdeck
