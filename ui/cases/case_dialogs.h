#pragma once

#include "core/watch/cases/case.h"

#include <QCoreApplication>

class QWidget;

namespace watchdeck {

class CaseForm;
class CaseWork;
class Desk;

/// The forms of a case. Those that take a CaseWork are about its case in hand. None is modal.
class CaseDialogs {
    Q_DECLARE_TR_FUNCTIONS(CaseDialogs)

public:
    static void report(CaseWork& work, QWidget* parent);
    static void describe(CaseWork& work, QWidget* parent);
    static void declarePhase(CaseWork& work, QWidget* parent);
    static void setPerson(CaseWork& work, const cases::Person& person, QWidget* parent);
    static void addTask(CaseWork& work, QWidget* parent);
    static void tell(CaseWork& work, QWidget* parent);
    static void join(CaseWork& work, QWidget* parent);
    static void split(CaseWork& work, QWidget* parent);
    static void close(CaseWork& work, QWidget* parent);
    static void reopen(CaseWork& work, QWidget* parent);
    static void issueSitrep(CaseWork& work, QWidget* parent);

    static void setStart(CaseWork& work, QWidget* parent);
    static void setWeather(CaseWork& work, QWidget* parent);
    static void readForecast(CaseWork& work, QWidget* parent);
    static void setWorksheet(CaseWork& work, QWidget* parent);

    static void setPattern(CaseWork& work, const cases::Assignment& assignment, QWidget* parent);
    /// One with no number is tasked.
    static void setAssignment(CaseWork& work, const cases::Assignment& assignment, QWidget* parent);

    static void listUnits(Desk& desk, QWidget* parent);
    static void setProcedures(Desk& desk, QWidget* parent);
    static void handOver(Desk& desk, QWidget* parent);

private:
    /// The object, the place and the time.
    static std::function<search::Start()> startFields(CaseForm& form, const Desk& desk,
                                                      const search::Start& start);
    static std::function<cases::RescueUnit()> unitFields(CaseForm& form,
                                                         const cases::RescueUnit& unit);
    static void editUnit(Desk& desk, const cases::RescueUnit& unit, QWidget* parent);
};

} // namespace watchdeck
