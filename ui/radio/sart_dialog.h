#pragma once

class QWidget;

namespace watchdeck {

class Desk;

/// Asks for the range and bearing of a SART that a radar shows.
void enterRadarSart(Desk& desk, QWidget* parent);

} // namespace watchdeck
