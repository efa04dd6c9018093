#include "ui/radio/procedure_card.h"

#include "core/watch/gmdss/frequencies.h"
#include "ui/desk/desk.h"
#include "ui/details/wrapping_row.h"
#include "ui/radio/send_dialog.h"
#include "ui/radio/words_dialog.h"
#include "ui/theme/widgets.h"
#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>

namespace watchdeck {

namespace {

QString clockOf(Duration left)
{
    const auto seconds = std::chrono::ceil<std::chrono::seconds>(left).count();
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString timerOf(const gmdss::Step& step, Time now)
{
    if (step.done) {
        return (clockText(step.done->at) + ' ' + toQt(step.done->by)).trimmed();
    }
    if (step.notBefore > now) {
        return (step.key == "listen" ? ProcedureCard::tr("%1 to go") : ProcedureCard::tr("Wait %1"))
            .arg(clockOf(*step.notBefore - now));
    }
    if (step.dueBy) {
        return *step.dueBy > now
                   ? ProcedureCard::tr("Within %1").arg(clockOf(*step.dueBy - now))
                   : ProcedureCard::tr("Late by %1").arg(toQt(formatDuration(now - *step.dueBy)));
    }
    return {};
}

} // namespace

ProcedureCard::ProcedureCard(Desk& desk)
    : m_desk(desk)
    , m_title(makeParagraph({}, Theme::Text::Strong))
    , m_caution(makeParagraph())
    , m_frequency(new QComboBox)
{
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    setAccessibleName(tr("What to do"));
    m_caution->setObjectName("hazards");
    m_frequency->setAccessibleName(tr("Frequency of the alert"));
    m_frequency->setPlaceholderText(tr("Which frequency was it on?"));
    for (const gmdss::DistressPair& pair : gmdss::kDistressPairs) {
        m_frequency->addItem(tr("Heard on %1").arg(toQt(gmdss::frequencyName(pair.dscKhz))),
                             pair.dscKhz);
    }
    connect(m_frequency, &QComboBox::activated, this, [this] {
        m_desk.send(
            gmdss::DscStep{.casualty = m_key, .khz = m_frequency->currentData().toDouble()});
    });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(QMargins() + Theme::space(2));
    column->setSpacing(Theme::space(2));
    column->addWidget(m_title);
    column->addWidget(m_frequency);
    column->addWidget(m_caution);
}

void ProcedureCard::addLine()
{
    const auto step = [this, index = m_lines.size()]() -> const gmdss::Step& {
        return m_procedure.steps.at(index);
    };
    const Line line{
        new QWidget,
        makeLabel({}, Theme::Text::Strong),
        makeParagraph(),
        makeParagraph({}, Theme::Text::Strong),
        makeButton(tr("Compose…"), [this, step] { send(step()); }),
        makeButton(tr("Words…"),
                   [this, step] {
                       (new WordsDialog(m_desk, step().words.value_or(gmdss::Phrase::Relay), m_key,
                                        window()))
                           ->show();
                   }),
        makeButton(tr("Done"),
                   [this, step] { m_desk.send(gmdss::DscStep{m_key, std::string(step().key)}); })};
    line.mark->setObjectName("step");
    line.mark->setAlignment(Qt::AlignCenter);
    line.mark->setFixedSize(Theme::space(5), Theme::space(5));
    auto* grid = new QGridLayout(line.widget);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(Theme::space(2));
    grid->setVerticalSpacing(Theme::space(0.5));
    grid->addWidget(line.mark, 0, 0, Qt::AlignTop);
    grid->addWidget(line.text, 0, 1);
    grid->addWidget(line.timer, 1, 1);
    grid->addLayout(makeWrappingRow({line.send, line.words, line.done}), 2, 1);
    layout()->addWidget(line.widget);
    m_lines.push_back(line);
}

void ProcedureCard::send(const gmdss::Step& step)
{
    const auto knowledge = gmdss::Knowledge::of(m_desk.picture());
    gmdss::SendDsc draft{step.sends.value_or(gmdss::Sending::Relay), m_key};
    const auto casualty = knowledge.state.casualties.find(m_key);
    if (draft.what == gmdss::Sending::RelayAcknowledgement &&
        casualty != knowledge.state.casualties.end() && !casualty->second.relayers.empty()) {
        draft.to = casualty->second.relayers.front();
    } else if (const auto cover = knowledge.cover(knowledge.ownPosition());
               knowledge.isShip() && cover && cover->station != nullptr) {
        draft.to = cover->station->mmsi;
    }
    (new SendDialog(m_desk, draft, window()))->show();
}

void ProcedureCard::showStep(const Line& line, const gmdss::Step& step, bool isNext)
{
    const Time now = m_desk.now();
    line.text->setText(toQt(step.text));
    line.timer->setText(timerOf(step, now));
    line.timer->setVisible(!line.timer->text().isEmpty());
    line.send->setVisible(step.sends && !step.done);
    line.words->setVisible(step.words && (!step.done || step.sends));
    line.done->setVisible(!step.done);
    line.done->setAccessibleName(tr("Done: %1").arg(toQt(step.text)));
    setStyleValue(line.mark, "next", isNext);
    setStyleValue(line.text, "faint", step.done.has_value());
    setStyleValue(line.timer, "faint", step.done.has_value());
    setStyleValue(line.timer, "error", !step.done && step.dueBy && *step.dueBy <= now);
    setStyleValue(line.send, "primary", isNext && step.notBefore <= now);
}

void ProcedureCard::setCasualty(const gmdss::Casualty& casualty)
{
    m_key = casualty.key;
    m_procedure =
        gmdss::procedureFor(casualty, gmdss::Knowledge::of(m_desk.picture()), m_desk.now());
    m_title->setText(toQt(m_procedure.title));
    m_caution->setText(toQt(m_procedure.caution));
    m_caution->setVisible(!m_procedure.caution.empty());
    if (!m_frequency->view()->isVisible()) {
        m_frequency->setCurrentIndex(m_frequency->findData(casualty.khz));
    }
    m_frequency->setVisible(gmdss::bandOf(casualty.khz) != gmdss::Band::Vhf);
    while (m_lines.size() < m_procedure.steps.size()) {
        addLine();
    }
    for (std::size_t index = 0; index < m_lines.size(); ++index) {
        const Line& line = m_lines[index];
        line.widget->setVisible(index < m_procedure.steps.size());
        if (index < m_procedure.steps.size()) {
            const gmdss::Step& step = m_procedure.steps[index];
            line.mark->setText(step.done ? QString("✓") : QString::number(index + 1));
            showStep(line, step, &step == m_procedure.next());
        }
    }
}

} // namespace watchdeck
