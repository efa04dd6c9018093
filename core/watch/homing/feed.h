#pragma once

#include "core/homing/packet_reader.h"
#include "core/watch/homing/calls.h"

namespace watchdeck::homing {

/// The `homing` protocol: the lines of scanners, locators, arrays and other searchers.
class Feed {
public:
    /// Streams with an array of their own. Past it, all must describe theirs again.
    static constexpr std::size_t kMaxArrays = 16;

    Feed(const Context& context, Calls& calls, Plotter& plotter);

private:
    using Words = std::vector<std::string_view>;

    [[nodiscard]] Result<void> receive(const Frame& frame);
    [[nodiscard]] Result<void> readHeard(const Words& words, const std::string& link);
    [[nodiscard]] Result<void> readScan(const Words& words, const std::string& link);
    [[nodiscard]] Result<void> readLocator(std::string_view line, const std::string& link);
    [[nodiscard]] Result<void> readRecord(const JsonValue& record, const Frame& frame);
    [[nodiscard]] Result<void> plot(std::string_view name, const Plotter::Measured& measured,
                                    const std::string& link);

    const Context& m_context;
    Calls& m_calls;
    Plotter& m_plotter;
    std::map<std::string, PacketReader> m_arrays;
};

} // namespace watchdeck::homing
