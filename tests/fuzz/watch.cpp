// Lines of an incident, which reach every command and the protocols that the watch reads itself.

#include "core/watch/watch.h"
#include "core/anonymous/anonymiser.h"
#include "core/base/text.h"
#include "core/watch/incident.h"
#include "tests/fuzz/target.h"

namespace watchdeck::fuzz {

namespace {

constexpr Time kStart = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14);

/// A fact that cannot be read back would make the next start call the journal damaged.
void requireReadable(const Watch& watch, const std::vector<Fact>& facts)
{
    for (const Fact& fact : facts) {
        std::string line;
        fact.appendJson(line);
        const auto read = watch.parseFact(line);
        require(read.has_value(), read ? "" : line + " can be read back: " + read.error().message);
        if (!fact.isRoutine()) {
            std::ignore = fact.describe();
        }
    }
}

template <Role Seat>
void takeInputs(std::string_view bytes)
{
    Settings settings{.role = Seat};
    settings.boat.baseUnit = Settings::Boat::Unit::Hardware;
    Watch watch(settings);
    watch.advanceTo(kStart);
    for (const std::string_view line : split(bytes, '\n')) {
        if (auto input = parseInput(line, kStart)) {
            input->time = watch.now() + 2s;
            std::ignore = watch.handle(*input);
        }
    }
    watch.advanceTo(watch.now() + 2min);
    requireReadable(watch, watch.takeFacts());
    requireReadable(watch, watch.snapshot());
}

void takeFacts(std::string_view bytes)
{
    static const Watch kWatch({});
    if (const auto fact = kWatch.parseFact(bytes)) {
        requireReadable(kWatch, {*fact});
    }
}

void takeAnonymous(std::string_view bytes)
{
    anonymous::Anonymiser anonymiser({}, "Station");
    const auto pass = [&] {
        for (const std::string_view line : split(bytes, '\n')) {
            std::ignore = anonymiser.input(line);
            std::ignore = anonymiser.fact(line);
        }
    };
    pass();
    if (anonymiser.settle()) {
        pass();
    }
}

} // namespace

std::vector<Target> watchTargets()
{
    return {{"centre", takeInputs<Role::Centre>},
            {"bridge", takeInputs<Role::Bridge>},
            {"facts", takeFacts},
            {"anonymous", takeAnonymous}};
}

} // namespace watchdeck::fuzz
