#pragma once

#include "core/watch/cases/case.h"

#include <QCoreApplication>

class QWidget;

namespace watchdeck {

class CaseWork;

/// What leaves the case in hand as a file, and a case that comes as one.
class CaseFiles {
    Q_DECLARE_TR_FUNCTIONS(CaseFiles)

public:
    enum class Kind { Report, Briefing, Gpx, Nmea, GeoJson, Kml, Cap, Sitrep, Case };

    [[nodiscard]] static QString nameOf(Kind kind);
    /// Asks for the file's name. `item` is the SITREP's number, or the assignment; with 0, the last
    /// SITREP, or every pattern.
    static void save(CaseWork& work, Kind kind, int item, QWidget* parent);
    static void open(CaseWork& work, QWidget* parent);
    /// Marked, if the watch is not live.
    [[nodiscard]] static QString sitrepText(const CaseWork& work, const cases::Sitrep& sitrep);
};

} // namespace watchdeck
