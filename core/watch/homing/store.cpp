#include "core/watch/homing/store.h"

#include "core/base/language.h"

#include <algorithm>
#include <ranges>

namespace watchdeck::homing {
namespace {

template <class Clue>
void insert(std::vector<Clue>& list, const std::optional<Clue>& clue, std::size_t most, Time now)
{
    if (clue) {
        list.insert(std::ranges::upper_bound(list, clue->time, {}, &Clue::time), *clue);
    }
    std::erase_if(list, [&](const Clue& each) { return each.time + State::kClueLife < now; });
    if (list.size() > most) {
        list.erase(list.begin());
    }
}

/// Old bearings give the baseline, so half of them stay, and each that is a source's only one.
void thin(std::vector<Sight>& sights)
{
    std::map<std::string, int> seen;
    std::vector<Sight> kept;
    for (std::size_t index = 0; index < sights.size(); ++index) {
        if (seen[sights[index].source]++ % 2 == 0 || index >= sights.size() / 2) {
            kept.push_back(sights[index]);
        }
    }
    sights = std::move(kept);
}

void addText(Quarry& quarry, const Text& text)
{
    if (text.stage == Text::Stage::Delivered || text.stage == Text::Stage::Undelivered) {
        std::ranges::replace_if(
            quarry.texts, [](const Text& each) { return each.stage == Text::Stage::Sending; },
            text);
        return;
    }
    quarry.texts.push_back(text);
    if (quarry.texts.size() > State::kMaxTexts) {
        quarry.texts.erase(quarry.texts.begin());
    }
}

} // namespace

LogLine Text::describe() const
{
    constexpr auto kWords = std::to_array<std::string_view>(
        {phrase("Text from the beacon"), phrase("Text to the beacon"),
         phrase("The beacon has the text"), phrase("The beacon did not confirm the text")});
    return {
        "homing", id,
        fmt::format("{}: \"{}\"", translated(kWords.at(static_cast<std::size_t>(stage))), words)};
}

const Text* Quarry::lastText(Text::Stage stage) const
{
    const auto latestFirst = texts | std::views::reverse;
    const auto found = std::ranges::find(latestFirst, stage, &Text::stage);
    return found == latestFirst.end() ? nullptr : &*found;
}

template <class T, class Change>
void Store::applies(Change change)
{
    m_hub.applies<T>([this, change](const T& fact) {
        change(fact);
        ++m_state.revision;
    });
}

template <class T, class Change>
void Store::changes(Change change)
{
    applies<T>([this, change](const T& fact) {
        if (const auto found = m_state.quarries.find(fact.id); found != m_state.quarries.end()) {
            change(found->second, fact);
        }
    });
}

Store::Store(Hub& hub)
    : m_hub(hub)
{
    hub.add(*this);
    hub.knows<Noted>();
    applies<Quarry>([this](const Quarry& quarry) { m_state.quarries[quarry.id()] = quarry; });
    applies<Heard>([this](const Heard& heard) {
        Quarry& quarry = m_state.quarries[heard.id];
        quarry.heard = heard;
        quarry.handling.id = heard.id;
    });
    changes<Handling>([](Quarry& quarry, const Handling& handling) { quarry.handling = handling; });
    changes<ClueAdded>([this](Quarry& quarry, const ClueAdded& clue) { add(quarry, clue); });
    changes<Solved>([this](Quarry& quarry, const Solved& solved) {
        quarry.estimate = solved.estimate;
        quarry.fixAt = solved.fixAt;
        quarry.solvedAt = m_hub.now();
        quarry.solveAt.reset();
    });
    changes<Text>(addText);
    applies<Cleared>([this](const Cleared& cleared) {
        const auto found = m_state.quarries.find(cleared.id);
        if (cleared.id.empty()) {
            m_state.covered.clear();
        } else if (cleared.isDropped) {
            m_state.quarries.erase(cleared.id);
        } else if (found != m_state.quarries.end()) {
            found->second.clues = {};
            found->second.estimate = {};
            found->second.pointer.reset();
        }
    });
    applies<Scanner>([this](const Scanner& scanner) {
        std::erase_if(m_state.scanners,
                      [&](const auto& each) { return each.second.at + State::kKept < scanner.at; });
        m_state.scanners[scanner.link] = scanner;
    });
    applies<Covered>([this](const Covered& point) {
        m_state.covered.push_back(point);
        while (m_state.covered.size() > State::kMaxCovered ||
               m_state.covered.front().at + State::kKept < point.at) {
            m_state.covered.pop_front();
        }
    });
    applies<Waking>([this](const Waking& waking) { m_state.waking = waking; });
}

void Store::add(Quarry& quarry, const ClueAdded& clue) const
{
    Clues& clues = quarry.clues;
    if (clue.sight && clues.sights.size() >= State::kMaxSights) {
        thin(clues.sights);
    }
    insert(clues.sights, clue.sight, State::kMaxSights, m_hub.now());
    insert(clues.claims, clue.claim, State::kMaxClaims, m_hub.now());
    insert(clues.strengths, clue.strength, State::kMaxStrengths, m_hub.now());
    if (clue.pointer) {
        quarry.pointer = clue.pointer;
    }
    // Many beacons share the time that solving may take.
    const Duration pause =
        std::max<Duration>(2s, 100ms * static_cast<int>(m_state.quarries.size()));
    if (!quarry.solveAt) {
        quarry.solveAt = std::max(m_hub.now(), quarry.solvedAt + pause);
    }
}

void Store::shiftTimes(Duration by)
{
    const auto shiftAll = [by](auto& list, auto member) {
        for (auto& each : list) {
            each.*member += by;
        }
    };
    for (auto& [id, it] : m_state.quarries) {
        shiftEach(by, it.heard.at, it.handling.sendAt, it.fixAt, it.solvedAt, it.solveAt);
        shiftAll(it.clues.sights, &Sight::time);
        shiftAll(it.clues.claims, &Claim::time);
        shiftAll(it.clues.strengths, &Strength::time);
        shiftAll(it.texts, &Text::at);
        if (it.handling.fall) {
            shiftEach(by, it.handling.fall->positionAt);
        }
        if (it.pointer) {
            it.pointer->at += by;
        }
    }
    for (auto& [link, scanner] : m_state.scanners) {
        scanner.at += by;
    }
    shiftAll(m_state.covered, &Covered::at);
    shiftEach(by, m_state.waking.sendAt);
    ++m_state.revision;
}

void Store::save(Snapshot& snapshot) const
{
    for (const auto& [id, quarry] : m_state.quarries) {
        snapshot.add(quarry);
    }
    for (const auto& [link, scanner] : m_state.scanners) {
        snapshot.add(scanner);
    }
    for (const Covered& point : m_state.covered) {
        snapshot.add(point);
    }
    if (m_state.waking.sendAt) {
        snapshot.add(m_state.waking);
    }
}

} // namespace watchdeck::homing
