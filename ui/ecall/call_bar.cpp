#include "ui/ecall/call_bar.h"

#include "core/watch/ecall/ecalls.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_words.h"
#include "ui/theme/row_painter.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace watchdeck {

CallBar::CallBar(Desk& desk)
    : m_desk(desk)
    , m_take(makePrimaryButton(tr("Take the call  F6"), [this] { take(); }))
{
    setObjectName("callBar");
    setFixedHeight(Theme::space(11));
    setCursor(Qt::PointingHandCursor);
    m_take->setObjectName("takeNext");
    m_take->setFont(Theme::font(Theme::Text::Strong));
    m_take->setIcon(themedIcon("phone", "onAccent"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, Theme::space(2), 0);
    row->addStretch();
    row->addWidget(m_take);
    connect(&desk, &Desk::ticked, this, [this] { refresh(); });
    connect(&desk, &Desk::flashed, this, qOverload<>(&QWidget::update));
    hide();
}

void CallBar::refresh()
{
    const auto ringing = ringingCalls(m_desk.picture());
    const ecall::Session* talking = m_desk.picture().ecalls().talking();
    const ecall::Session* session = ringing.empty() ? talking : ringing.front();
    setVisible(session != nullptr);
    if (session == nullptr) {
        return;
    }
    m_session = session->id;
    m_isRinging = !ringing.empty();
    m_colorName = EcallWords::colorName(*session);
    m_title = EcallWords::title(*session);
    m_detail = EcallWords::status(*session, m_desk.now());
    if (ringing.size() > 1) {
        m_detail += tr(" · %1 more waiting").arg(ringing.size() - 1);
    }
    if (m_isRinging && talking == session) {
        m_detail += tr(" · it is calling again");
    } else if (m_isRinging && talking != nullptr && canHandleCalls(m_desk)) {
        m_detail += tr(" · taking it puts eCall %1 on hold").arg(talking->id);
    } else if (!m_isRinging && m_desk.mode() != Desk::Mode::Live) {
        m_detail += tr(" · no voice, as this is not live");
    }
    m_take->setVisible(m_isRinging && canHandleCalls(m_desk));
    setAccessibleName(m_title);
    setAccessibleDescription(m_detail);
    update();
}

/// The next call takes this one's place, so the second half of a double click is ignored.
void CallBar::take()
{
    if (m_clickGuard.hasExpired()) {
        m_clickGuard.setRemainingTime(600ms);
        takeCall(m_desk, m_session);
    }
}

void CallBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QColor color = Theme::color(m_colorName);
    const bool isNight = Theme::instance().mode() == Theme::Mode::Night;
    const bool isLit = m_isRinging && m_desk.isFlashLit();
    QColor tint = color;
    tint.setAlphaF(0.14F);
    painter.fillRect(rect(), Theme::color("panel"));
    painter.fillRect(rect(), tint);
    painter.fillRect(0, height() - 2, width(), 2, color);
    const QRect cell(0, 0, height(), height());
    if (isLit) {
        painter.fillRect(cell, color);
    }
    paintIcon(painter, cell - QMargins(1, 1, 1, 1) * Theme::space(2.5), "phone",
              isLit ? Theme::color("onAlert") : color);

    const int lineHeight = Theme::space(4.25);
    QRect line(cell.right() + Theme::space(3), height() / 2 - lineHeight - 1, 0, lineHeight);
    line.setRight((m_take->isVisible() ? m_take->x() : width()) - Theme::space(2));
    drawPart(painter, line, Qt::AlignLeft, m_title, Theme::Text::Strong,
             isNight ? color : Theme::color("text"));
    drawPart(painter, line.translated(0, lineHeight), Qt::AlignLeft, m_detail, Theme::Text::Body,
             color);
}

void CallBar::mousePressEvent(QMouseEvent* /*event*/)
{
    m_desk.goTo({.ecall = m_session});
}

} // namespace watchdeck
