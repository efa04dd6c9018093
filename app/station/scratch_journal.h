#pragma once

#include <QTemporaryDir>

namespace watchdeck {

/// Where large scratch files go: the temporary folder, or `/var/tmp` if that one is in memory.
[[nodiscard]] QString scratchPlace();

/// A folder for journals that last only as long as a run.
class ScratchJournal {
public:
    ScratchJournal();

    /// A path that is not yet in use. The journal before it stays, since a screen may be reading
    /// it, and older ones are removed. With no folder, it is a path that cannot be written.
    [[nodiscard]] QString next();

private:
    QTemporaryDir m_folder;
    int m_count = 0;
};

} // namespace watchdeck
