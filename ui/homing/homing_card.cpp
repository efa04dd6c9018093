#include "ui/homing/homing_card.h"

#include "core/base/language.h"
#include "ui/homing/dials.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

#include <ranges>

namespace watchdeck {
namespace {

class Dial : public QWidget {
public:
    using Painter = std::function<void(QPainter&, const QRectF&)>;

    explicit Dial(Painter painter)
        : m_painter(std::move(painter))
    {
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        m_painter(painter, rect());
    }

private:
    Painter m_painter;
};

} // namespace

HomingCard::HomingCard()
    : m_range(makeLabel({}, Theme::Text::Title))
    , m_direction(makeLabel({}, Theme::Text::Title))
    , m_trend(makeLabel({}, Theme::Text::Strong))
    , m_advice(makeParagraph({}, Theme::Text::Strong))
    , m_fix(makeParagraph())
    , m_talk(makeParagraph())
{
    m_range->setObjectName("homingRange");
    m_direction->setObjectName("homingDirection");
    m_fix->setObjectName("homingFix");
    m_talk->setObjectName("homingTalk");
    auto* arrow = new Dial([this](QPainter& painter, const QRectF& rect) {
        paintHomingArrow(painter, rect, m_guidance);
    });
    arrow->setAccessibleName(tr("Direction of the beacon"));
    arrow->setMinimumWidth(Theme::space(36));
    auto* plot = new Dial([this](QPainter& painter, const QRectF& rect) {
        paintSignalPlot(painter, rect, m_strengths, m_now);
    });
    plot->setAccessibleName(tr("Signal"));
    plot->setMinimumHeight(Theme::space(10));

    auto* head = new QHBoxLayout;
    head->addWidget(m_range);
    head->addSpacing(Theme::space(3));
    head->addWidget(m_direction, 1);
    head->addWidget(m_trend);
    auto* column = new QVBoxLayout;
    column->setSpacing(Theme::space(1));
    column->addLayout(head);
    column->addWidget(m_advice);
    column->addWidget(m_fix);
    column->addWidget(m_talk);
    column->addWidget(plot, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(2), 0, Theme::space(2), Theme::space(2));
    row->setSpacing(Theme::space(3));
    row->addWidget(arrow, 2);
    row->addLayout(column, 5);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void HomingCard::display(const homing::Quarry& quarry, homing::Guidance guidance, Time now)
{
    m_guidance = std::move(guidance);
    m_strengths = quarry.clues.strengths;
    m_now = now;
    QStringList talk{toQt(m_guidance.reply)};
    for (const homing::Text& text : quarry.texts | std::views::reverse | std::views::take(3)) {
        talk << toQt(homing::textWords(text));
    }
    talk.removeAll(QString());
    m_range->setText(m_guidance.range.empty() ? dash() : toQt(m_guidance.range));
    // A band is twice as long as a range.
    QFont large = m_range->font();
    large.setPixelSize(Theme::space(m_guidance.isBand ? 6 : 9));
    m_range->setFont(large);
    m_direction->setText(toQt(m_guidance.direction));
    m_trend->setText(toQt(m_guidance.trend));
    if (const QString style = verbatim("color: ") + Theme::color(toneOfTrend(m_guidance)).name();
        style != m_trend->styleSheet()) {
        m_trend->setStyleSheet(style);
    }
    m_advice->setText(toQt(m_guidance.advice));
    m_advice->setVisible(!m_guidance.advice.empty());
    m_fix->setText(toQt(m_guidance.fix));
    m_talk->setText(talk.join('\n'));
    m_talk->setVisible(!talk.isEmpty());
    update();
}

} // namespace watchdeck
