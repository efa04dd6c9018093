#include "ui/window/mode_bar.h"

#include "ui/desk/desk.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace watchdeck {

ModeBar::ModeBar(Desk& desk)
    : m_desk(desk)
    , m_play(makeIconButton("pause", tr("Pause or play (Ctrl+P)"),
                            [this] {
                                m_paused = !m_paused;
                                applySpeed();
                            }))
    , m_speed(new QComboBox)
    , m_progress(new QProgressBar)
    , m_text(makeLabel({}))
{
    setObjectName("modeBar");
    setAttribute(Qt::WA_StyledBackground);
    const bool isReplay = desk.mode() == Desk::Mode::Replay;
    QLabel* badge = makeLabel(isReplay ? tr("REPLAY") : tr("DEMONSTRATION"), Theme::Text::Strong);
    badge->setObjectName("modeBadge");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_play->setShortcut(tr("Ctrl+P"));
    m_play->setIconSize({Theme::space(4), Theme::space(4)});

    for (const int speed : {1, kReplaySpeed, 60, 600}) {
        m_speed->addItem(tr("%1 ×").arg(speed), speed);
    }
    m_speed->addItem(tr("Fastest"), Playback::kFlatOut);
    m_speed->setCurrentIndex(m_speed->findData(kReplaySpeed));
    m_speed->setAccessibleName(tr("Speed"));
    connect(m_speed, &QComboBox::currentIndexChanged, this, &ModeBar::applySpeed);
    m_progress->setRange(0, 1000);
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(Theme::space(40));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(2), Theme::space(1), Theme::space(2), Theme::space(1.25));
    row->setSpacing(Theme::space(2));
    row->addWidget(badge, 0, Qt::AlignVCenter);
    row->addWidget(m_text, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_play, m_speed, m_progress}) {
        row->addWidget(control);
        control->setVisible(isReplay);
    }
    if (!isReplay || desk.config().watch.role == Role::Bridge) {
        row->addWidget(makeButton(isReplay ? tr("Bridge") : tr("See a boat's bridge"),
                                  [this] { emit bridgeRequested(); }));
    }
    row->addWidget(makeButton(tr("Open a log…"), [this] { emit openRequested(); }));
    row->addWidget(
        makePrimaryButton(tr("Connect my receiver…"), [this] { emit connectRequested(); }));
    connect(&desk, &Desk::ticked, this, &ModeBar::refresh);
    refresh();
}

void ModeBar::applySpeed()
{
    m_play->setIcon(themedIcon(m_paused ? "play" : "pause"));
    m_desk.station().setSpeed(m_paused ? 0 : m_speed->currentData().toDouble());
}

void ModeBar::refresh()
{
    if (m_desk.mode() == Desk::Mode::Demonstration) {
        m_text->setText(
            tr("Simulated traffic off Plymouth. Nothing here is real, and nothing is kept."));
        return;
    }
    const Playback playback = m_desk.playback().value_or(Playback{});
    QStringList parts{m_desk.config().name, tr("not live")};
    if (playback.finished || m_paused) {
        parts << (playback.finished ? tr("ended") : tr("paused"));
    }
    if (!playback.problem.empty()) {
        parts << tr("unreadable lines: %L1").arg(playback.badLines);
    }
    m_text->setText(parts.join(" · "));
    m_text->setToolTip(plainTip(toQt(playback.problem)));
    m_progress->setValue(qRound(playback.progress * m_progress->maximum()));
    m_play->setEnabled(!playback.finished);
    m_speed->setEnabled(!playback.finished);
}

} // namespace watchdeck
