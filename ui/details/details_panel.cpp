#include "ui/details/details_panel.h"

#include "core/watch/fences/fences.h"
#include "ui/beacons/epirb_details.h"
#include "ui/cases/case_work.h"
#include "ui/desk/desk.h"
#include "ui/desk/focus.h"
#include "ui/details/alert_details.h"
#include "ui/details/fence_details.h"
#include "ui/details/target_details.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_details.h"
#include "ui/fleet/vessel_details.h"
#include "ui/theme/widgets.h"

#include "core/watch/gmdss/inbox.h"
#include "core/watch/gmdss/warned_areas.h"
#include "ui/radio/procedure_card.h"
#include <QBoxLayout>
#include <QPushButton>
#include <QScrollBar>

namespace watchdeck {

DetailsPanel::DetailsPanel(CaseWork& cases)
    : m_desk(cases.desk())
    , m_empty(makeFaintLabel(tr("Nothing is selected.\nChoose an alert, a vessel or a fence, on "
                                "the chart or in a list.")))
    , m_alert(new AlertDetails(cases))
    , m_epirb(new EpirbDetails(m_desk))
    , m_ecall(new EcallDetails(m_desk))
    , m_procedure(new ProcedureCard(m_desk))
    , m_read(makeButton(tr("Read the message"),
                        [this] {
                            if (const Alert* alert = focusOf(m_desk).alert) {
                                m_desk.goTo(
                                    {.alert = alert->id, .safety = toQt(alert->instance).toInt()});
                            }
                        }))
    , m_rule(new QWidget)
    , m_vessel(new VesselDetails(m_desk))
    , m_target(new TargetDetails(m_desk))
    , m_fence(new FenceDetails(m_desk))
{
    m_empty->setWordWrap(true);
    m_empty->setAlignment(Qt::AlignCenter);
    m_rule->setObjectName("rule");
    m_rule->setFixedHeight(1);
    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(Theme::space(3), Theme::space(1), Theme::space(3), Theme::space(3));
    column->setSpacing(Theme::space(3));
    column->addWidget(m_empty, 100);
    for (QWidget* part : std::initializer_list<QWidget*>{
             m_alert, m_epirb, m_ecall, m_procedure, m_read, m_rule, m_vessel, m_target, m_fence}) {
        column->addWidget(part);
    }
    column->addStretch(1);
    setWidget(sheet);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(Theme::space(76));
    setAccessibleName(tr("Details"));

    connect(m_target, &TargetDetails::positionChosen, this, &DetailsPanel::positionChosen);
    connect(m_target, &TargetDetails::logRequested, this, &DetailsPanel::logRequested);
    connect(m_epirb, &EpirbDetails::panelRequested, this, &DetailsPanel::beaconsRequested);
    connect(m_fence, &FenceDetails::reshapeRequested, this, &DetailsPanel::reshapeRequested);
    for (const auto change : {&Desk::ticked, &Desk::alertsChanged, &Desk::selectionChanged}) {
        connect(&m_desk, change, this, &DetailsPanel::refresh);
    }
    connect(&m_desk, &Desk::selectionChanged, this, [this] { verticalScrollBar()->setValue(0); });
    refresh();
}

void DetailsPanel::refresh()
{
    const Watch& picture = m_desk.picture();
    const Selection& selection = m_desk.selection();
    const Target* target = selection.target ? picture.tracks().find(*selection.target) : nullptr;
    const auto& fences = picture.fences().all();
    const auto fence = fences.find(selection.fence.value_or(0));
    const auto vessel = FleetEntry::find(picture, selection.fleet, m_desk.now());
    if (vessel) {
        m_vessel->setEntry(*vessel);
    }
    m_vessel->setVisible(vessel.has_value());
    const auto [alert, beacon] = focusOf(m_desk);
    if (alert != nullptr) {
        m_alert->setAlert(*alert, beacon.has_value());
    }
    if (beacon) {
        m_epirb->setEntry(*beacon, alert != nullptr);
    }
    m_epirb->setVisible(beacon.has_value());
    const ecall::Session* session = sessionOf(picture, alert);
    if (session != nullptr) {
        m_ecall->setSession(*session);
    }
    m_ecall->setVisible(session != nullptr);
    const gmdss::Casualty* casualty =
        alert != nullptr ? picture.gmdss().casualtyOf(*alert) : nullptr;
    if (casualty != nullptr) {
        m_procedure->setCasualty(*casualty);
    }
    m_procedure->setVisible(casualty != nullptr);
    m_read->setVisible(alert != nullptr && (alert->type == gmdss::Inbox::kAlertType ||
                                            alert->type == gmdss::kWarnedAreaType));
    if (target != nullptr) {
        m_target->setTarget(*target);
    }
    if (fence != fences.end()) {
        m_fence->setFence(fence->second);
    }
    m_alert->setVisible(alert != nullptr);
    m_rule->setVisible((alert != nullptr || beacon) && (target != nullptr || vessel));
    m_target->setVisible(target != nullptr);
    m_fence->setVisible(fence != fences.end());
    m_empty->setVisible(alert == nullptr && !beacon && !vessel && target == nullptr &&
                        fence == fences.end());
}

} // namespace watchdeck
