#include "core/training/solving.h"

#include "core/meosar/solver.h"
#include "core/simulation/meosar/generator.h"
#include "core/watch/epirb/epirb_facts.h"

namespace watchdeck::training {

Result<Recording> record(const Burst& burst)
{
    return simulation::generate(burst.scene).and_then([](const simulation::Generated& made) {
        std::string bytes(static_cast<std::size_t>(made.samples->size()), '\0');
        return made.samples->read(0, bytes).map([&] {
            return Recording{made.recording,
                             std::make_unique<meosar::SamplesInMemory>(std::move(bytes))};
        });
    });
}

Result<std::vector<Command>> solve(const Burst& burst)
{
    std::vector<Command> commands;
    const auto found = [&](const meosar::Finding& finding) {
        if (const auto* read = std::get_if<meosar::Burst>(&finding)) {
            commands.push_back(
                makeCommand(epirb::ReportFinding{*read, {}, translated(kGroundStation)}));
        }
    };
    return record(burst)
        .and_then([&](const Recording& made) {
            return meosar::solve(made.recording, *made.samples, {},
                                 {found, [](double /*done*/) { return true; }});
        })
        .map([&] { return std::move(commands); });
}

} // namespace watchdeck::training
