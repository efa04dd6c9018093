#include "ui/cases/case_strips.h"

#include "core/watch/cases/cases.h"
#include "core/watch/cases/commands.h"
#include "ui/cases/case_work.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QProxyStyle>
#include <QPushButton>
#include <QSlider>

namespace watchdeck {

namespace {

/// A click on the groove goes straight there.
class JumpingStyle : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override
    {
        return hint == SH_Slider_AbsoluteSetButtons
                   ? int{Qt::LeftButton}
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

OfferStrip::OfferStrip(CaseWork& work)
    : m_work(work)
    , m_words(makeLabel({}))
{
    setObjectName("doubt");
    m_words->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* buttons = new QWidget;
    buttons->setObjectName("orders");
    buttons->setLayout(
        makeRow({makeButton(tr("Same casualty"),
                            [this] {
                                m_work.desk().send(cases::JoinCase{m_work.current()->id,
                                                                   m_offer.alert, m_offer.other});
                            }),
                 makeButton(tr("Another"), [this] {
                     m_work.desk().send(
                         cases::KeepApart{m_work.current()->id, m_offer.alert, m_offer.other});
                 })}));
    buttons->layout()->setContentsMargins({});
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(3), Theme::space(0.75), 0, Theme::space(0.75));
    row->addWidget(m_words, 1);
    row->addWidget(buttons);
}

void OfferStrip::refresh()
{
    const std::vector<cases::Offer> offers = offersFor(m_work.desk().picture(), *m_work.current());
    setVisible(!offers.empty());
    if (offers.empty()) {
        return;
    }
    // What the officer is reading stays until it is answered, even if a stronger offer comes.
    const auto kept = std::ranges::find_if(offers, [&](const cases::Offer& offer) {
        return offer.alert == m_offer.alert && offer.other == m_offer.other;
    });
    m_offer = kept != offers.end() ? *kept : offers.front();
    m_words->setText(
        (offers.size() > 1 ? tr("1 of %1. ").arg(offers.size()) : "") +
        tr("Is this the same casualty? %1. %2.").arg(toQt(m_offer.title), toQt(m_offer.reason)));
    m_words->setToolTip(plainTip(m_words->text()));
}

TimeStrip::TimeStrip(CaseWork& work)
    : m_work(work)
    , m_slider(new QSlider(Qt::Horizontal))
    , m_words(makeLabel({}))
    , m_now(makeButton(tr("Now"), [this] { m_work.showTime(std::nullopt); }))
{
    setObjectName("orders");
    m_slider->setAccessibleName(tr("Time of the map"));
    auto* style = new JumpingStyle;
    style->setParent(this);
    m_slider->setStyle(style);
    m_slider->setSingleStep(10);
    m_slider->setPageStep(60);
    m_words->setFixedWidth(Theme::space(72));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(3), 0, Theme::space(2), 0);
    row->addWidget(m_words);
    row->addWidget(m_slider, 1);
    row->addWidget(m_now);
    row->addWidget(makeButton(tr("Fit the chart"), [this] { emit m_work.frameRequested(); }));
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int minutes) { m_work.showTime(m_start + minutes * 1min); });
}

void TimeStrip::refresh()
{
    const bool hasCloud = m_work.assessment() != nullptr;
    setEnabled(hasCloud);
    m_now->setEnabled(!m_work.followsClock());
    if (!hasCloud) {
        m_words->setText(tr("No map"));
        return;
    }
    const search::Cloud& cloud = *m_work.reckoning()->cloud;
    const Time at = std::clamp(m_work.shownTime(), cloud.start, cloud.end());
    const QSignalBlocker blocker(m_slider);
    m_start = cloud.start;
    m_slider->setRange(0, static_cast<int>((cloud.end() - cloud.start) / 1min));
    m_slider->setValue(static_cast<int>((at - cloud.start) / 1min));
    const auto ahead = std::chrono::round<std::chrono::minutes>(at - m_work.desk().now());
    const QString apart =
        abs(ahead) < 1h ? tr("%1 min").arg(abs(ahead).count()) : toQt(formatDuration(abs(ahead)));
    const QString relative = (ahead > 0s ? tr("in %1") : tr("%1 ago")).arg(apart);
    m_words->setText(
        tr("Map for %1, %2").arg(toQt(search::dayAndTime(at)), ahead == 0s ? tr("now") : relative));
}

CaseOpener::CaseOpener(CaseWork& work)
    : m_work(work)
    , m_reason(makeParagraph())
    , m_join(makeButton({},
                        [this] {
                            m_work.desk().send(cases::JoinCase{*m_offered, m_alert.id});
                            m_work.choose(*m_offered);
                            emit m_work.showRequested();
                        }))
    , m_open(makeButton({}, [this] { m_work.openOn(m_alert); }))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(Theme::space(2));
    column->addWidget(m_reason);
    column->addLayout(makeRow({m_join, m_open}));
    m_open->setToolTip(tr("Opens a case with all that is known (Ctrl+K)"));
}

void CaseOpener::setAlert(const Alert& alert)
{
    m_alert = alert;
    const Watch& picture = m_work.desk().picture();
    const cases::Case* whole = picture.cases().ofAlert(alert);
    const auto offers =
        whole == nullptr ? cases::offersFor(picture, alert) : std::vector<cases::Offer>();
    m_offered = offers.empty() ? std::nullopt : offers.front().other;
    m_open->setText(whole != nullptr ? tr("Show case %1").arg(whole->id) : tr("Open case"));
    m_reason->setVisible(m_offered.has_value());
    m_join->setVisible(m_offered.has_value());
    if (m_offered) {
        m_reason->setText(tr("It may belong to case %1, %2. %3.")
                              .arg(QString::number(*m_offered), toQt(offers.front().title),
                                   toQt(offers.front().reason)));
        m_join->setText(tr("Join case %1").arg(*m_offered));
    }
}

} // namespace watchdeck
