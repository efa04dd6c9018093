#include "app/cli/live_output.h"

#include "app/cli/fact_json.h"
#include "app/cli/output.h"
#include "core/watch/alerts/alert_facts.h"

#include <unistd.h>

namespace watchdeck {

namespace {

/// An alert waits behind no more routine lines than this.
constexpr std::size_t kMaxRoutineBytes = 4 << 20;
constexpr std::size_t kMaxBytes = 64 << 20;
constexpr std::size_t kMaxMessageBytes = 1 << 20;
constexpr std::size_t kBlockBytes = 64 << 10;

/// Whoever runs the service reads its standard error, and must learn of the station's own faults.
bool isStationFault(const Fact& fact)
{
    const auto* changed = fact.as<AlertChanged>();
    return changed != nullptr &&
           (changed->alert.source == "station" || changed->alert.type == "link_down");
}

} // namespace

LiveOutput::LiveOutput(bool withRoutine)
    : m_withRoutine(withRoutine)
    , m_messages(STDERR_FILENO)
    , m_results(STDOUT_FILENO)
{
}

void LiveOutput::printReady(const std::vector<Fact>& restored)
{
    m_lines += "{\"kind\":\"ready\"}\n";
    appendOpenAlerts(restored);
    flush();
}

void LiveOutput::appendOpenAlerts(const std::vector<Fact>& state)
{
    for (const Fact& fact : state) {
        if (fact.as<AlertChanged>() != nullptr) {
            appendFact(m_lines, fact);
            m_lines += '\n';
        }
    }
}

void LiveOutput::print(const SeatState& state)
{
    if (makeRoom(kMaxBytes)) {
        m_lines += R"({"kind":"seat",)" + toJson(state).substr(1) + '\n';
        flush();
    }
}

void LiveOutput::print(const Update& update)
{
    if (update.fresh && makeRoom(kMaxBytes)) {
        m_lines += "{\"kind\":\"joined\"}\n";
        appendOpenAlerts(update.fresh->state);
    }
    for (const Fact& fact : update.facts) {
        const bool isWanted = m_withRoutine || !fact.isRoutine();
        if (isWanted && makeRoom(fact.isRoutine() ? kMaxRoutineBytes : kMaxBytes)) {
            appendFact(m_lines, fact, update.saved);
            m_lines += '\n';
        }
        if (isStationFault(fact)) {
            tell(fact.describe().text);
        }
    }
    if (m_results.waitingBytes() < kMaxRoutineBytes) {
        reportSkipped();
    }
    flush();
    if (const std::string problem = m_results.takeProblem(); !problem.empty()) {
        tell(fmt::format("cannot write the output: {}; the watch and its journal go on", problem));
    }
}

void LiveOutput::printError(std::size_t line, std::string_view reason)
{
    if (makeRoom(kMaxBytes)) {
        appendError(m_lines, line, reason);
        m_lines += '\n';
        flush();
    }
}

bool LiveOutput::makeRoom(std::size_t limit)
{
    if (m_lines.size() >= kBlockBytes) {
        flush();
    }
    if (m_results.waitingBytes() >= limit) {
        ++m_skipped;
        return false;
    }
    reportSkipped();
    return true;
}

void LiveOutput::reportSkipped()
{
    if (m_skipped > 0) {
        m_lines += fmt::format(R"({{"kind":"skipped","lines":{}}})", std::exchange(m_skipped, 0));
        m_lines += '\n';
    }
}

void LiveOutput::tell(std::string_view message)
{
    if (m_messages.waitingBytes() < kMaxMessageBytes) {
        m_messages.write(messageLine(message));
    }
}

void LiveOutput::flush()
{
    m_results.write(std::exchange(m_lines, {}));
}

} // namespace watchdeck
