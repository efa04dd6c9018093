#include "ui/fleet/crew_dialog.h"

#include "core/codec/base_unit/message.h"
#include "core/watch/crew/member.h"
#include "core/watch/monitoring/wearers.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck {

QString CrewDialog::deviceLabel(const Desk& desk, const std::string& subject, int device)
{
    const std::string name = desk.picture().wearers().of(subject).at(device).name;
    return tr("Personal device %1").arg(device) + (name.empty() ? "" : " · " + toQt(name));
}

CrewDialog::CrewDialog(Desk& desk, const FleetEntry& entry, QWidget* parent)
    : FormDialog(parent, tr("Crew of %1").arg(toQt(entry.label)),
                 tr("Alarms from a device name its wearer. A vessel that sends names of its own "
                    "replaces these. An empty name frees the device."),
                 tr("Save"))
    , m_desk(desk)
    , m_subject(entry.address)
    , m_device(new QComboBox)
    , m_name(new QLineEdit)
    , m_skipper(new QCheckBox(tr("The skipper")))
    , m_vessel(new QComboBox)
{
    for (int device = 0; device < base_unit::kDevices; ++device) {
        m_device->addItem(deviceLabel(desk, m_subject, device));
    }
    for (const auto& [id, vessel] : desk.picture().fleet().all()) {
        if (!vessel.unitId().empty() && vessel.unitId() != m_subject) {
            m_vessel->addItem(toQt(vessel.label()), toQt(vessel.unitId()));
        }
    }
    m_vessel->model()->sort(0);
    m_vessel->insertItem(0, tr("Stays on this vessel"));
    m_vessel->setCurrentIndex(0);
    m_vessel->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_name->setMaxLength(Registration::kMaxNameBytes);
    m_device->setAccessibleName(tr("Device"));
    m_name->setAccessibleName(tr("Worn by"));
    m_vessel->setAccessibleName(tr("Moves to"));
    form().addRow(tr("Device"), m_device);
    form().addRow(tr("Worn by"), m_name);
    form().addRow(QString(), m_skipper);
    form().addRow(tr("Moves to"), m_vessel);
    connect(m_device, &QComboBox::currentIndexChanged, this, &CrewDialog::showDevice);
    connect(m_vessel, &QComboBox::currentIndexChanged, this, &CrewDialog::showDevice);
    onSubmit([this](const Done& done) { submit(done); });
    showDevice();
    m_name->setFocus();
}

void CrewDialog::showDevice()
{
    const Wearer wearer = m_desk.picture().wearers().of(m_subject).at(m_device->currentIndex());
    const bool stays = m_vessel->currentIndex() == 0 || wearer.name.empty();
    m_name->setText(toQt(wearer.name));
    m_skipper->setChecked(wearer.skipper);
    m_name->setEnabled(stays);
    m_skipper->setEnabled(stays);
    m_vessel->setEnabled(!wearer.name.empty());
}

void CrewDialog::submit(const Done& done)
{
    const int device = m_device->currentIndex();
    if (m_name->isEnabled()) {
        m_desk.send(
            AssignDevice{m_subject, device, m_name->text().toStdString(), m_skipper->isChecked()},
            done);
    } else {
        m_desk.send(MoveDevice{m_subject, device, m_vessel->currentData().toString().toStdString()},
                    done);
    }
}

} // namespace watchdeck
