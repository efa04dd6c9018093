#include "ui/alerts/alert_banner.h"

#include "core/watch/alerts/alerts.h"
#include "ui/alerts/alert_painter.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace watchdeck {

AlertBanner::AlertBanner(Desk& desk)
    : m_desk(desk)
    , m_acknowledge(makeButton(tr("Acknowledge"),
                               [this] {
                                   if (const Alert* top = m_desk.topAlert()) {
                                       m_desk.acknowledgeByClick(top->id);
                                   }
                               }))
    , m_silence(makeButton(tr("Silence"), [this] { silence(); }))
{
    setFixedHeight(Theme::space(10.5));
    setMinimumWidth(Theme::space(100));
    m_acknowledge->setIcon(themedIcon("tick"));
    m_acknowledge->setToolTip(tr("Acknowledge this alert (F2)"));
    m_silence->setIcon(themedIcon("silence"));
    m_silence->setToolTip(tr("Silence every alert for a short while (F3)"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, Theme::space(1.75), 0);
    row->addStretch();
    row->addWidget(m_silence);
    row->addWidget(m_acknowledge);
    connect(&desk, &Desk::alertsChanged, this, &AlertBanner::refresh);
    connect(&desk, &Desk::ticked, this, qOverload<>(&QWidget::update));
    connect(&desk, &Desk::flashed, this, qOverload<>(&QWidget::update));
    refresh();
}

void AlertBanner::refresh()
{
    const Alert* top = m_desk.topAlert();
    const bool waits = top != nullptr && top->needsAcknowledgement();
    m_acknowledge->setVisible(waits);
    m_silence->setVisible(waits);
    m_silence->setEnabled(
        std::ranges::any_of(m_desk.picture().alerts().open(),
                            [](const auto& entry) { return entry.second.isSounding(); }));
    setAccessibleName(top != nullptr ? toQt(top->title) : tr("No alerts"));
    setCursor(top != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void AlertBanner::acknowledge()
{
    if (const Alert* top = m_desk.topAlert(); top != nullptr && top->needsAcknowledgement()) {
        m_desk.send(Acknowledge{top->id});
    }
}

void AlertBanner::silence()
{
    m_desk.send(Silence{});
}

void AlertBanner::showOnChart()
{
    if (const Alert* top = m_desk.topAlert()) {
        m_desk.goTo({.alert = top->id});
    }
}

void AlertBanner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (const Alert* top = m_desk.topAlert()) {
        paintAlert(painter, rect(), m_silence->isVisible() ? width() - m_silence->x() : 0, *top,
                   m_desk, true);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Theme::color("panel"));
    painter.drawRoundedRect(rect(), Theme::space(1.5), Theme::space(1.5));
    const int side = Theme::space(4);
    paintIcon(painter, QRect(Theme::space(3), (height() - side) / 2, side, side), "tick",
              Theme::color("good"));
    painter.setPen(Theme::color("faint"));
    painter.drawText(rect().adjusted(Theme::space(9), 0, 0, 0), Qt::AlignVCenter, tr("No alerts"));
}

void AlertBanner::mousePressEvent(QMouseEvent* /*event*/)
{
    showOnChart();
}

} // namespace watchdeck
