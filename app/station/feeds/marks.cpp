#include "app/station/feeds/marks.h"

#include "core/watch/alerts/alert_facts.h"

#include <algorithm>
#include <map>

namespace watchdeck {

namespace {

/// Cut between characters.
std::string shortened(std::string words)
{
    std::size_t length = Marks::kMaxWordsBytes;
    if (words.size() <= length) {
        return words;
    }
    while (length > 0 && (static_cast<unsigned char>(words[length]) & 0xC0U) == 0x80U) {
        --length;
    }
    return words.substr(0, length) + "…";
}

} // namespace

void Marks::note(const Fact& fact, Time at)
{
    if (fact.isRoutine()) {
        return;
    }
    if (const auto* changed = fact.as<AlertChanged>();
        changed != nullptr && (changed->change == AlertChanged::Change::Raised ||
                               changed->change == AlertChanged::Change::Returned)) {
        add({.time = at,
             .kind = Mark::Kind::Alert,
             .priority = changed->alert.priority,
             .words = changed->alert.title});
    }
    // One command may lead to many facts, of which the first says what was done.
    if (!fact.operatorName.empty() && (!m_lastAction || m_lastAction->time != at)) {
        m_lastAction = {.time = at,
                        .operatorName = shortened(fact.operatorName),
                        .words = shortened(fact.describe().text)};
        add(*m_lastAction);
    }
}

void Marks::add(Mark mark)
{
    if (m_marks.size() >= kMaxMarks) {
        thin();
    }
    mark.words = shortened(std::move(mark.words));
    m_marks.push_back(std::move(mark));
    m_shared.reset();
}

void Marks::thin()
{
    const auto sortOf = [](const Mark& mark) { return std::pair(mark.kind, mark.priority); };
    std::map<std::pair<Mark::Kind, Priority>, double> weights;
    for (const Mark& mark : m_marks) {
        weights[sortOf(mark)] += mark.priority == Priority::Distress ? 0.1 : 1;
    }
    const auto most =
        std::ranges::max_element(weights, {}, [](const auto& sort) { return sort.second; })->first;
    std::vector<Mark> kept;
    for (std::size_t seen = 0; Mark & mark : m_marks) {
        if (sortOf(mark) != most || seen++ % 2 == 0) {
            kept.push_back(std::move(mark));
        }
    }
    m_marks = std::move(kept);
}

std::shared_ptr<const std::vector<Mark>> Marks::shared()
{
    if (!m_shared) {
        m_shared = std::make_shared<const std::vector<Mark>>(m_marks);
    }
    return m_shared;
}

} // namespace watchdeck
