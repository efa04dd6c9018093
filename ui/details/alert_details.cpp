#include "ui/details/alert_details.h"

#include "core/watch/tracks/tracks.h"
#include "ui/alerts/alert_dialogs.h"
#include "ui/alerts/alert_words.h"
#include "ui/cases/case_strips.h"
#include "ui/cases/case_work.h"
#include "ui/desk/desk.h"
#include "ui/details/wrapping_row.h"
#include "ui/ecall/calls.h"
#include "ui/fleet/overdue_steps.h"
#include "ui/theme/fact_sheet.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

#include "core/watch/gmdss/state.h"
#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace watchdeck {

AlertDetails::AlertDetails(CaseWork& cases)
    : m_desk(cases.desk())
    , m_heading(makeLabel({}, Theme::Text::Strong))
    , m_title(makeParagraph({}, Theme::Text::Title))
    , m_text(makeParagraph())
    , m_steps(new OverdueSteps(m_desk))
    , m_advice(makeParagraph())
    , m_escalation(makeParagraph({}, Theme::Text::Strong))
    , m_timer(new QProgressBar)
    , m_facts(new FactSheet)
    , m_acknowledge(
          makePrimaryButton(tr("Acknowledge"), [this] { m_desk.acknowledgeByClick(m_alert.id); }))
    , m_transfer(
          makeButton(tr("Transfer…"), [this] { AlertDialogs::transfer(m_desk, m_alert, this); }))
    , m_close(makeButton({}, [this] { AlertDialogs::close(m_desk, m_alert, this); }))
    , m_case(new CaseOpener(cases))
{
    m_advice->setObjectName("advice");
    m_close->setObjectName("closeAlert");
    m_timer->setObjectName("escalation");
    m_timer->setTextVisible(false);
    m_timer->setRange(0, static_cast<int>(m_desk.config().watch.alerts.escalateAfter / 100ms));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(2));
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_heading, m_title, m_case, m_text, m_steps, m_facts,
                                         m_advice, m_escalation, m_timer}) {
        column->addWidget(part);
    }
    column->addLayout(makeWrappingRow({m_acknowledge, m_transfer, m_close}));
}

void AlertDetails::setAlert(const Alert& alert, bool isExplainedBelow)
{
    m_alert = alert;
    const Time now = m_desk.now();
    m_heading->setText(
        tr("%1 · alert %2").arg(AlertWords::priority(alert).toUpper()).arg(alert.id) +
        (m_desk.isUnsaved(alert.id) ? tr(" · NOT SAVED") : QString()));
    m_case->setAlert(alert);
    m_title->setText(toQt(alert.title));
    m_text->setText(toQt(alert.text));
    m_text->setVisible(!alert.text.empty() && !isExplainedBelow);
    m_advice->setText(toQt(alert.advice));
    const auto vessel =
        alert.type == "overdue" && alert.state != AlertState::Rectified
            ? FleetEntry::find(m_desk.picture(), FleetEntry::keyOf(m_desk.picture(), alert.subject),
                               now)
            : std::nullopt;
    const bool hasSteps = vessel && vessel->unit != nullptr;
    if (hasSteps) {
        m_steps->setEntry(*vessel);
    }
    m_steps->setVisible(hasSteps);
    const bool hasProcedure = m_desk.picture().gmdss().casualtyOf(alert) != nullptr;
    m_advice->setVisible(!alert.advice.empty() && !hasSteps && !hasProcedure);
    for (QLabel* label : {m_heading, m_escalation}) {
        setStyleValue(label, "priority", alert.test ? "test" : toQt(enumName(alert.priority)));
    }

    QList<FactSheet::Row> rows;
    if (!alert.person.empty()) {
        rows.append(
            {tr("Person"), toQt(alert.person) + (alert.skipper ? tr(", the skipper") : "")});
    }
    if (alert.since && !alert.cancelled) {
        rows.append({tr("In the water"), toQt(formatDuration(now - *alert.since))});
    }
    if (alert.remaining) {
        rows.append({tr("Left on board"),
                     *alert.remaining == 0 ? tr("NOBODY") : QString::number(*alert.remaining)});
    }
    if (alert.position) {
        rows.append({tr("Position"), toQt(formatPosition(*alert.position))});
        rows.append(
            {tr("Fixed"), TargetWords::moment(alert.positionAt.value_or(alert.raisedAt), now)});
        rows.append({tr("From us"), TargetWords::fromOwnShip(m_desk.picture().tracks().ownShip(),
                                                             *alert.position)});
    } else if (alert.priority == Priority::Distress) {
        rows.append({tr("Position"), tr("not known")});
    }
    rows.append({tr("Raised"), TargetWords::moment(alert.raisedAt, now)});
    rows.append({tr("Source"), toQt(alert.source)});
    rows.append({tr("State"), AlertWords::state(alert, now)});
    m_facts->setRows(rows);

    const QString climbing = AlertWords::escalation(alert, now);
    m_escalation->setText(climbing.left(1).toUpper() + climbing.mid(1));
    m_escalation->setVisible(!climbing.isEmpty());
    m_timer->setVisible(alert.escalatesAt.has_value());
    m_timer->setValue(static_cast<int>((alert.escalatesAt.value_or(now) - now) / 100ms));

    m_acknowledge->setVisible(alert.needsAcknowledgement());
    // An eCall is transferred and ended with its call, on its card.
    const bool isEcall = sessionOf(m_desk.picture(), &alert) != nullptr;
    m_transfer->setVisible(!isEcall && alert.priority != Priority::Caution &&
                           alert.state != AlertState::Rectified);
    m_close->setVisible(!isEcall && !alert.selfClearing);
    m_close->setText(alert.priority == Priority::Distress ? tr("Close…") : tr("Close"));
}

} // namespace watchdeck
