#include "ui/window/notice.h"

#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QEvent>
#include <QToolButton>

namespace watchdeck {

Notice::Notice(QWidget* over)
    : QFrame(over)
    , m_text(makeParagraph())
{
    setObjectName("notice");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(3), Theme::space(1.5), Theme::space(1.5),
                            Theme::space(1.5));
    row->addWidget(m_text, 1);
    row->addWidget(
        makeIconButton("close", tr("Dismiss"), [this] { hide(); }, "faint"), 0, Qt::AlignTop);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
    over->installEventFilter(this);
    hide();
}

void Notice::post(const QString& text, bool isError)
{
    m_text->setText(text);
    setStyleValue(this, "error", isError);
    place();
    show();
    raise();
    isError ? m_timer.stop() : m_timer.start(8s);
}

void Notice::place()
{
    const QSize room = parentWidget()->size();
    const int width = std::min(Theme::space(130), room.width() - Theme::space(8));
    layout()->invalidate();
    const int height = heightForWidth(width);
    setGeometry((room.width() - width) / 2, room.height() - height - Theme::space(14), width,
                height);
}

bool Notice::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        place();
    }
    return QFrame::eventFilter(watched, event);
}

} // namespace watchdeck
