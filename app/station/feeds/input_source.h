#pragma once

#include "core/base/result.h"
#include "core/watch/input.h"

#include <span>

namespace watchdeck {

struct IncidentHead;

/// Inputs that carry their own times: an incident or a log.
class InputSource {
public:
    struct Item {
        std::size_t line = 0; ///< From 1; 0 if it has no lines.
        Result<Input> input;
        std::string saw; ///< A recorded fact as JSON, in place of an input. See giveFacts().
    };

    InputSource() = default;
    InputSource(const InputSource&) = delete;
    InputSource& operator=(const InputSource&) = delete;
    virtual ~InputSource() = default;

    /// Empty at the end.
    [[nodiscard]] virtual std::optional<Item> next() = 0;
    /// Null unless it is an incident file that has one.
    [[nodiscard]] virtual const IncidentHead* head() const { return nullptr; }
    /// Facts, as JSON, that give the state at its beginning. They are read when first needed.
    [[nodiscard]] virtual std::span<const std::string> state() { return {}; }
    /// From now on, next() gives the facts that were recorded too.
    virtual void giveFacts() {}
    [[nodiscard]] virtual double progress() const { return 0; }
    /// An error if it ended early.
    [[nodiscard]] virtual Result<void> status() const { return {}; }
};

} // namespace watchdeck
