#include "ui/window/notice.h"

#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QToolButton>

namespace watchdeck {

Notice::Notice()
    : m_text(makeParagraph())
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
    hide();
}

void Notice::post(const QString& text, bool isError)
{
    m_text->setText(text);
    setStyleValue(this, "error", isError);
    show();
    isError ? m_timer.stop() : m_timer.start(8s);
}

} // namespace watchdeck
