#pragma once

#include <memory>
#include <string>

namespace watchdeck {

/// Writes lines on a thread of its own, so that a reader who stalls holds nothing else up.
class BackgroundWriter {
public:
    explicit BackgroundWriter(int descriptor);
    BackgroundWriter(const BackgroundWriter&) = delete;
    BackgroundWriter& operator=(const BackgroundWriter&) = delete;
    /// Waits for what is left, for as long as the reader goes on taking it.
    ~BackgroundWriter();

    /// Whole lines. It never waits and takes any amount, so the caller must watch waitingBytes().
    void write(std::string lines);
    [[nodiscard]] std::size_t waitingBytes() const;
    /// Why writing has begun to fail, once for each time that it does; else empty.
    [[nodiscard]] std::string takeProblem();

private:
    struct State;
    /// Shared, because a thread that is stuck in a write outlives this object.
    std::shared_ptr<State> m_state;
};

} // namespace watchdeck
