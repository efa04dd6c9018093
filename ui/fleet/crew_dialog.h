#pragma once

#include "ui/theme/fleet_entry.h"
#include "ui/theme/form_dialog.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace watchdeck {

class Desk;

/// Names the wearer of one of a vessel's devices, or moves them with it to another vessel.
class CrewDialog : public FormDialog {
    Q_OBJECT

public:
    CrewDialog(Desk& desk, const FleetEntry& entry, QWidget* parent);

    /// `Personal device 3`, with its wearer if that is known.
    [[nodiscard]] static QString deviceLabel(const Desk& desk, const std::string& subject,
                                             int device);

private:
    void showDevice();
    void submit(const Done& done);

    Desk& m_desk;
    std::string m_subject;
    QComboBox* m_device;
    QLineEdit* m_name;
    QCheckBox* m_skipper;
    QComboBox* m_vessel;
};

} // namespace watchdeck
