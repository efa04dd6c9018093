#pragma once

#include "core/anonymous/stand_ins.h"

namespace watchdeck::anonymous {

/// Rewrites the JSON of facts, commands and messages. A member is judged by its key, and any that
/// is not known is searched as free text.
class Members {
public:
    static constexpr std::size_t kMaxDoubtful = 100'000;

    explicit Members(StandIns& standIns)
        : m_standIns(standIns)
    {
    }

    /// `topic` is for an object that has no `kind` or `command`. Empty if it is no object.
    [[nodiscard]] std::optional<std::string> rewrite(std::string_view json,
                                                     std::string_view topic = {});
    /// Decides which of the doubtful names are names. It follows StandIns::settle().
    void settle();

private:
    struct Walk;

    StandIns& m_standIns;
    /// A field such as a casualty's name may hold a name, or words that the watch has put together.
    std::map<std::string, StandIns::Label> m_doubtful;
    std::set<std::string> m_titles;
};

} // namespace watchdeck::anonymous
