#include "ui/links/link_detail.h"

#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QStyle>

namespace watchdeck {
namespace {

/// One line, cut in the middle to fit, since both the place and the cause matter.
class OneLineLabel : public QLabel {
public:
    explicit OneLineLabel(Theme::Text font, const char* look = nullptr)
    {
        setTextFormat(Qt::PlainText);
        setFont(Theme::font(font));
        if (look) {
            setProperty(look, true);
        }
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        const QRect area = contentsRect();
        style()->drawItemText(&painter, area, Qt::AlignVCenter, palette(), isEnabled(),
                              fontMetrics().elidedText(text(), Qt::ElideMiddle, area.width()),
                              foregroundRole());
    }
};

void setMessage(QLabel& label, const QString& text)
{
    label.setText(text.simplified());
    label.setToolTip(plainTip(text));
    label.setVisible(!text.isEmpty());
}

} // namespace

LinkDetail::LinkDetail()
    : m_title(new OneLineLabel(Theme::Text::Strong))
    , m_fault(new OneLineLabel(Theme::Text::Body, "error"))
    , m_pastError(new OneLineLabel(Theme::Text::Body, "faint"))
    , m_pause(new QPushButton(tr("Pause")))
    , m_lines(new QPlainTextEdit)
{
    m_pause->setObjectName("pause");
    m_pause->setCheckable(true);
    connect(m_pause, &QPushButton::toggled, this, [this](bool isPaused) {
        m_pause->setText(isPaused ? tr("Resume") : tr("Pause"));
        showLines();
    });
    m_lines->setAccessibleName(tr("Last raw lines"));
    m_lines->setReadOnly(true);
    m_lines->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_lines->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_lines->setFont(Theme::font(Theme::Text::Mono));
    m_lines->setPlaceholderText(tr("Nothing has been received."));

    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(m_pause);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(Theme::space(1));
    layout->addLayout(heading);
    layout->addWidget(m_fault);
    layout->addWidget(m_pastError);
    layout->addWidget(m_lines, 1);
    setStatus(nullptr);
}

void LinkDetail::setStatus(const LinkStatus* status)
{
    const LinkStatus link = status ? *status : LinkStatus();
    m_title->setText(status ? tr("Last lines from %1").arg(link.config.name) : tr("Last lines"));
    const bool isDown = link.state == LinkState::Down;
    setMessage(*m_fault, isDown ? link.detail : QString());
    setMessage(*m_pastError, isDown || link.lastError.isEmpty()
                                 ? QString()
                                 : tr("Last error: %1").arg(link.lastError));
    m_latestLines = link.recentLines;
    if (std::exchange(m_name, link.config.name) != link.config.name) {
        m_pause->setChecked(false);
    }
    showLines();
}

void LinkDetail::showLines()
{
    const QString text = m_latestLines.join('\n');
    if (m_pause->isChecked() || text == m_lines->toPlainText()) {
        return;
    }
    const int across = m_lines->horizontalScrollBar()->value();
    m_lines->setPlainText(text);
    m_lines->moveCursor(QTextCursor::End);
    m_lines->moveCursor(QTextCursor::StartOfBlock);
    m_lines->horizontalScrollBar()->setValue(across);
}

} // namespace watchdeck
