#pragma once

#include "core/base/result.h"

namespace watchdeck {

inline constexpr int kExitDone = 0; ///< Even if some records were bad.
inline constexpr int kExitUnusableInput = 1;
inline constexpr int kExitWrongCall = 2;

[[nodiscard]] std::string messageLine(std::string_view message);
/// Prints a line for the user on standard error.
void printMessage(std::string_view message);

/// Prints the error, if there is one.
[[nodiscard]] inline int exitCodeOf(const Result<void>& result)
{
    if (!result) {
        printMessage(result.error().message);
    }
    return result ? kExitDone : kExitUnusableInput;
}

/// JSON Lines on standard output, written a block at a time.
class Output {
public:
    /// Where to append a record, which is then closed by endLine().
    [[nodiscard]] std::string& buffer() { return m_buffer; }
    void endLine();
    void flush();

    /// An error once a write has failed.
    [[nodiscard]] const Result<void>& status() const { return m_status; }

private:
    std::string m_buffer;
    Result<void> m_status;
};

} // namespace watchdeck
