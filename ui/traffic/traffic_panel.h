#pragma once

#include <QWidget>

namespace watchdeck {

class Desk;

/// The list of targets, with find-as-you-type.
class TrafficPanel : public QWidget {
    Q_OBJECT

public:
    explicit TrafficPanel(Desk& desk);
};

} // namespace watchdeck
