#pragma once

#include "app/cli/output.h"
#include "core/watch/fact.h"

namespace watchdeck {

/// Prints facts as the command line promises them.
class FactOutput : public Output {
public:
    explicit FactOutput(bool withRoutine)
        : m_withRoutine(withRoutine)
    {
    }

    /// A logged fact that is not on disk is marked `"saved":false`.
    void print(const Fact& fact, bool saved = true);
    void printError(std::size_t line, std::string_view reason);

private:
    bool m_withRoutine;
};

} // namespace watchdeck
