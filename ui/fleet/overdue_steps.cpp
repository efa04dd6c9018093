#include "ui/fleet/overdue_steps.h"

#include "core/watch/monitoring/commands.h"
#include "ui/desk/desk.h"
#include "ui/details/wrapping_row.h"
#include "ui/fleet/unit_dialogs.h"
#include "ui/theme/fact_sheet.h"
#include "ui/theme/widgets.h"

#include <QGridLayout>
#include <QPushButton>

#include <ranges>

namespace watchdeck {

namespace {

QString joined(QStringList parts, const QString& otherwise)
{
    parts.removeAll(QString());
    return parts.isEmpty() ? otherwise : parts.join(" · ");
}

} // namespace

OverdueSteps::OverdueSteps(Desk& desk)
    : m_desk(desk)
    , m_safe(makeParagraph(tr("Reported safe. If it is in port, choose Stop in its details.")))
    , m_attempts(new FactSheet)
{
    setObjectName("card");
    setAccessibleName(tr("What to do"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(QMargins() + Theme::space(2));
    column->setSpacing(Theme::space(2));
    addCall(tr("Call the vessel"), Attempt::Party::Vessel);
    addCall(tr("Call the owner"), Attempt::Party::Owner);
    addStep(tr("Pass it to search and rescue"), makeButton(tr("Hand over…"), [this] {
                UnitDialogs::handOver(m_desk, m_entry, window());
            }));
    column->addWidget(m_safe);
    column->addWidget(m_attempts);
}

void OverdueSteps::addCall(const QString& title, Attempt::Party party)
{
    QPushButton* unanswered = makeButton(tr("No answer"), [this, party] {
        m_desk.send(RecordContact{m_entry.address, {.party = party}});
    });
    QPushButton* answered = makeButton(tr("Answered…"), [this, party] {
        UnitDialogs::recordContact(m_desk, m_entry, party, window());
    });
    unanswered->setAccessibleName(tr("%1: no answer").arg(title));
    answered->setAccessibleName(tr("%1: answered").arg(title));
    addStep(title, unanswered, answered);
}

void OverdueSteps::addStep(const QString& title, QPushButton* action, QPushButton* other)
{
    const Step step{makeLabel({}, Theme::Text::Strong), makeParagraph(), action};
    step.mark->setObjectName("step");
    step.mark->setAlignment(Qt::AlignCenter);
    step.mark->setFixedSize(Theme::space(5), Theme::space(5));
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(Theme::space(2));
    grid->setVerticalSpacing(Theme::space(0.5));
    grid->addWidget(step.mark, 0, 0);
    grid->addWidget(makeLabel(title, Theme::Text::Strong), 0, 1);
    grid->addWidget(step.words, 1, 1);
    grid->addLayout(other != nullptr ? makeWrappingRow({action, other}) : makeWrappingRow({action}),
                    2, 1);
    static_cast<QBoxLayout*>(layout())->addLayout(grid);
    m_steps.push_back(step);
}

void OverdueSteps::setEntry(const FleetEntry& entry)
{
    m_entry = entry;
    const Unit& unit = *entry.unit;
    const Vessel* record = entry.vesselIn(m_desk.picture());
    const Vessel vessel = record != nullptr ? *record : Vessel();
    const QString none = tr("No number in the register");
    const std::array words{
        joined({toQt(vessel.phone), toQt(vessel.callSign),
                vessel.mmsi ? tr("MMSI\u00A0%1").arg(toQt(vessel.mmsi->toString())) : QString()},
               none),
        joined({vessel.ownerPhone.empty() ? none : toQt(vessel.ownerPhone), toQt(vessel.owner)},
               none),
        unit.handedOverTo.empty() ? QString()
                                  : tr("Handed over to %1").arg(toQt(unit.handedOverTo))};
    const auto tried = [&](Attempt::Party party) {
        return std::ranges::count(unit.attempts, party, &Attempt::party) > 0;
    };
    const std::array done{tried(Attempt::Party::Vessel), tried(Attempt::Party::Owner),
                          !unit.handedOverTo.empty()};
    const auto news =
        unit.attempts.empty() ? Attempt::Outcome::NoAnswer : unit.attempts.back().outcome;
    auto next = static_cast<std::size_t>(std::ranges::find(done, false) - done.begin());
    if (news == Attempt::Outcome::Safe || done.back()) {
        next = done.size();
    } else if (news == Attempt::Outcome::InTrouble) {
        next = done.size() - 1;
    }
    for (std::size_t index = 0; index < done.size(); ++index) {
        const Step& step = m_steps[index];
        step.mark->setText(done.at(index) ? QString("✓") : QString::number(index + 1));
        step.words->setText(words.at(index));
        step.words->setVisible(!words.at(index).isEmpty());
        setStyleValue(step.mark, "next", index == next);
    }
    setStyleValue(m_steps.back().action, "primary", next == done.size() - 1);
    m_safe->setVisible(news == Attempt::Outcome::Safe);

    QList<FactSheet::Row> rows;
    for (const Attempt& attempt : std::views::reverse(unit.attempts)) {
        rows.append({clockText(attempt.time),
                     joined({toQt(attempt.words()), toQt(attempt.operatorName)}, {})});
    }
    m_attempts->setRows(rows);
    m_attempts->setVisible(!rows.isEmpty());
}

} // namespace watchdeck
