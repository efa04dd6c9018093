#include "ui/window/live_bar.h"

#include "ui/alerts/alert_banner.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>

namespace watchdeck {

QWidget* makeLiveBar(Desk& live)
{
    auto* bar = new QWidget;
    bar->setObjectName("liveBar");
    QLabel* badge = makeLabel(AlertBanner::tr("LIVE WATCH"), Theme::Text::Strong);
    badge->setObjectName("liveBadge");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(Theme::space(2), Theme::space(1), Theme::space(2), Theme::space(1.25));
    row->addWidget(badge, 0, Qt::AlignVCenter);
    row->addWidget(new AlertBanner(live), 1);
    return bar;
}

} // namespace watchdeck
