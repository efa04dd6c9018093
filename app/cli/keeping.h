#pragma once

#include <string>

namespace watchdeck {

/// For the commands that look after a whole journal. Each uses what it needs.
struct KeepingOptions {
    std::string journal;
    std::string config; ///< Names the journal instead.
    std::string file;
    std::string anchor;
    std::string add;
    std::string role;
    std::string remove;
};

[[nodiscard]] int runVerify(const KeepingOptions& options);
[[nodiscard]] int runBackup(const KeepingOptions& options);
[[nodiscard]] int runRestore(const KeepingOptions& options);
[[nodiscard]] int runMember(const KeepingOptions& options);

} // namespace watchdeck
