#pragma once

#include "app/cli/background_writer.h"
#include "app/station/centre/seat_state.h"
#include "app/station/update.h"

namespace watchdeck {

/// What `serve` prints. No call waits for a reader: one who falls far behind misses lines, routine
/// ones first, and is told how many.
class LiveOutput {
public:
    explicit LiveOutput(bool withRoutine);

    /// The ready line, and the open alerts among these facts.
    void printReady(const std::vector<Fact>& restored);
    void print(const Update& update);
    void print(const SeatState& state);
    void printError(std::size_t line, std::string_view reason);
    /// On standard error.
    void tell(std::string_view message);

private:
    void appendOpenAlerts(const std::vector<Fact>& state);
    /// Counts the line as skipped if there is no room for it.
    [[nodiscard]] bool makeRoom(std::size_t limit);
    void reportSkipped();
    void flush();

    bool m_withRoutine;
    BackgroundWriter m_messages;
    BackgroundWriter m_results;
    std::string m_lines;
    std::int64_t m_skipped = 0;
};

} // namespace watchdeck
