#pragma once

#include <initializer_list>

class QBoxLayout;
class QWidget;

namespace watchdeck {

/// As makeRow(), for a narrow panel: what does not fit goes on to another line.
QBoxLayout* makeWrappingRow(std::initializer_list<QWidget*> widgets);

} // namespace watchdeck
