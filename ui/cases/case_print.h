#pragma once

#include "core/watch/cases/assessment.h"
#include "ui/chart/search_scene.h"

#include <QCoreApplication>
#include <QStringList>

namespace watchdeck {

class CaseWork;
class Paper;
struct Reckoning;

/// A case as it stands, apart from the picture, so that it can be written out on another thread.
struct CasePrint {
    Q_DECLARE_TR_FUNCTIONS(CasePrint)

public:
    explicit CasePrint(const CaseWork& work);

    cases::Case whole;
    std::optional<cases::Assessment> assessment;
    std::shared_ptr<const Reckoning> reckoning;
    std::vector<std::string> warnings;
    Result<search::Worksheet> worksheet;
    SearchScene scene;
    QString station;
    QString mark; ///< `EXERCISE`, unless the watch is live.
    Time now;

    [[nodiscard]] const cases::Assessment* assessed() const
    {
        return assessment ? &*assessment : nullptr;
    }
    [[nodiscard]] QByteArray report() const;
    /// Of an assignment that has a pattern.
    [[nodiscard]] QByteArray briefing(const cases::Assignment& each) const;

private:
    [[nodiscard]] QString subtitle() const;
    [[nodiscard]] QList<QStringList> casualtyRows() const;
    [[nodiscard]] QList<QStringList> driftRows() const;
    void addChart(Paper& paper) const;
    void addSearch(Paper& paper) const;
};

/// `37 %`.
[[nodiscard]] QString percentText(double part);

} // namespace watchdeck
