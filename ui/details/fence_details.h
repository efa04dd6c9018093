#pragma once

#include "core/watch/fences/fence.h"

#include <QWidget>

class QLabel;

namespace watchdeck {

class Desk;
class FactSheet;

/// A fence's shape and rules, and the ways to change them.
class FenceDetails : public QWidget {
    Q_OBJECT

public:
    explicit FenceDetails(Desk& desk);
    void setFence(const Fence& fence);

signals:
    void reshapeRequested(watchdeck::FenceId id);

private:
    Desk& m_desk;
    FenceId m_id = 0;
    QLabel* m_name;
    FactSheet* m_facts;
};

} // namespace watchdeck
