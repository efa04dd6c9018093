#include "ui/window/top_bar.h"

#include "app/station/centre/own_alerts.h"
#include "app/station/centre/seat.h"
#include "core/watch/links/link_health.h"
#include "ui/alerts/alert_banner.h"
#include "ui/desk/desk.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/search_box.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace watchdeck {

namespace {

constexpr double kNameSteps = 36;

QLayout* stacked(QLabel* above, QLabel* below, Qt::Alignment side)
{
    auto* column = new QVBoxLayout;
    column->setSpacing(0);
    column->addWidget(above, 0, side | Qt::AlignBottom);
    column->addWidget(below, 0, side | Qt::AlignTop);
    return column;
}

void setElided(QLabel* label, const QString& text)
{
    label->setText(label->fontMetrics().elidedText(text, Qt::ElideRight, Theme::space(kNameSteps)));
}

} // namespace

TopBar::TopBar(Desk& desk, QMenu* menu)
    : m_desk(desk)
    , m_banner(new AlertBanner(desk))
    , m_search(new SearchBox(desk))
    , m_links(makeButton({}, [this] { emit linksRequested(); }))
    , m_noSound(makeLabel(tr("NO\nSOUND"), Theme::Text::Small))
    , m_operator(makeFaintLabel({}, Theme::Text::Small))
    , m_clock(makeLabel({}, Theme::Text::Title))
    , m_date(makeFaintLabel({}, Theme::Text::Small))
{
    setObjectName("topBar");
    setAttribute(Qt::WA_StyledBackground);

    QToolButton* menuButton = makeIconButton("menu", tr("Menu (F10)"), [] {});
    menuButton->setObjectName("menuButton");
    menuButton->setMenu(menu);
    menuButton->setPopupMode(QToolButton::InstantPopup);
    menuButton->setShortcut(Qt::Key_F10);
    QLabel* name = makeLabel({}, Theme::Text::Strong);
    setElided(name, desk.config().name);

    auto* mob = new QPushButton(themedIcon("buoy", "onMobKey"), tr("MOB"));
    mob->setObjectName("mobButton");
    mob->setFont(Theme::font(Theme::Text::Title));
    mob->setIconSize({Theme::space(5), Theme::space(5)});
    mob->setFocusPolicy(Qt::NoFocus);
    mob->setToolTip(tr("Man overboard: marks own position and raises the alarm (F12)"));
    connect(mob, &QPushButton::pressed, this, &TopBar::mobPressed);

    m_search->setFixedWidth(Theme::space(46));
    m_noSound->setProperty("priority", "warning");
    m_noSound->setAlignment(Qt::AlignCenter);
    m_links->setObjectName("linksButton");
    m_links->setFlat(true);
    m_links->setVisible(desk.mode() == Desk::Mode::Live);
    // Figures differ in width, and the bar must not twitch each second.
    m_clock->setFixedWidth(m_clock->fontMetrics().horizontalAdvance("00:00:00Z") + Theme::space(1));
    m_clock->setAlignment(Qt::AlignRight);

    QToolButton* light =
        makeIconButton("day", tr("Day, dusk, night (F5)"), [] { Theme::instance().cycleMode(); });
    const auto showLight = [light] { light->setIcon(themedIcon(Theme::instance().modeName())); };
    connect(&Theme::instance(), &Theme::changed, this, showLight);
    showLight();

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(2), Theme::space(1.5), Theme::space(2),
                            Theme::space(1.75));
    row->setSpacing(Theme::space(2.5));
    row->addWidget(menuButton);
    row->addLayout(stacked(name, m_operator, Qt::AlignLeft));
    row->addWidget(mob);
    row->addWidget(m_banner, 1);
    row->addWidget(m_noSound);
    row->addWidget(m_search);
    row->addWidget(m_links);
    row->addLayout(stacked(m_clock, m_date, Qt::AlignRight));
    row->addWidget(light);
    connect(&desk, &Desk::ticked, this, &TopBar::refresh);
    refresh();
}

void TopBar::refresh()
{
    const bool hasTime = m_desk.now() != Time();
    m_clock->setText(hasTime ? clockText(m_desk.now()) : dash());
    m_date->setText(hasTime ? dateTimeText(m_desk.now()).left(10) : QString());
    setElided(m_operator, m_desk.operatorName());
    const Seat* seat = Seat::of(m_desk.station());
    const bool follows = seat != nullptr && !seat->state().decides();
    m_noSound->setVisible(m_desk.picture().alerts().isPresent("audio", "console",
                                                              follows ? OwnAlerts::kInstance : ""));
    showLinks();
}

void TopBar::showLinks()
{
    if (const Seat* seat = Seat::of(m_desk.station()); seat != nullptr && !seat->state().isLive()) {
        m_links->setText(tr("▲ Links unknown"));
        m_links->setToolTip({});
        setStyleValue(m_links, "well", false);
        return;
    }
    QStringList lines;
    int good = 0;
    for (const auto& [name, link] : m_desk.picture().links().all()) {
        const LinkState state = link.report.state;
        const bool isUp = state == LinkState::Connected || state == LinkState::Listening;
        good += isUp && link.fault == LinkFault::None ? 1 : 0;
        lines << toQt(link.describe().text);
    }
    const bool isWell = good > 0 && good == lines.size();
    m_links->setText(
        lines.isEmpty() ? tr("▲ No links")
                        : tr("%1 Links %2/%3").arg(isWell ? "●" : "▲").arg(good).arg(lines.size()));
    if (const auto off = std::ranges::count(m_desk.config().links, false, &LinkConfig::enabled);
        off > 0) {
        m_links->setText(tr("%1, %2 off").arg(m_links->text()).arg(off));
    }
    m_links->setToolTip(plainTip(lines.join('\n')));
    setStyleValue(m_links, "well", isWell);
}

} // namespace watchdeck
