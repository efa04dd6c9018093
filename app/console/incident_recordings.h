#pragma once

class QString;

namespace watchdeck {

class DeskWindow;
struct IncidentHead;

/// Solves each 406 MHz recording that an incident names, once, when the window's clock first
/// reaches its time. The new fixes are shown beside the recorded ones, and the watch is not told.
void solveRecordingsOf(DeskWindow& window, const QString& incidentPath, const IncidentHead& head);

} // namespace watchdeck
