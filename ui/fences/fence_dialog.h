#pragma once

#include "core/watch/fences/fence.h"
#include "ui/theme/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace watchdeck {

class Desk;

/// A fence's name and rules, and a circle's exact place.
class FenceDialog : public FormDialog {
    Q_OBJECT

public:
    static void add(Desk& desk, Shape shape, QWidget* parent);
    static void edit(Desk& desk, FenceId id, QWidget* parent);
    /// Asks first.
    static void remove(Desk& desk, FenceId id, QWidget* parent);

private:
    FenceDialog(Desk& desk, Fence fence, QWidget* parent);
    void addCircleRows();
    void addRuleRows();
    [[nodiscard]] Result<Fence> read() const;
    [[nodiscard]] Result<Mmsi> vesselCalled(const QString& text) const;

    Desk& m_desk;
    Fence m_fence;
    QLineEdit* m_name;
    QLineEdit* m_centre = nullptr;
    QDoubleSpinBox* m_radius = nullptr;
    QCheckBox* m_enter;
    QCheckBox* m_leave;
    QCheckBox* m_speed;
    QDoubleSpinBox* m_speedLimit;
    QComboBox* m_priority;
    QComboBox* m_zone;
    QLineEdit* m_vessels;
    QDoubleSpinBox* m_margin;
    QDoubleSpinBox* m_dwell;
};

} // namespace watchdeck
