#pragma once

#include "app/training/attempts.h"
#include "ui/theme/text_table.h"

#include <QCoreApplication>

namespace watchdeck::training {

/// A debrief in words, the same on screen and on paper.
class DebriefRows {
    Q_DECLARE_TR_FUNCTIONS(DebriefRows)

public:
    struct Table {
        QList<TextTable::Column> columns;
        std::vector<TextTable::Row> rows;
    };

    [[nodiscard]] static Table objectives(const Debrief& debrief);
    [[nodiscard]] static Table times(const Debrief& debrief);
    [[nodiscard]] static Table timeline(const Debrief& debrief);
    /// The newest first. Each row's key is its place in the list.
    [[nodiscard]] static Table attempts(const std::vector<Attempt>& all);

    /// `Passed`, `Not passed`, or that it is not scored.
    [[nodiscard]] static QString outcome(const Debrief& debrief);
    /// Who, when and for how long; false alarms chased, and going back.
    [[nodiscard]] static QString particulars(const Attempt& attempt);
    /// `+1:05:30`.
    [[nodiscard]] static QString elapsed(Duration time);
    [[nodiscard]] static QString verdict(Debrief::Verdict verdict);
    [[nodiscard]] static const char* colourOf(Debrief::Verdict verdict);
};

} // namespace watchdeck::training
