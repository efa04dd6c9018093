#pragma once

#include "core/training/debrief.h"
#include "core/training/move.h"

#include <QStringList>

namespace watchdeck::training {

/// One trainee's go at one exercise: its result, and all that is needed to play it again.
struct Attempt {
    static constexpr std::string_view kFormat = "watchdeck-attempt";
    static constexpr int kVersion = 1;
    static constexpr qint64 kMaxFileBytes = 64 << 20;

    QString file; ///< Where it is kept. Not stored.
    std::string trainee;
    Time takenAt; ///< By the computer's clock.
    bool isFinished = false;
    std::string scenario; ///< As TOML, with all that it includes.
    std::vector<Move> moves;
    Debrief debrief;
};

/// The attempts of all who train under this login, a file each.
class Attempts {
public:
    /// Only the newest so many are listed.
    static constexpr qsizetype kMaxListed = 2000;

    struct List {
        std::vector<Attempt> all; ///< Oldest first, without their scenarios, moves and timelines.
        QStringList problems;

        [[nodiscard]] std::vector<Attempt> of(const std::string& trainee,
                                              const std::string& title) const;
    };

    [[nodiscard]] static QString folder();
    [[nodiscard]] static QString newFile(Time takenAt);
    /// These wait for the disk.
    [[nodiscard]] static Result<void> save(const Attempt& attempt);
    [[nodiscard]] static Result<Attempt> load(const QString& file);
    [[nodiscard]] static List list();
};

} // namespace watchdeck::training
